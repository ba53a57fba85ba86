import * as P from "@planimeter/core";
import { readWKT, writeWKT } from "@planimeter/io";
import * as T from "@planimeter/topology";
import { nodeEach } from "@planimeter/topology/internal";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { gridOrdinate } from "#support/arbitraries";
import { thrownBy } from "#support/errors";
import { geosShape } from "#support/geos";
import { validShapes } from "#support/valid";

const SQUARE = "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))";
const FRAME = "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (1 1, 3 1, 3 3, 1 3, 1 1))";
const grid = validShapes(6);
/** Sevenths are rounded, so that what would touch on the grid now misses or crosses by a hair. */
const rough = validShapes(6, 7);
const either = (kind) => fc.oneof(fc.tuple(grid[kind], grid.any), fc.tuple(rough[kind], rough.any));
const holds = (...args) => fc.assert(fc.property(...args), { numRuns: Number(process.env.RUNS ?? 100) });
const texts = ({ geometries }) => geometries.map((piece) => String(piece).replace(/^\w+ (?:ZM? |M )?/, ""));
const areas = ({ geometries }) => geometries.map(({ area }) => area).sort((a, b) => a - b);
const partsOf = (geometry) => geometry.geometries ?? (geometry.isEmpty ? [] : [geometry]);

/** A line on a small grid, with pauses, whose M numbers its vertices. */
const track = fc
  .array(fc.tuple(gridOrdinate(4), gridOrdinate(4), fc.integer({ min: 1, max: 2 })), { minLength: 2, maxLength: 9 })
  .map((stops) => stops.flatMap(([x, y, count]) => Array(count).fill([x, y])))
  .map((places) => P.lineString(places.map(([x, y], m) => ({ x, y, m }))))
  .filter(({ length }) => length > 0);

/** The pieces run on from one another, and between them have every vertex of the track in order. */
function expectWholeTrack(pieces, line) {
  expect(pieces.every(T.isValid)).toBe(true);
  const runs = pieces.map((piece) => piece.toCoordinates());
  for (let i = 1; i < runs.length; i++) expect(runs[i][0]).toEqual(runs[i - 1].at(-1));
  const vertices = runs.flatMap((run, i) => run.slice(i === 0 ? 0 : 1));
  expect(vertices.filter(({ m }) => Number.isInteger(m))).toEqual(line.toCoordinates());
  expect(vertices.every(({ m }, i) => i === 0 || m > vertices[i - 1].m)).toBe(true);
}

function expectTiling(pieces, whole) {
  expect(pieces.geometries.every((piece) => piece.type === "Polygon" && T.isValid(piece))).toBe(true);
  expect(pieces.area).toBeCloseTo(whole.area, 11);
  expect(T.symmetricDifference(T.unionAll(pieces), whole).area).toBeCloseTo(0, 11);
}

