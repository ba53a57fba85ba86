import * as P from "@planimeter/core";
import { readWKT } from "@planimeter/io";
import {
  cleanCoverage,
  covers,
  isValid,
  polygonize,
  relate,
  simplifyCoverage,
  touches,
  unionAll,
  validateCoverage,
} from "@planimeter/topology";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { thrownBy } from "#support/errors";
import { geosCoverageVerdicts } from "#support/geos";
import { validShapes } from "#support/valid";
import { bordersIfPlain } from "../src/coverage/plain-coverage.js";
import { wholeNumbers } from "./whole-numbers.js";

const read = (...texts) => texts.map((text) => readWKT(text));
const box = (west, south, east, north) =>
  readWKT(`POLYGON ((${west} ${south}, ${east} ${south}, ${east} ${north}, ${west} ${north}, ${west} ${south}))`);
const areas = (polygons) => polygons.map(({ area }) => Number(area.toFixed(9)));
const totalArea = (polygons) => polygons.reduce((sum, { area }) => sum + area, 0);
const faults = (polygons, options?) => validateCoverage(polygons, options).map((lines) => lines?.toString());
/** A third of the usual number, since each run takes many overlays to make and to judge. */
const RUNS = { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 3) };

/** Judged by validateCoverage, and apart from it by relate. */
function expectCoverage(polygons) {
  expect(polygons.filter((polygon) => !isValid(polygon)).map(String)).toEqual([]);
  expect(faults(polygons).filter(Boolean)).toEqual([]);
  expect(polygons.some((a, i) => polygons.slice(0, i).some((b) => relate(a, b, "T********")))).toBe(false);
}

/** Polygons on a small grid that overlap and touch in every way. Tenths are not exact, which makes near misses too. */
const heaps = (scale) => fc.array(validShapes(6, scale).areas, { minLength: 1, maxLength: 5 });
const anyHeap = fc.oneof(heaps(1), heaps(10));

/** The faces of a heap, dealt out at random among a few members and the gaps. */
const coverages = fc.tuple(anyHeap, fc.array(fc.nat(4), { minLength: 7, maxLength: 7 })).map(([heap, deal]) => {
  const faces = polygonize(heap, { node: true }).geometries;
  return [0, 1, 2, 3].map((member) => unionAll(faces.filter((_, i) => deal[i % deal.length] === member)));
});

describe("validateCoverage", () => {
  test("accepts shared borders, shared corners, enclaves, gaps and empty members", () => {
    const [framed, empty] = read(
      "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (1 1, 2 1, 2 2, 1 2, 1 1), (3 0, 3.5 1, 3 1, 3 0))",
      "POLYGON EMPTY",
    );
    expectCoverage([framed, box(1, 1, 2, 2), empty, box(4, 0, 6, 4), box(6, 4, 7, 5), box(-2, 0, -0.001, 4)]);
    expect(validateCoverage([])).toEqual([]);
  });

  test("gives the whole segments on both sides of a vertex that one side lacks", () => {
    expect(faults([box(0, 0, 2, 2), box(2, 0, 4, 1), box(2, 1, 4, 2)])).toEqual([
      "LINESTRING (2 0, 2 2)",
      "LINESTRING (2 1, 2 0)",
      "LINESTRING (2 2, 2 1)",
    ]);
  });

  test("keeps Z, M and the SRID, and has no vertex at a crossing", () => {
    const [measured] = read("SRID=27700;POLYGON ZM ((0 0 1 0, 4 0 2 4, 0 4 3 9, 0 0 1 13))");
    const [lines] = validateCoverage([measured, box(1, 2, 3, 3)]);
    expect([String(lines), lines.srid]).toEqual(["LINESTRING ZM (4 0 2 4, 0 4 3 9)", 27700]);
  });

  test("blames both of a duplicate, and all of an invalid polygon", () => {
    const [bowTie] = read("POLYGON ((5 0, 7 2, 7 0, 5 2, 5 0))");
    const found = validateCoverage([box(0, 0, 1, 1), box(0, 0, 1, 1), bowTie]);
    expect(found.map(({ length }) => length)).toEqual([4, 4, bowTie.length]);
  });

  test("finds a narrow gap, open or enclosed, only when asked", () => {
    const apart = [box(0, 0, 2, 2), box(2.1, 0, 4, 2)];
    expect(faults(apart, { gapWidth: 0.2 })).toEqual(["LINESTRING (2 0, 2 2)", "LINESTRING (2.1 2, 2.1 0)"]);
    expect(faults(apart, { gapWidth: 0.05 })).toEqual([undefined, undefined]);
    const pinhole = read(
      "POLYGON ((0 0, 9 0, 9 4, 5 4, 4 3, 3 4, 0 4, 0 0))",
      "POLYGON ((0 4, 3 4, 4 5, 5 4, 9 4, 9 9, 0 4))",
    );
    expect(faults(pinhole, { gapWidth: 1.5 })).toEqual(["LINESTRING (5 4, 4 3, 3 4)", "LINESTRING (3 4, 4 5, 5 4)"]);
    expect(faults(pinhole, { gapWidth: 1.4 })).toEqual([undefined, undefined]);
  });

  test("agrees with GEOS on whether polygons are a coverage", () => {
    const nonEmpty = coverages.map((members) => members.filter(({ isEmpty }) => !isEmpty));
    const few = fc.array(validShapes(4).polygon, { minLength: 2, maxLength: 2 });
    fc.assert(
      fc.property(fc.oneof(few, heaps(1), nonEmpty), (polygons) => {
        fc.pre(polygons.length > 0);
        expect(faults(polygons).some(Boolean)).toBe(geosCoverageVerdicts(polygons).includes(false));
      }),
      RUNS,
    );
  });
});

