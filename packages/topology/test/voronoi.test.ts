import { Envelope, multiPoint } from "@planimeter/core";
import { Circumcentre, orient } from "@planimeter/core/internal";
import { readWKT } from "@planimeter/io";
import { isValid, voronoiPolygons } from "@planimeter/topology";
import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";
import { geosShape } from "#support/geos";
import { exactCircumcentre } from "../../core/src/numeric/equidistant.js";
import { edgesOf, scattered, siteSets } from "./site-sets.js";

function expectTiling(sites, extent) {
  const { geometries: cells, envelope } = voronoiPolygons(multiPoint(sites), { extent });
  const { minX, minY, maxX, maxY, width, height } = extent ?? envelope;
  expect([cells.length, cells.every(isValid)]).toEqual([sites.length, true]);

  // Valid cells that pair off along their edges, but for those on the rectangle, have no gap or overlap.
  const distinct = [...new Map(cells.map((cell, i) => [String(sites[i]), cell])).values()];
  const isOnSide = ({ from, to }) =>
    (from.x === to.x && [minX, maxX].includes(to.x)) || (from.y === to.y && [minY, maxY].includes(to.y));
  expect(edgesOf(distinct).outer.filter((edge) => !isOnSide(edge))).toEqual([]);
  expect(distinct.reduce((sum, { area }) => sum + area, 0) / (width * height)).toBeCloseTo(1, 9);

  const slack = 1e-12 * Math.max(...sites.flat().map(Math.abs), width, height);
  const strays = cells.flatMap((cell, i) =>
    cell
      .toCoordinates()
      .filter((vertex) => sites.some((other) => vertex.distance(other) < vertex.distance(sites[i]) - slack)),
  );
  expect(strays).toEqual([]);
}

test.each(siteSets(8))("the cells of %s tile the extent, each nearest to its own site", (_, sets) => {
  for (const sites of sets) {
    expectTiling(sites);
    // Both pass through sites, and the second leaves some out.
    for (const extent of [new Envelope(sites), new Envelope(sites.slice(0, 3))])
      if (extent.width > 0 && extent.height > 0) expectTiling(sites, extent);
  }
});

test.each(siteSets(2))("the centres of circles through %s are correctly rounded", (_, sets) => {
  const centre = new Circumcentre();
  for (const sites of sets) {
    for (let i = 3; i <= sites.length; i++) {
      const corners = sites.slice(i - 3, i).flat();
      if (orient(...corners) === 0) continue;
      centre.find(...corners);
      expect([centre.x + 0, centre.y + 0]).toEqual(exactCircumcentre(corners));
    }
  }
});

test.each([11, 45, 49])("the %d sharp cells of a circle far from the origin are not left with spikes", (count) => {
  const angles = Array.from({ length: count }, (_, i) => (2 * Math.PI * i) / count);
  for (const y of [1000, 2000]) expectTiling(angles.map((angle) => [Math.cos(angle), y + Math.sin(angle)]));
});

test("mending one of very many sharp cells does not spread to the rest", () => {
  const angles = Array.from({ length: 4000 }, (_, i) => (2 * Math.PI * i) / 4000);
  const cells = voronoiPolygons(multiPoint(angles.map((angle) => [1000 + Math.cos(angle), 1000 + Math.sin(angle)])));
  expect(cells.geometries.every((cell) => isValid(cell) && cell.area > 0.007)).toBe(true);
  expect(cells.area).toBeCloseTo(36, 9);
});

test("the cells of a grid are rectangles", () => {
  const sites = Array.from({ length: 100 }, (_, i) => [0.1 * (i % 10), 0.3 * Math.floor(i / 10)]);
  expect(voronoiPolygons(multiPoint(sites)).geometries.every((cell) => cell.isRectangle)).toBe(true);
});

test("the cells are those of GEOS", () => {
  const sites = multiPoint(scattered(200, 9));
  const areas = ({ geometries }) => geometries.map(({ area }) => area.toFixed(6)).sort();
  expect(areas(voronoiPolygons(sites))).toEqual(areas(readWKT(geosShape("VoronoiDiagram", sites, 0, 0, 0))));
});

test("each site has its cell: a repeated one, an empty one, and one far outside", () => {
  const sites = readWKT("SRID=3857;MULTIPOINT Z (1 3 7, EMPTY, 3 1 7, 1 3 8, 90 90 7)");
  const cells = voronoiPolygons(sites, { extent: new Envelope(0, 4, 0, 4) });
  const [upper, lower] = ["POLYGON ((0 0, 0 4, 4 4, 0 0))", "POLYGON ((0 0, 4 4, 4 0, 0 0))"];
  expect(cells.geometries.map((cell) => String(cell.normalize()))).toEqual([
    upper,
    "POLYGON EMPTY",
    lower,
    upper,
    "POLYGON EMPTY",
  ]);
  expect(cells.srid).toBe(3857);
});

test("one site has the whole extent, and none have no cells", () => {
  const [one, none] = ["POINT (5 5)", "MULTIPOINT EMPTY"].map((text) => readWKT(text)).map(voronoiPolygons);
  expect([one.envelope.toBBox(), one.area, none.numGeometries]).toEqual([[4, 4, 6, 6], 4, 0]);
});

test.each([[[0, 0, 1, 1]], [new Envelope()], [new Envelope(0, 1, 2, 2)], [new Envelope(0, Infinity, 0, 1)]])(
  "the extent %s is refused",
  (extent) => expect(thrownBy(() => voronoiPolygons(multiPoint([[0, 0]]), { extent })).code).toBe("INVALID_ARGUMENT"),
);