describe("split", () => {
  test.each([
    ["LINESTRING (4 0, 0 0)", "MULTIPOINT (1 0, 3 0, 3 0, 0 0, 2 1)", ["(4 0, 3 0)", "(3 0, 1 0)", "(1 0, 0 0)"]],
    ["LINESTRING (0 0, 2 2, 2 0, 0 2)", "POINT (2 1)", ["(0 0, 2 2, 2 1)", "(2 1, 2 0, 0 2)"]],
    ["LINESTRING (-1 2, 5 2)", SQUARE, ["(-1 2, 0 2)", "(0 2, 4 2)", "(4 2, 5 2)"]],
    ["LINESTRING (-1 0, 4 0, 4 5)", SQUARE, ["(-1 0, 0 0)", "(0 0, 4 0, 4 4)", "(4 4, 4 5)"]],
    ["LINESTRING (0 0, 4 0)", "MULTILINESTRING ((0 0, 1 0, 4 0), (2 0, 2 1))", ["(0 0, 2 0)", "(2 0, 4 0)"]],
    ["LINESTRING (0 0, 4 0)", "GEOMETRYCOLLECTION (LINESTRING (0 0, 4 0), POINT (1 0))", ["(0 0, 1 0)", "(1 0, 4 0)"]],
    ["LINESTRING (0 0, 2 0, 0 0)", "POINT (1 0)", ["(0 0, 1 0)", "(1 0, 2 0, 1 0)", "(1 0, 0 0)"]],
    ["LINESTRING M (0 0 0, 1 0 1, 1 0 5, 2 0 6)", "POINT M (1 0 99)", ["(0 0 0, 1 0 1, 1 0 5)", "(1 0 5, 2 0 6)"]],
    ["LINESTRING EMPTY", SQUARE, []],
  ])("%s by %s", (line, blade, expected) => expect(texts(T.split(readWKT(line), readWKT(blade)))).toEqual(expected));

  test.each([
    [FRAME, "LINESTRING (2 -1, 2 5)", [6, 6]],
    [FRAME, "LINESTRING (2 -1, 2 2)", [12]],
    [SQUARE, "LINESTRING (0 0, 4 4)", [8, 8]],
    [SQUARE, "MULTILINESTRING ((1 0, 1 1), (1 1, 0 1))", [1, 15]],
    [SQUARE, "POLYGON ((1 1, 2 1, 2 2, 1 2, 1 1))", [1, 15]],
    [SQUARE, "POINT (2 2)", [16]],
    ["POLYGON ((0 0, 4 4, 4 0, 0 4, 0 0))", "LINESTRING (1 -1, 1 5)", [1, 3, 4]],
  ])("%s by %s", (area, blade, expected) => expect(areas(T.split(readWKT(area), readWKT(blade)))).toEqual(expected));

  test("an outline keeps its own Z, and the blade lends Z to its vertices", () => {
    const slope = readWKT("SRID=3857;POLYGON Z ((0 0 0, 4 0 4, 4 4 4, 0 4 0, 0 0 0))");
    const pieces = T.split(slope, readWKT("LINESTRING Z (1 -1 50, 1 2 60, 1 5 70)"));
    const west = pieces.geometries.find(({ area }) => area === 4).normalize();
    expect(writeWKT(west, { flavor: "ewkt" })).toMatch(
      /^SRID=3857;.*\(0 0 0, ?0 4 0, ?1 4 1, ?1 2 60, ?1 0 1, ?0 0 0\)/,
    );
  });

  test("the pieces of a track are the track, and end on the blade", () =>
    holds(track, grid.any, (line, blade) => {
      const { geometries } = T.split(line, blade);
      expectWholeTrack(geometries, line);
      for (const piece of geometries.slice(1)) expect(P.distance(piece.pointN(0), blade)).toBeLessThan(1e-14);
    }));

  test("a line's pieces are each inside or outside a polygon that cuts it", () =>
    holds(track, grid.areas, (line, area) => {
      const [wider, narrower] = [T.buffer(area, 1e-9), T.buffer(area, -1e-9)];
      for (const piece of T.split(line, area).geometries)
        expect(T.covers(wider, piece) || T.disjoint(narrower, piece)).toBe(true);
    }));

  test("the pieces of an area add up to it", () =>
    holds(either("areas"), ([area, blade]) => expectTiling(T.split(area, blade), area)));

  test("areas agree with the faces that GEOS finds", () =>
    holds(grid.polygon, grid.lines, (area, blade) => {
      const noded = readWKT(geosShape("UnaryUnion", P.collect([P.boundary(area), blade])));
      const faces = T.polygonize(noded).geometries.filter((face) => T.covers(area, T.interiorPoint(face)));
      const wide = (pieces) => areas(pieces).filter((size) => size > 1e-9);
      expect(wide(T.split(area, blade))).toEqual(wide({ geometries: faces }).map((size) => expect.closeTo(size, 9)));
    }));
});