describe("simplifyCoverage", () => {
  const WEST = "POLYGON ((0 0, 5 0, 6 5, 5 10, 0 10, 0 0))";
  const EAST = "POLYGON ((5 0, 12 0, 12 10, 5 10, 6 5, 5 0))";

  test("straightens a border for both sides, each with its own Z, M and SRID", () => {
    const pair = read(
      "SRID=3857;POLYGON Z ((6 5 1, 5 10 2, 0 10 3, 0 0 4, 5 0 5, 6 5 1))",
      "POLYGON M ((5 0 0, 6 5 1, 5 10 2, 5 10 3, 12 10 4, 12 0 5, 5 0 6))",
    );
    const simple = simplifyCoverage(pair, 1);
    expect(simple.map(String)).toEqual([
      "POLYGON Z ((5 10 2, 0 10 3, 0 0 4, 5 0 5, 5 10 2))",
      "POLYGON M ((5 0 0, 5 10 2, 5 10 3, 12 10 4, 12 0 5, 5 0 6))",
    ]);
    expect(simple.map(({ srid }) => srid)).toEqual([3857, 0]);
    expect(simplifyCoverage(read(WEST, EAST), 0.9).map(String)).toEqual([WEST, EAST]);
  });

  test("keeps a bend that has an enclave in it, and the enclave", () => {
    const ring = "(5.2 5, 5.5 4.8, 5.5 5.2, 5.2 5)";
    const polygons = read(`${WEST.slice(0, -1)}, ${ring})`, EAST, `POLYGON (${ring})`);
    expect(simplifyCoverage(polygons, 2).map(String)).toEqual(polygons.map(String));
  });

  test("does not move a coast over an island", () => {
    const [mainland, island] = simplifyCoverage([readWKT(EAST), box(5.2, 4.9, 5.4, 5.1)], 2);
    expect([String(mainland), island.numPoints]).toEqual([EAST, 4]);
  });

  test("mends what is within the tolerance, and names a wider overlap or a polygon that would vanish", () => {
    const overlapping = [box(0, 0, 5.5, 9), box(5, 0, 9, 9)];
    expect(areas(simplifyCoverage(overlapping, 0.6))).toEqual([45, 36]);
    expect(thrownBy(() => simplifyCoverage(overlapping, 0.4)).message).toBe(
      "polygons 0 and 1 overlap by more than the tolerance at (5.25, 4.5); clean the coverage first",
    );
    expect(thrownBy(() => simplifyCoverage([box(0, 0, 1, 1), box(0, 0, 1, 1)], 2)).message).toMatch(
      /^polygon 1 is wholly/,
    );
  });

  test("takes no faulty input for a coverage", () => {
    const withRepeat = coverages.map((members) => [...members, members[0]]);
    fc.assert(
      fc.property(fc.oneof(anyHeap, coverages, withRepeat), (polygons) => {
        let simple: P.Geometry[];
        try {
          simple = simplifyCoverage(polygons, 0.5);
        } catch (error) {
          expect([error.code, faults(polygons).some(Boolean)]).toEqual(["INVALID_ARGUMENT", true]);
          return;
        }
        expectCoverage(simple);
      }),
      RUNS,
    );
  });

  test("gives a vertex to a border where a hole touches it", () => {
    const holed = readWKT("POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (4 2, 2 1, 2 3, 4 2))");
    expectCoverage(simplifyCoverage([holed, box(4, 0, 8, 4)], 0.1));
  });

  test("gives a valid coverage with the same neighbours, rings and gaps, within the tolerance", () => {
    const shape = (polygon) => [...polygon.components()].length;
    const contacts = (all) => all.flatMap((a, i) => all.slice(0, i).map((b) => touches(a, b)));
    fc.assert(
      fc.property(coverages, fc.constantFrom(0, 0.05, 0.3, 1, 100), (given, tolerance) => {
        const polygons = cleanCoverage(given, { snapDistance: 0 });
        const simple = simplifyCoverage(polygons, tolerance);
        expectCoverage(simple);
        expect(simple.map(shape)).toEqual(polygons.map(shape));
        expect(contacts(simple)).toEqual(contacts(polygons));
        expect(shape(unionAll(simple))).toBe(shape(unionAll(polygons)));
        for (const [i, polygon] of polygons.entries())
          for (const vertex of polygon.coordinates())
            expect(P.distance(P.boundary(simple[i]), P.point(vertex))).toBeLessThanOrEqual(tolerance + 1e-12);
      }),
      RUNS,
    );
  });
});

