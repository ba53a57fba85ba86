import { readWKT } from "@planimeter/io";
import { isValid } from "@planimeter/topology";
import { expect, test } from "vitest";
import { ringsClash } from "../src/stress/referee.js";

/** GEOS finds a ring self-intersection near (0.3, 0.7). */
const SPIKES =
  "MULTIPOLYGON (((0.3000000000000001 0.7, 1 0.14285714285714285, 1 0.14285714285714293, 0.3000000000000001 0.7)), ((1 2.8046228905975645e-16, 1 0.14285714285714285, 0.8333333333333336 0.16666666666666663, 0.3000000000000001 0.7, 0.3 0.7000000000000001, 0.8333333333333334 0.16666666666666666, 1.217198958757663e-16 0.28571428571428575, 0.30000000000000004 0.7, 0 0.2857142857142857, 0.9999999999999998 1.7060259975862772e-16, 1 0, 1 1.2185899982759125e-16, 1.0000000000000002 5.841768413472519e-17, 1 2.8046228905975645e-16)))";

test.each([
  ["a bow tie", "POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))", true],
  ["a ring that touches itself", "POLYGON ((0 0, 4 0, 4 4, 2 0, 0 4, 0 0))", true],
  ["a spike of no width", "POLYGON ((0 0, 0.4 0, 0.9 0, 0.4 0, 0.4 0.4, 0 0))", true],
  ["parts that share an edge", "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), ((0 0, 1 1, 0 1, 0 0)))", true],
  ["parts that share a point", "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), ((1 1, 2 1, 2 2, 1 1)))", false],
  ["spikes thinner than a rounding error", SPIKES, false],
])("the referee and isValid agree on %s", (_, wkt, clashes) => {
  expect([ringsClash(readWKT(wkt)), isValid(readWKT(wkt))]).toEqual([clashes, !clashes]);
});