describe("subdivide", () => {
  const limit = fc.integer({ min: 5, max: 8 });

  test("pieces are small, and add up to the whole", () =>
    holds(fc.oneof(grid.areas, rough.areas), limit, (area, most) => {
      const dense = T.makeValid(T.densify(area, area.length / 20));
      const pieces = T.subdivide(dense, most);
      expect(Math.max(...pieces.geometries.map(({ numPoints }) => numPoints))).toBeLessThanOrEqual(most);
      expectTiling(pieces, dense);
    }));

  test("a track's pieces are the track, however long it pauses", () => {
    holds(track, limit, (line, most) => expectWholeTrack(T.subdivide(line, most).geometries, line));
    const waits = P.lineString([0, 0, 0, 0, 0, 0, 1, 2, 3, 3, 3, 3, 3, 3, 3].map((x, m) => ({ x, y: 0, m })));
    expectWholeTrack(T.subdivide(waits, 5).geometries, waits);
  });

  test("a pause that keeps a polygon over the limit is not cut ever finer", () => {
    const wedge = readWKT("POLYGON M ((1 0 0, 3 0 1, 0 2 2, 0 2 3, 0 2 4, 1 0 0))");
    expect(T.subdivide(wedge, 5).geometries.map(({ numPoints }) => numPoints)).toEqual([6]);
    // Repair makes the pauses of this one, where its edges cross at different heights.
    const tangle = readWKT("POLYGON Z ((0 0 83, 0 0 32, 2 1 28, 0 3 71, 3 1 35, 3 2 16, 0 0 71, 0 1 19, 0 0 83))");
    const pieces = T.subdivide(tangle, 5);
    expect(pieces.numGeometries).toBeLessThan(10);
    expectTiling(pieces, T.makeValid(tangle));
  });

  test("the vertices of a pause count towards the limit, and plain repeats are merged", () => {
    const walk = readWKT("POLYGON M ((0 0 0, 4 0 1, 4 0 2, 4 0 3, 5 2 4, 4 4 5, 0 4 6, -1 2 7, 0 0 0))");
    const pieces = T.subdivide(walk, 7);
    expect(Math.max(...pieces.geometries.map(({ numPoints }) => numPoints))).toBeLessThanOrEqual(7);
    expectTiling(pieces, walk);
    const stutter = readWKT("POLYGON ((0 0, 4 0, 4 0, 4 0, 1 3, 0 0))");
    expect(T.subdivide(stutter, 5).geometries.map(({ numPoints }) => numPoints)).toEqual([4]);
  });

  test("every new vertex has a height", () => {
    const disc = T.buffer(P.point([0, 0]), 9).withLayout("XYZ");
    const slope = disc.mapCoordinates(({ x, y }) => [x, y, x + 2 * y]);
    for (const { x, y, z } of T.subdivide(slope, 6).coordinates()) expect(z).toBeCloseTo(x + 2 * y, 12);
  });

  test("a sliver whose tip is lost to rounding is still cut", () => {
    const sliver = readWKT(`POLYGON ((0.30000000016861 0.6999999988625027, 0.3324105730116665 0.43608533405437694,
      0.3324105730291334 0.43608533405437694, 0.30000000010185873 0.6999999996921253,
      0.32205559581382315 0.5204044342638957, 0.30000000016861 0.6999999988625027))`);
    const pieces = T.subdivide(sliver, 5);
    expect(pieces.geometries.every((piece) => piece.numPoints <= 5 && T.isValid(piece))).toBe(true);
    expect(pieces.area).toBeCloseTo(sliver.area, 15);
  });

  test("a comb is cut between its teeth", () => {
    const teeth = Array.from({ length: 200 }, (_, i) => [i % 2 === 0 ? 1 : 900 + i, i]);
    const comb = P.polygon([[[0, 0], ...teeth, [0, 200], [0, 0]]]);
    expect(T.subdivide(comb, 20).numGeometries).toBeLessThan(30);
  });
});

describe("clip", () => {
  const boxes = fc.array(gridOrdinate(6), { minLength: 4, maxLength: 4 }).map((sides) => new P.Envelope(...sides));
  const box = new P.Envelope(0, 2, 0, 2);

  test.each([
    ["POLYGON ((2 0, 3 0, 3 1, 2 1, 2 0))", "POLYGON EMPTY"],
    ["LINESTRING (1 3, 3 1)", "LINESTRING EMPTY"],
    ["LINESTRING (-1 0, 3 0, 3 1, -1 1)", "MULTILINESTRING ((0 0, 2 0), (2 1, 0 1))"],
    ["LINESTRING M (-1 1 0, 0 1 1, 0 1 2, 2 1 3, 2 1 4, 3 1 5)", "LINESTRING M (0 1 1, 0 1 2, 2 1 3, 2 1 4)"],
    ["MULTIPOINT (2 2, 3 3)", "POINT (2 2)"],
    ["GEOMETRYCOLLECTION (POINT (5 5), LINESTRING (1 1, 5 1))", "GEOMETRYCOLLECTION (LINESTRING (1 1, 2 1))"],
  ])("%s", (input, expected) => expect(String(T.clip(readWKT(input), box))).toBe(expected));

  test("a side may be infinite, and the null envelope holds nothing", () => {
    expect(T.clip(readWKT(FRAME), new P.Envelope(2, Infinity, -Infinity, Infinity)).area).toBe(6);
    expect(T.clip(readWKT(FRAME), new P.Envelope()).isEmpty).toBe(true);
  });

  test("an area is valid, and as large as GEOS's intersection", () =>
    holds(grid.areas, boxes, (area, envelope) => {
      const clipped = T.clip(area, envelope);
      expect(T.isValid(clipped) && clipped.dimension === 2 && envelope.covers(clipped.envelope)).toBe(!clipped.isEmpty);
      expect(clipped.area).toBeCloseTo(readWKT(geosShape("Intersection", area, P.toGeometry(envelope))).area, 11);
    }));

  test("a track keeps all its length in the box, in order", () =>
    holds(track, boxes, (line, envelope) => {
      const clipped = T.clip(line, envelope);
      const lengths = [...line.segments()].map(
        (ends) => T.intersection(P.lineString([...ends]), P.toGeometry(envelope)).length,
      );
      expect(clipped.length).toBeCloseTo(
        lengths.reduce((sum, length) => sum + length),
        11,
      );
      const measures = [...clipped.getOrdinates("m")];
      expect(measures).toEqual(measures.toSorted((a, b) => a - b));
      expect(T.isValid(clipped)).toBe(true);
    }));
});

