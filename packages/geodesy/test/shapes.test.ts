// Buffers and offset curves in metres, held to distances that GeographicLib alone works out.
import { geometryCollection, lineString, locate, multiPoint, point, polygon } from "@planimeter/core";
import { cutAtAntimeridian, geodesic, geodesicArea, geodesicDistance, geodesicLength } from "@planimeter/geodesy";
import { readWKT } from "@planimeter/io";
import { planar3D } from "@planimeter/linearref";
import { buffer, densify, isSimple, isValid, offsetCurve, simplify } from "@planimeter/topology";
import fc from "fast-check";
import geographiclib from "geographiclib-geodesic";
import { describe, expect, test } from "vitest";
import { thrownBy } from "#support/errors";

const { WGS84 } = geographiclib.Geodesic;
const earth = { metric: geodesic };
const RUNS = { seed: 16, numRuns: 12 };

const metres = ([x1, y1], [x2, y2]) => WGS84.Inverse(y1, x1, y2, x2).s12;

function travel([x, y], azimuth, distance) {
  const { lon2, lat2 } = WGS84.Direct(y, x, azimuth, distance);
  return [lon2, lat2];
}

/** The place `left` metres beside the one that is `along` metres from a towards b. */
function beside(a, b, along, left) {
  const { lon2, lat2, azi2 } = WGS84.InverseLine(a[1], a[0], b[1], b[0]).Position(along);
  return travel([lon2, lat2], azi2 - 90, left);
}

/** By bisection on whether the place is still ahead. */
function metresToEdge(place, a, b) {
  const line = WGS84.InverseLine(a[1], a[0], b[1], b[0]);
  let [low, high, least] = [0, line.s13, Math.min(metres(place, a), metres(place, b))];
  for (let step = 0; step < 30; step++) {
    const middle = (low + high) / 2;
    const { lon2, lat2, azi2 } = line.Position(middle);
    const { azi1, s12 } = WGS84.Inverse(lat2, lon2, place[1], place[0]);
    least = Math.min(least, s12);
    if (Math.cos(((azi1 - azi2) * Math.PI) / 180) > 0) low = middle;
    else high = middle;
  }
  return least;
}

const pathsOf = (geometry) => [...geometry.sequences()].map((path) => [...path].map(({ x, y }) => [x, y]));
const edgesOf = (geometry) => pathsOf(geometry).flatMap((path) => path.map((a, i) => [a, path[i + 1] ?? a]));
const metresTo = (place, geometry) => Math.min(...edgesOf(geometry).map(([a, b]) => metresToEdge(place, a, b)));

/** Some vertices of a result and middles of its edges, as a planar function sees them, leaving out the edge of the map. */
function samplesOf(result, count = 20) {
  const edges = edgesOf(result).filter((ends) => !ends.every(([x, y]) => Math.abs(x) === 180 || Math.abs(y) === 90));
  const step = Math.ceil(edges.length / count);
  return edges.filter((_, i) => i % step === 0).flatMap(([a, b]) => [a, [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]]);
}

function expectAtDistance(result, input, distance) {
  expect(isValid(result)).toBe(true);
  for (const place of samplesOf(result)) {
    expect(Math.abs(place[0])).toBeLessThanOrEqual(180);
    expect(Math.abs(metresTo(place, input) / Math.abs(distance) - 1)).toBeLessThan(0.001);
  }
}

const between = (min, max) => fc.noBias(fc.nat(9999)).map((n) => min + ((max - min) * n) / 9999);
const start = fc.tuple(
  fc.oneof(between(-180, 180), between(179, 180)),
  fc.oneof(between(-80, 80), between(88, 90), between(-90, -88)),
);
/** From 100 m to 4,000 km. */
const scale = between(2, 6.6).map((power) => 10 ** power);
const legs = fc.array(fc.tuple(between(0, 360), between(0.2, 1)), { minLength: 1, maxLength: 4 });
const route = fc.tuple(start, scale, legs).map(([from, size, steps]) => {
  const places = [from];
  for (const [azimuth, share] of steps) places.push(travel(places.at(-1), azimuth, share * size));
  return { places, size };
});
const star = fc
  .tuple(start, scale, fc.array(between(0.4, 1), { minLength: 4, maxLength: 7 }))
  .map(([centre, size, radii]) => {
    const ring = radii.map((share, i) => travel(centre, (360 * i) / radii.length, share * size));
    return { centre, size, area: polygon([[...ring, ring[0]]]) };
  });