describe("the quick proof of a coverage", () => {
  const isPlain = (polygons) => bordersIfPlain(polygons) !== undefined;
  const FRAME = "(0 0, 4 0, 9 0, 9 9, 4 9, 0 9, 0 0)";
  const [LARGE, SMALL] = ["(1 1, 8 1, 8 8, 1 1)", "(5 2, 7 2, 7 4, 5 2)"];

  test.each([
    ["a hole outside its shell", [`POLYGON (${SMALL}, (0 0, 1 0, 1 1, 0 0))`]],
    ["a hole in another part's shell", [`MULTIPOLYGON ((${FRAME}), ((20 0, 21 0, 21 1, 20 0), ${SMALL}))`]],
    ["a hole in a hole", [`POLYGON (${FRAME}, ${LARGE}, ${SMALL})`]],
    ["a shell in a shell", [`MULTIPOLYGON ((${FRAME}), (${SMALL}))`]],
    ["an enclave with no hole", [`POLYGON (${FRAME})`, `POLYGON (${SMALL})`]],
    ["a hole that cuts its polygon in two", [`POLYGON (${FRAME}, (4 0, 5 5, 4 9, 4 0))`]],
    ["a ring that touches itself", ["POLYGON ((0 0, 4 0, 3 2, 5 2, 4 0, 9 0, 9 9, 0 9, 0 0))"]],
    ["a ring that crosses itself at a vertex", ["POLYGON ((0 0, 1 1, 5 5, 5 -3, 1 1, 0 2, 0 0))"]],
    ["parts that share a side", ["MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), ((0 0, 1 1, 0 1, 0 0)))"]],
    ["a spike", ["POLYGON ((0 0, 4 0, 6 0, 4 0, 4 4, 0 0))"]],
    ["a ring with no length", [`POLYGON (${FRAME}, (1 1, 1 1, 1 1, 1 1))`]],
    ["rings that cross at vertices", [`POLYGON (${FRAME})`, "POLYGON ((4 0, 9 9, 20 -9, 4 0))"]],
  ])("refuses %s", (_, texts) => expect(isPlain(read(...texts))).toBe(false));

  test("accepts enclaves, islands in lakes, and rings that touch at a vertex", () => {
    expect(isPlain([])).toBe(true);
    expect(isPlain(read(`POLYGON (${FRAME}, ${LARGE})`, `POLYGON (${LARGE})`))).toBe(true);
    expect(isPlain(read(`MULTIPOLYGON ((${FRAME}, ${LARGE}), (${SMALL}))`))).toBe(true);
    expect(isPlain(read(`POLYGON (${FRAME}, (4 0, 5 5, 3 5, 4 0))`))).toBe(true);
  });

  test("agrees with validateCoverage on any rings that have a vertex wherever they may meet", () => {
    const below = wholeNumbers(4_242);
    const some = (make) => Array.from({ length: 1 + below(2) * below(3) }, make);
    /** Whole steps along the lines of a grid, round a box or through a few corners. */
    const ring = () => {
      const corners = Array.from({ length: 2 + below(2) * below(3) }, () => [below(7), below(7)]);
      const path = [corners[0]];
      for (const corner of [...corners, corners[0]])
        for (const axis of [0, 1])
          for (let at = path.at(-1); at[axis] !== corner[axis]; at = path.at(-1))
            path.push(at.with(axis, at[axis] + Math.sign(corner[axis] - at[axis])));
      return path.length > 3 ? path : ring();
    };
    const verdicts = Array.from({ length: 2_000 }, () => {
      const members = some(() => P.multiPolygon(some(() => some(ring))));
      const isCoverage = !validateCoverage(members).some(Boolean);
      expect(isPlain(members), members.join("; ")).toBe(isCoverage);
      return isCoverage;
    });
    expect(verdicts.filter(Boolean).length).toBeGreaterThan(100);
  });
});