describe("snap", () => {
  test.each([
    ["LINESTRING ZM (0 0 1 2, 8 0 9 10)", "MULTIPOINT Z (0 0.5 7, 8.5 0 7)", "LINESTRING ZM (0 0.5 1 2, 8.5 0 9 10)"],
    ["LINESTRING M (8 0 0, 0 0 8)", "MULTIPOINT (2 0.5, 6 -1, 4 2)", "LINESTRING M (8 0 0, 6 -1 2, 2 0.5 6, 0 0 8)"],
    ["LINESTRING (0 0, 0.2 0, 8 0)", "POINT (0.1 0)", "LINESTRING (0.1 0, 8 0)"],
    [
      "MULTILINESTRING ((0 0, 8 0), (4 -4, 4 4))",
      "POINT (4.5 0.5)",
      "MULTILINESTRING ((0 0, 4.5 0.5, 8 0), (4 -4, 4.5 0.5, 4 4))",
    ],
    [
      "GEOMETRYCOLLECTION (LINESTRING EMPTY, POINT (9 9), LINESTRING (0 0, 8 0))",
      "POINT (4 1)",
      "GEOMETRYCOLLECTION (LINESTRING EMPTY, POINT (9 9), LINESTRING (0 0, 4 1, 8 0))",
    ],
    ["POINT (0 0)", "MULTIPOINT (0.9 0, 0 0.5)", "POINT (0 0.5)"],
    [SQUARE, "POINT (-0.5 0)", "POLYGON ((-0.5 0, 4 0, 4 4, 0 4, -0.5 0))"],
    [SQUARE, "POINT EMPTY", SQUARE],
  ])("%s to %s", (input, target, expected) =>
    expect(String(T.snap(readWKT(input), readWKT(target), 1))).toBe(expected),
  );

  test("the result is valid at any tolerance", () =>
    holds(either("any"), fc.constantFrom(0, 0.1, 0.5, 1, 3), ([shape, target], tolerance) => {
      expect(T.isValid(T.snap(shape, target, tolerance))).toBe(true);
    }));

  test("it agrees with GEOS where the tolerance is smaller than the details", () =>
    holds(
      // GEOS moves only one copy of a repeated vertex, so a union removes those first.
      grid.polygon
        .map((area) => T.unionAll(area))
        .filter((area) => T.minimumClearance(area) > 0.1 && area.holes.length === 0),
      (area) => {
        const target = P.translate(T.densify(area, 1.5), 0.003, 0.004);
        const snapped = T.snap(area, target, 0.01).normalize();
        expect(P.hausdorffDistance(snapped, readWKT(geosShape("Snap", area, target, 0.01)))).toBeLessThan(1e-12);
      },
    ));
});

