import { type Geometry, geometryCollection } from "@planimeter/core";
import { intersection, isValid, unionAll } from "@planimeter/topology";
import { counties, countries, fresh } from "../data.js";
import { ishapeUnion } from "../peers/clippers.js";
import { geos, geosResult, withGeos } from "../peers/geos.js";
import { toJsts } from "../peers/javascript.js";
import type { Workload } from "../race.js";

function withShiftedCopies(set: string, shapes: Geometry[]): Workload {
  const pairs = shapes.map((shape) => [shape, shape.mapCoordinates(({ x, y }) => [x + 0.07, y + 0.04])]);
  return {
    title: `intersection with a shifted copy, ${set}`,
    items: pairs.filter(([, copy]) => isValid(copy)),
    weight: ([shape]) => shape.numPoints,
    contenders: [
      {
        name: "Planimeter",
        load: (pair) => pair.map(fresh),
        each: ([a, b]) => intersection(a, b),
        digest: (g) => g.area,
      },
      { ...withGeos, ...geosResult, each: ([a, b]) => geos.Intersection(a, b) },
      {
        name: "jsts",
        load: (pair) => pair.map(toJsts),
        each: ([a, b]) => a.intersection(b),
        digest: (g) => g.getArea(),
      },
    ],
  };
}

export const workloads: Workload[] = [
  withShiftedCopies("counties", counties),
  withShiftedCopies("countries", countries),
  {
    title: "union of all counties",
    items: [geometryCollection(counties)],
    // For the grid of ishape_wasm.
    tolerance: 1e-6,
    contenders: [
      { name: "Planimeter", load: fresh, each: (all) => unionAll(all), digest: (g) => g.area },
      { ...withGeos, ...geosResult, each: (all) => geos.UnaryUnion(all) },
      ishapeUnion,
    ],
  },
];