const share = between(-2.5, -0.7).map((power) => 10 ** power);

describe("buffer", () => {
  test("of a line of any length is right to 0.1%", () => {
    fc.assert(
      fc.property(route, share, ({ places, size }, width) => {
        const [line, distance] = [lineString(places), width * size];
        const result = buffer(line, distance, earth);
        expectAtDistance(result, line, distance);
        const [a, b] = places;
        for (const side of [0, 0.999, -0.999])
          expect(locate(result, beside(a, b, metres(a, b) / 3, side * distance))).not.toBe("exterior");
      }),
      RUNS,
    );
  });

  test("of a polygon of any size is right to 0.1%, outwards and inwards", () => {
    fc.assert(
      fc.property(star, share, fc.constantFrom(1, -1), ({ centre, size, area }, width, sign) => {
        const result = buffer(area, sign * width * size, earth);
        expectAtDistance(result, area, width * size);
        expect(locate(result, centre)).not.toBe("exterior");
        expect(Math.sign(geodesicArea(result) - geodesicArea(area))).toBe(sign);
      }),
      RUNS,
    );
  });

  test.each([
    ["LINESTRING (-74 40.7, 103.8 1.35)", 20_000, 1],
    ["LINESTRING (-90 85, 90 85)", 30_000, 1],
    ["LINESTRING (180 0, 180 10)", 5000, 2],
    ["LINESTRING (0 0, 120 0, -120 0, 0 0)", 300_000, 1],
    ["LINESTRING (0 10, 10 20)", 12_000_000, 1],
    ["POINT (180 0)", 100, 2],
    ["POINT (0 90)", 1000, 1],
    ["POINT (200 -89)", 500_000, 1],
    ["POINT (20 0)", 15_000_000, 1],
    ["POINT (170 0)", 15_000_000, 1],
    ["MULTIPOINT (0 0, 100 40, -100 -60)", 50, 3],
    ["POLYGON ((0 0, 20 0, 20 20, 0 20, 0 0), (5 5, 5 15, 15 15, 5 5))", -20_000, 1],
  ])("of %s by %d m", (text, distance, parts) => {
    const result = buffer(readWKT(text), distance, earth);
    expectAtDistance(result, readWKT(text), distance);
    expect(result.numGeometries).toBe(parts);
    const [first] = pathsOf(cutAtAntimeridian(readWKT(text)))[0];
    expect(locate(result, first) === "exterior").toBe(distance < 0);
  });

  test.each(["round", "mitre", "bevel"])("with %s joins does not see where a polygon was cut", (join) => {
    for (const text of [
      "POLYGON ((179.9 -17, -179.9 -17, -179.9 -16.9, 179.9 -16.9, 179.9 -17))",
      "POLYGON ((0 -89, 100 -89.2, -110 -88.8, 0 -89))",
    ]) {
      for (const distance of [2000, -2000]) {
        const [whole, cut] = [readWKT(text), cutAtAntimeridian(readWKT(text))].map((area) =>
          buffer(area, distance, { ...earth, join }),
        );
        expect(geodesicArea(cut) / geodesicArea(whole)).toBeCloseTo(1, 4);
      }
    }
  });

  test("does not erode the border between the members of a collection", () => {
    const halves = ["POLYGON ((0 50, 1 50, 1 51, 0 51, 0 50))", "POLYGON ((1 50.2, 2 50.2, 2 50.8, 1 50.8, 1 50.2))"];
    expect(buffer(geometryCollection(halves.map((text) => readWKT(text))), -100, earth).type).toBe("Polygon");
  });

  // A right angle to the left, with legs of 1,000 km, across the antimeridian.
  const [west, corner] = [[175, 40], travel([175, 40], 90, 1e6)];
  const bend = lineString([west, corner, beside(west, corner, 1e6, 1e6)]);
  test.each([
    [{}, 2, (5 * Math.PI) / 4 - 1],
    [{ cap: "flat" }, 2, Math.PI / 4 - 1],
    [{ cap: "square", join: "mitre" }, 2, 4],
    [{ cap: "flat", join: "bevel" }, 2, -0.5],
    [{ singleSided: true }, 1, -1],
    [{ singleSided: true, join: "mitre" }, -1, 1],
  ])("of a long line with %j has the area of its strips, wedges and caps", (style, sides, squares) => {
    const width = 50_000;
    const result = buffer(bend, Math.sign(sides) * width, { ...earth, ...style });
    expect(isValid(result)).toBe(true);
    expect([result.numGeometries, [...result.sequences()].length]).toEqual([2, 2]);
    expect((geodesicArea(result) - Math.abs(sides) * 2e6 * width) / width ** 2).toBeCloseTo(squares, 1);
  });

  test("on one side does not cross another pass of the line", () => {
    const hairpin = readWKT("LINESTRING (0 0, 10 0, 0 0.5)");
    const result = buffer(hairpin, 50_000, { ...earth, singleSided: true });
    expect(
      [
        [5, 0.1],
        [5, 0.35],
        [5, -0.1],
      ].map((place) => locate(result, place)),
    ).toEqual(["interior", "exterior", "exterior"]);
  });

  test("on one side gains nothing beyond a sharp corner from a crossing elsewhere", () => {
    const line = readWKT("LINESTRING (0.1 -0.6, 0.2 0.5, 1.5 -1.2, 1.1 -0.2, -1.2 -0.4, -1.6 0.9, 1.2 0.4)");
    const style = { singleSided: true, join: "mitre" } as const;
    // So near the equator, a degree is about the same length each way.
    expect(buffer(line, 19_000, { ...earth, ...style }).area / buffer(line, 19 / 110.95, style).area).toBeCloseTo(1, 2);
  });

  test("on one side reaches across the antimeridian", () => {
    const result = buffer(readWKT("LINESTRING (179.9 0, 179.9 10)"), -50_000, { ...earth, singleSided: true });
    expect(
      [
        [-179.8, 5],
        [179.8, 5],
      ].map((place) => locate(result, place)),
    ).toEqual(["interior", "exterior"]);
  });

  test("refuses to reach the antipode", () => {
    expect(thrownBy(() => buffer(point([0, 0]), 3e7, earth)).code).toBe("LIMIT_EXCEEDED");
  });
});