describe("nodeLines", () => {
  test("each line keeps its own height, and its pause, at a junction", () => {
    const lines = readWKT("MULTILINESTRING Z ((0 0 0, 1 0 1, 1 0 2, 2 0 3), (1 -1 8, 1 1 10))");
    expect(texts(T.nodeLines(lines))).toEqual([
      "(0 0 0, 1 0 1, 1 0 2)",
      "(1 0 2, 2 0 3)",
      "(1 -1 8, 1 0 9)",
      "(1 0 9, 1 1 10)",
    ]);
  });

  test("a shared stretch is one piece", () => {
    const lines = ["LINESTRING (0 0, 1 0, 2 1, 3 0)", "LINESTRING (3 0, 2 1, 1 0, 1 5)"].map((text) => readWKT(text));
    expect(texts(T.nodeLines(lines))).toEqual(["(0 0, 1 0)", "(1 0, 2 1, 3 0)", "(1 0, 1 5)"]);
  });

  test("pieces meet only at their ends, and cover the lines", () =>
    holds(fc.array(fc.oneof(grid.lines, rough.lines), { minLength: 1, maxLength: 3 }), (lines) => {
      const noded = T.nodeLines(lines);
      const pieces = noded.geometries;
      const ends = (piece) => P.multiPoint([piece.coordinateN(0), piece.coordinateN(piece.numPoints - 1)]);
      expect(pieces.every(T.isSimple)).toBe(true);
      for (const [i, j] of T.spatialJoin(pieces, pieces))
        if (i !== j) expect(T.covers(ends(pieces[i]), T.intersection(pieces[i], pieces[j]))).toBe(true);
      expect(noded.length).toBeCloseTo(T.unionAll(lines).length, 11);
    }));

  test("the pieces are those of GEOS, for lines in general position", () => {
    const lines = P.multiLineString(
      [1, 2, 3].map((k) => [1, 2, 3, 4, 5].map((i) => [Math.sin(i * k * 7), Math.cos(i * 11 + k)])),
    );
    const [ours, theirs] = [T.nodeLines(lines), readWKT(geosShape("Node", lines))];
    expect(ours.normalize().equalsExact(theirs.normalize(), 1e-12)).toBe(true);
  });

  test("noded with others, each track is still whole", () =>
    holds(track, track, (a, b) => {
      for (const [i, cut] of nodeEach([a, b]).entries()) expectWholeTrack(cut([a, b][i]).geometries, [a, b][i]);
    }));
});

describe("sharedPaths", () => {
  test("stretches follow the first line, round corners and through pauses", () => {
    const a = readWKT("LINESTRING M (0 0 0, 4 0 4, 4 0 6, 4 4 10, 0 4 14)");
    const b = readWKT("MULTILINESTRING ((1 4, 3 4), (2 0, 3 0, 4 0, 4 1), (3 0, 4 0))");
    expect(texts(T.sharedPaths(a, b))).toEqual(["((2 0 2, 4 0 4, 4 0 6, 4 1 7))", "((3 4 11, 1 4 13))"]);
  });

  test("it agrees with GEOS", () => {
    const simple = track.map((line) => line.withLayout("XY")).filter(T.isSimple);
    holds(simple, simple, (a, b) => {
      const theirs = readWKT(geosShape("SharedPaths", a, b));
      const lengths = (shared) => partsOf(shared).map(({ length }) => length.toFixed(9));
      expect(lengths(T.sharedPaths(a, b))).toEqual(lengths(theirs));
    });
  });

  test("a line shares all of itself, one way or the other", () =>
    holds(track, (line) => {
      expect(T.sharedPaths(line, line).geometryN(0).geometryN(0).equalsExact(line)).toBe(true);
      expect(T.sharedPaths(line, line.reverse()).geometryN(1).length).toBe(line.length);
    }));
});

test("the SRID is kept, and two must agree", () => {
  const [line, other] = [readWKT("SRID=3857;LINESTRING (0 0, 2 0)"), readWKT("SRID=4326;POINT (1 0)")];
  const binary = [T.split, T.sharedPaths, (a, b) => T.snap(a, b, 1), (a, b) => T.nodeLines([a, b])];
  for (const call of binary) expect(thrownBy(() => call(line, other)).code).toBe("SRID_MISMATCH");
  for (const call of [...binary, (a) => T.subdivide(a, 5), (a) => T.clip(a, new P.Envelope(0, 1, 0, 1))])
    expect(call(line, other.withSRID(0)).srid).toBe(3857);
});

test.each([
  [() => T.split(readWKT(SQUARE), P.point([Number.NaN, 1])), /vertex 0 of the blade/],
  [() => T.subdivide(readWKT(SQUARE), 4), /maxVertices must be a whole number from 5/],
  [() => T.clip(readWKT(SQUARE), [0, 0, 1, 1]), /envelope must be an Envelope/],
  [() => T.snap(readWKT(SQUARE), readWKT(SQUARE), -1), /tolerance must be 0 or more/],
])("bad input is refused: %#", (call, message) => expect(thrownBy(call).message).toMatch(message));
