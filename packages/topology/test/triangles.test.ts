import { boundary, geometryCollection, lineString, multiLineString, multiPoint, polygon } from "@planimeter/core";
import { orient } from "@planimeter/core/internal";
import { readWKT } from "@planimeter/io";
import * as T from "@planimeter/topology";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { gridOrdinate, shapes } from "#support/arbitraries";
import { thrownBy } from "#support/errors";
import { geosShape } from "#support/geos";
import { validShapes } from "#support/valid";
import { exactInCircle } from "../../core/src/numeric/in-circle.js";
import { edgesOf, scattered, siteSets } from "./site-sets.js";
import { wholeNumbers } from "./whole-numbers.js";

const flat = (...vertices) => vertices.flatMap(({ x, y }) => [x, y]);
const places = (geometry) => new Set(geometry.toCoordinates().map(({ x, y }) => `${x} ${y}`));

/** Counter-clockwise triangles that pair off along their edges fill their outline just once. */
function expectDelaunay(triangles, outline) {
  const { shared, outer } = edgesOf(triangles.geometries);
  expect([...shared, ...outer].filter(({ from, to, apex }) => orient(...flat(from, to, apex)) <= 0)).toEqual([]);
  expect(shared.filter(({ from, to, apex, across }) => exactInCircle(flat(from, to, apex, across)) > 0)).toEqual([]);
  expect(T.equalsTopologically(multiLineString(outer.map(({ from, to }) => [from, to])), boundary(outline))).toBe(true);
}

describe("delaunayTriangles", () => {
  test.each(siteSets(12))("of %s fill the hull, and have empty circles", (_, sets) => {
    for (const sites of sets.map((set) => multiPoint(set))) {
      const [triangles, hull] = [T.delaunayTriangles(sites), T.convexHull(sites)];
      if (hull.type !== "Polygon") expect(String(triangles)).toBe("GEOMETRYCOLLECTION EMPTY");
      else {
        expectDelaunay(triangles, hull);
        expect(places(triangles)).toEqual(places(sites));
      }
    }
  });

  test("are those of GEOS where there is no tie", () => {
    const sites = multiPoint(scattered(500, 7));
    const theirs = readWKT(geosShape("DelaunayTriangulation", sites, 0, 0));
    expect(String(T.delaunayTriangles(sites).normalize())).toBe(String(theirs.normalize()));
  });

  test("are an ordinary collection, whatever is first asked of it and whatever has run since", () => {
    const sites = multiPoint(scattered(40, 11), { srid: 3857 });
    const plain = geometryCollection(T.delaunayTriangles(sites).geometries);
    const questions = [
      (g) => [g.constructor, Reflect.ownKeys(g), g.numGeometries, g.layout, g.srid],
      ...["numPoints", "isEmpty", "dimension", "area", "envelope"].map((name) => (g) => g[name]),
      ...["toString", "toJSON"].map((name) => (g) => g[name]()),
      (g) => [...g].map(String),
      (g) => [...g.rings()].map(String),
      (g) => String(g.geometryN(7)),
      (g) => String(g.reverse()),
      (g) => String(geometryCollection([g])),
      (g) => plain.equalsExact(g),
      (g) => Object.isFrozen(g.geometries),
    ];
    for (const ask of questions) {
      const triangles = Object.freeze(T.delaunayTriangles(sites));
      T.delaunayTriangles(multiPoint(scattered(60, 12)));
      expect(ask(triangles)).toEqual(ask(plain));
      expect(triangles.geometryN(3)).toBe(triangles.geometries[3]);
    }
  });

  test("keep the SRID, and the Z and M of the first vertex in each place", () => {
    const sites = Array.from({ length: 300 }, (_, i) => [i % 3, (i % 3) ** 2, i, -i - 1]);
    const triangles = T.delaunayTriangles(multiPoint(sites, { srid: 3857 })).normalize();
    expect([triangles.srid, String(triangles.geometryN(0))]).toEqual([
      3857,
      "POLYGON ZM ((0 0 0 -1, 2 4 2 -3, 1 1 1 -2, 0 0 0 -1))",
    ]);
    expect(String(T.delaunayTriangles(readWKT("MULTIPOINT M (0 0 5, EMPTY, 1 0 6, 0 1 7)")).geometryN(0))).toBe(
      "POLYGON M ((0 0 5, 1 0 6, 0 1 7, 0 0 5))",
    );
    expect(String(T.delaunayTriangles(readWKT("POINT Z EMPTY")))).toBe("GEOMETRYCOLLECTION Z EMPTY");
  });
});