describe("cleanCoverage", () => {
  test("gives back a member that needs nothing", () => {
    const polygons = [box(0, 0, 2, 2), box(2, 0, 2.01, 2), box(2.01, 0, 4, 2), readWKT("POLYGON EMPTY")];
    for (const [i, member] of cleanCoverage(polygons, { snapDistance: 0.1, gapWidth: 1 }).entries())
      expect(member).toBe(polygons[i]);
  });

  test("gives an overlap to the smaller polygon, so that an enclave stays and a duplicate is left empty", () => {
    const clean = cleanCoverage([box(0, 0, 9, 9), box(1, 1, 2, 2), box(1, 1, 2, 2), box(8, 0, 11, 1)]);
    expect(areas(clean)).toEqual([79, 1, 0, 3]);
    expect(String(clean[2])).toBe("POLYGON EMPTY");
  });

  test("repairs an invalid polygon, and adds the vertices that a neighbour lacks", () => {
    const clean = cleanCoverage([box(0, 0, 2, 4), ...read("POLYGON ((2 0, 4 2, 4 0, 2 2, 2 0))")]);
    expectCoverage(clean);
    expect(areas(clean)).toEqual([8, 2]);
  });

  test("keeps each member's own Z and M along a shared border", () => {
    const pair = read(
      "SRID=2154;POLYGON ZM ((0 0 7 0, 2 0 7 2, 2 4 7 6, 0 4 7 8, 0 0 7 12))",
      "SRID=2154;POLYGON Z ((2 1 3, 5 1 3, 5 9 3, 2 9 3, 2 1 3))",
    );
    const clean = cleanCoverage(pair);
    expect(clean.map(String)).toEqual([
      "POLYGON ZM ((0 0 7 0, 2 0 7 2, 2 1 7 3, 2 4 7 6, 0 4 7 8, 0 0 7 12))",
      "POLYGON Z ((2 4 3, 2 1 3, 5 1 3, 5 9 3, 2 9 3, 2 4 3))",
    ]);
    expect(clean.map(({ srid }) => srid)).toEqual([2154, 2154]);
  });

  test("snaps vertices to vertices and to segments, and leaves a tiny island its area", () => {
    const polygons = [
      box(0, 0, 4, 4),
      box(4.05, 0.02, 8, 2),
      box(3.97, 2.03, 8, 4.01),
      box(-0.06, -0.06, -0.03, -0.03),
    ];
    const clean = cleanCoverage(polygons, { snapDistance: 0.1 });
    expectCoverage(clean);
    expect(unionAll(clean.slice(0, 3))).toMatchObject({ type: "Polygon", holes: [] });
    expect(clean[3].area).toBeGreaterThan(0);
  });

  test("closes a gap that only rounding has made, unless snapDistance is 0", () => {
    const polygons = [box(0, 0, 0.3, 1), box(0.1 + 0.2, 0, 1, 1)];
    expect(touches(...cleanCoverage(polygons))).toBe(true);
    expect(touches(...cleanCoverage(polygons, { snapDistance: 0 }))).toBe(false);
  });

  test("gives a narrow gap to its longest neighbour, and keeps a lake and a member's own hole", () => {
    const polygons = read(
      "POLYGON ((0 0, 20 0, 20 5, 16 5, 14 3, 12 5, 9 5, 1 5, 0 5, 0 0), (1 1, 1.1 1, 1 1.1, 1 1))",
      "POLYGON ((0 5, 1 5, 5 5.5, 9 5, 12 5, 16 5, 20 5, 20 9, 0 9, 0 5))",
    );
    expect(areas(cleanCoverage(polygons, { gapWidth: 0.51 }))).toEqual([95.995, 80]);
    expect(areas(cleanCoverage(polygons, { gapWidth: 0.49 }))).toEqual([95.995, 78]);
  });

  test("shares out exactly the area of the input", () => {
    fc.assert(
      fc.property(anyHeap, (heap) => {
        const clean = cleanCoverage(heap);
        expectCoverage(clean);
        expect(totalArea(clean)).toBeCloseTo(unionAll(heap).area, 9);
        for (const [i, member] of clean.entries())
          expect(unionAll([member, heap[i]]).area).toBeCloseTo(heap[i].area, 9);
      }),
      RUNS,
    );
  });

  test("gives a valid coverage however much is snapped and filled", () => {
    const lengths = fc.constantFrom(0, 0.01, 0.1, 0.5, 1, 9);
    fc.assert(
      fc.property(anyHeap, lengths, lengths, (heap, snapDistance, gapWidth) => {
        const snapped = cleanCoverage(heap, { snapDistance });
        const filled = cleanCoverage(heap, { snapDistance, gapWidth });
        expectCoverage(snapped);
        expectCoverage(filled);
        expect(filled.every((member, i) => snapped[i].isEmpty || covers(member, snapped[i]))).toBe(true);
      }),
      RUNS,
    );
  });
});