describe("offsetCurve", () => {
  test("of a line of any length is right to 0.1%", () => {
    fc.assert(
      fc.property(route, share, fc.constantFrom(1, -1), ({ places, size }, width, sign) => {
        const line = lineString(places);
        expectAtDistance(offsetCurve(line, sign * width * size, earth), line, width * size);
      }),
      RUNS,
    );
  });

  test.each([
    ["LINESTRING (0 40, 15 42, 14 50, 30 45)", 30_000],
    ["LINESTRING (0 40, 15 42, 14 50, 30 45)", -30_000],
    ["LINESTRING (0 0, 10 0, 0 1)", 20_000],
    ["LINESTRING (0 0, 10 0, 10 10, 0 0)", 20_000],
    ["LINESTRING (0 0, 10 0, 10 10, 0 0)", -20_000],
  ])("of %s by %d m is one line on that side", (text, distance) => {
    const line = readWKT(text);
    const curve = offsetCurve(line, distance, earth);
    expect([curve.type, isSimple(curve), curve.isClosed]).toEqual(["LineString", true, line.isClosed]);
    const [a, b] = pathsOf(line)[0];
    expect(geodesicDistance(curve, point(beside(a, b, 2e5, distance)))).toBeLessThan(Math.abs(distance) / 1000);
  });
});

describe("densify", () => {
  test("cuts a geodesic into equal pieces", () => {
    const dense = densify(readWKT("LINESTRING M (170 60 0, -120 50 46)"), 100_000, earth);
    const length = metres([170, 60], [-120, 50]);
    expect(dense.numPoints).toBe(Math.ceil(length / 100_000) + 1);
    for (const { x, y, m } of dense.coordinates())
      expect(metres([x, y], beside([170, 60], [-120, 50], (length * m) / 46, 0))).toBeLessThan(1e-6);
    expect(geodesicLength(dense)).toBeCloseTo(length, 3);
  });

  test("refuses too many vertices", () => {
    expect(thrownBy(() => densify(readWKT("LINESTRING (0 0, 90 0)"), 0.01, earth)).code).toBe("LIMIT_EXCEEDED");
  });
});