/** Spikes of very different lengths, so that its edges cut across many Delaunay edges. */
function star(below, count) {
  const ring = Array.from({ length: count }, (_, i) => {
    const [radius, angle] = [1.5 ** below(12), (2 * Math.PI * i) / count];
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
  return polygon([[...ring, ring[0]]]);
}

describe("triangulate", () => {
  function expectFilled(area) {
    const triangles = T.triangulate(area);
    expectDelaunay(triangles, area);
    expect(places(triangles)).toEqual(places(area));
  }

  test.each([
    ["holes that touch at a vertex", "(1 1, 4 1, 4 4, 1 1), (4 4, 8 5, 8 8, 4 4), (4 4, 3 8, 1 8, 4 4)"],
    ["a hole that touches a side of the shell", "(5 0, 7 3, 3 3, 5 0)"],
    ["a hole that touches a side of another", "(1 1, 9 1, 9 2, 1 2, 1 1), (5 2, 7 6, 3 6, 5 2)"],
    ["repeated vertices, and some in line", "(2 2, 2 2, 4 2, 6 2, 6 6, 6 6, 2 2)"],
  ])("fills a polygon with %s", (_, holes) =>
    expectFilled(readWKT(`POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0), ${holes})`)),
  );

  test("fills polygons on a lattice", () => fc.assert(fc.property(validShapes(8).polygon, expectFilled)));

  test("fills stars, and what lies between tangled lines", () => {
    const below = wholeNumbers(77);
    for (let i = 0; i < 15; i++) {
      expectFilled(star(below, 60));
      const tangle = lineString(Array.from({ length: 25 }, () => [below(30), below(30)]));
      for (const part of T.buffer(tangle, 0.1, { quadrantSegments: 1 }).components())
        if (part.type === "Polygon" && i < 4) expectFilled(part);
    }
  });

  test("gives the triangles of GEOS where there is no tie", () => {
    const area = T.concaveHull(multiPoint(scattered(200, 3)), { ratio: 0.1 });
    const theirs = readWKT(geosShape("ConstrainedDelaunayTriangulation", area));
    expect(String(T.triangulate(area).normalize())).toBe(String(theirs.normalize()));
  });

  test("keeps Z, M and the SRID, repairs what is invalid, and refuses lines", () => {
    const area = readWKT("SRID=4326;MULTIPOLYGON ZM (((0 0 1 2, 0 3 3 4, 3 0 5 6, 0 0 1 2)), EMPTY)");
    expect(T.triangulate(area).geometryN(0).equalsNormalized(area.geometryN(0))).toBe(true);
    expect(T.triangulate(area).srid).toBe(4326);
    expect(T.triangulate(readWKT("POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))")).area).toBe(2);
    expect(T.triangulate(readWKT("POLYGON ((0 0, 1 1, 2 2, 0 0))")).isEmpty).toBe(true);
    expect(thrownBy(() => T.triangulate(readWKT("LINESTRING (0 0, 1 0, 1 1)"))).code).toBe("WRONG_TYPE");
  });
});

describe("concaveHull", () => {
  function expectCovering(geometry) {
    for (const options of [{ ratio: 0 }, { ratio: 0, allowHoles: true }, { ratio: 0.3, allowHoles: true }]) {
      const hull = T.concaveHull(geometry, options);
      expect([T.validate(hull), T.covers(hull, geometry)]).toEqual([undefined, true]);
    }
    expect(T.equalsTopologically(T.concaveHull(geometry, { ratio: 1 }), T.convexHull(geometry))).toBe(true);
  }

  test.each(siteSets(8))("of %s is valid, and covers it", (_, sets) => {
    for (const set of sets) expectCovering(multiPoint(set));
  });

  test("covers lines and polygons, even where they cross", () => {
    const { multiLine } = shapes(gridOrdinate(20), "XY", { maxVertices: 6, empties: false });
    const overlapping = fc
      .array(validShapes(20, 10).simple, { minLength: 1, maxLength: 4 })
      .map((parts) => geometryCollection(parts));
    fc.assert(fc.property(fc.oneof(multiLine.filter(T.isValid), overlapping), expectCovering));
  });

  test("at its tightest, is the polygon that it was given", () => {
    const area = readWKT(
      "POLYGON Z ((0 0 1, 9 0 2, 9 9 3, 7 9 4, 7 2 5, 5 2 6, 5 9 7, 0 9 8, 0 0 1), (1 1 0, 1 7 0, 3 7 0, 3 1 0, 1 1 0))",
    );
    expect(T.concaveHull(area, { ratio: 0, allowHoles: true }).equalsNormalized(area)).toBe(true);
    expect(T.concaveHull(area.withSRID(3857), { ratio: 0 })).toMatchObject({ area: 67, srid: 3857 });
  });

  test.each([
    [0.05, false],
    [0.2, false],
    [0.2, true],
    [0.6, true],
  ])("is that of GEOS at a ratio of %d, with holes %s", (ratio, allowHoles) => {
    const sites = multiPoint(scattered(900, 5).filter(([x, y]) => Math.hypot(x - 50, y - 50) > 30));
    const theirs = readWKT(geosShape("ConcaveHull", sites, ratio, Number(allowHoles)));
    expect(T.concaveHull(sites, { ratio, allowHoles }).area).toBeCloseTo(theirs.area, 8);
  });

  test.each([undefined, {}, { ratio: -0.1 }, { ratio: 2 }, { ratio: "0.5" }, { ratio: 0, allowHoles: 1 }])(
    "refuses the options %j",
    (options) => expect(thrownBy(() => T.concaveHull(multiPoint([]), options)).code).toBe("INVALID_ARGUMENT"),
  );
});

test("a vertex that is not finite is refused", () => {
  const area = polygon([
    [
      [0, 0],
      [1, 0],
      [Number.NaN, 1],
      [0, 0],
    ],
  ]);
  for (const operation of [T.delaunayTriangles, T.triangulate, T.voronoiPolygons, T.concaveHull])
    expect(thrownBy(() => operation(area, { ratio: 0 })).code).toBe("NON_FINITE");
});