test.each([validateCoverage, cleanCoverage, (polygons) => simplifyCoverage(polygons, 1)])(
  "bad input is named: %#",
  (call) => {
    const unit = box(0, 0, 1, 1);
    expect(thrownBy(() => call([unit, P.point([1, 2])]))).toMatchObject({
      code: "WRONG_TYPE",
      message: expect.stringContaining("item 1"),
    });
    expect(thrownBy(() => call([unit.withSRID(4326), unit.withSRID(3857)])).code).toBe("SRID_MISMATCH");
    expect(thrownBy(() => call([unit, unit.mapCoordinates(({ x, y }) => [x / y || 0, y])])).code).toBe("NON_FINITE");
    expect(thrownBy(() => call([unit, null])).message).toMatch(/polygon 1/);
    expect(thrownBy(() => call(7)).code).toBe("INVALID_ARGUMENT");
    expect(call(new Set([unit]))).toHaveLength(1);
  },
);

test("a negative length is refused", () => {
  for (const call of [
    () => validateCoverage([], { gapWidth: -1 }),
    () => cleanCoverage([], { gapWidth: Number.NaN }),
    () => cleanCoverage([], { snapDistance: -1 }),
    () => simplifyCoverage([], -1),
  ])
    expect(thrownBy(call).code).toBe("INVALID_ARGUMENT");
});