describe("simplify", () => {
  test("keeps the input's own vertices, and drops none that is beyond the tolerance", () => {
    const wobbles = fc.array(between(-1.5, 1.5), { minLength: 8, maxLength: 8 });
    fc.assert(
      fc.property(route, share, wobbles, ({ places: [a, b], size }, width, offsets) => {
        const tolerance = (width * size) / 100;
        const places = [
          a,
          ...offsets.map((left, i) => beside(a, b, (metres(a, b) * (i + 1)) / 9, left * tolerance)),
          b,
        ];
        const result = simplify(lineString(places), tolerance, earth);
        expect(places).toEqual(expect.arrayContaining(pathsOf(result)[0]));
        for (const place of places) expect(metresTo(place, result)).toBeLessThanOrEqual(tolerance + 0.01);
      }),
      RUNS,
    );
  });

  test.each([
    [99.9, 2],
    [100.1, 3],
  ])("judges a vertex %d m from a long geodesic", (left, count) => {
    const [a, b] = [
      [140, 35],
      [-122, 38],
    ];
    expect(simplify(lineString([a, beside(a, b, 3e6, left), b]), 100, earth).numPoints).toBe(count);
  });

  test.each([
    "LINESTRING (-74 40.7, 103.8 1.35)",
    "POLYGON ((170 -20, -170 -20, -170 10, 170 10, 170 -20))",
    "POLYGON ((0 70, 120 70, -120 70, 0 70))",
  ])("undoes densify on %s", (text) => {
    for (const preserveTopology of [true, false])
      expect(String(simplify(densify(readWKT(text), 200_000, earth), 1, { ...earth, preserveTopology }))).toBe(text);
  });

  test.each([
    ["the map", "POLYGON ((0 60, 0 50, 40 50, 40 60, 20 62, 0 60), (19 60.5, 21 60.5, 20 61, 19 60.5))", [20, 62]],
    ["the Earth", "POLYGON ((0 60, 20 60, 40 60, 40 70, 0 70, 0 60), (19 60.5, 21 60.5, 20 61, 19 60.5))", [20, 60]],
    [
      "a cut map",
      "POLYGON ((160 60, 180 60, -160 60, -160 70, 160 70, 160 60), (179 60.5, -179 60.5, 180 61, 179 60.5))",
      [180, 60],
    ],
  ])("keeps a hole inside on %s", (_, text, needed) => {
    const area = readWKT(text);
    expect(pathsOf(simplify(area, 200_000, earth))[0]).toContainEqual(needed);
    expect(pathsOf(simplify(polygon([area.shell]), 200_000, earth))[0]).not.toContainEqual(needed);
  });

  test("keeps the corners that close a polar cap on the map", () => {
    const cap = buffer(point([30, -88]), 900_000, earth);
    const result = simplify(cap, 20_000, earth);
    expect([isValid(result), locate(result, [100, -89]), result.numPoints < 40]).toEqual([true, "interior", true]);
  });
});

describe.each([buffer, offsetCurve, densify, simplify].map((operation) => [operation.name, operation]))(
  "%s",
  (_, operation) => {
    test.each(["10.001 50", "14 52", "-170 60"])("keeps Z, M and the SRID on the way to %s", (end) => {
      const result = operation(readWKT(`SRID=4258;LINESTRING ZM (10 50 7 0, ${end} 7 100)`), 20_000, earth);
      const vertices = result.toCoordinates();
      expect([result.layout, result.srid]).toEqual(["XYZM", 4258]);
      for (const { z } of vertices) expect(z).toBeCloseTo(7, 9);
      expect([Math.min, Math.max].map((pick) => pick(...vertices.map(({ m }) => m)))).toEqual([0, 100]);
    });

    test("takes empty geometries", () => {
      for (const empty of [lineString([]), polygon([]), multiPoint([])])
        expect(operation(empty, 5, earth).isEmpty).toBe(true);
    });

    test("refuses another metric, and what is not longitude and latitude", () => {
      const line = readWKT("LINESTRING (0 0, 1 1)");
      for (const metric of [planar3D, { ...geodesic }])
        expect(thrownBy(() => operation(line, 5, { metric })).code).toBe("INVALID_ARGUMENT");
      expect(thrownBy(() => operation(line.withSRID(3857), 5, earth)).code).toBe("NOT_GEOGRAPHIC");
    });
  },
);
