import { readFileSync } from "node:fs";
import { lineString } from "@planimeter/core";
import { readFeatures, readWKT, toFeatureCollection } from "@planimeter/io";
import fc from "fast-check";
import { feature as toGeoJSON } from "topojson-client";
import { topology } from "topojson-server";
import { expect, test } from "vitest";
import { workspace } from "#support/command";
import { openDataset, writeDataset } from "../src/index.js";

const { path } = workspace();

async function read(value, options) {
  const features = [];
  const text = typeof value === "string" ? value : JSON.stringify(value);
  for await (const feature of await openDataset(new Blob([text]), options)) features.push(feature);
  return features;
}

async function written(features, options) {
  await writeDataset(features, path("plots.topojson"), options);
  return readFileSync(path("plots.topojson"), "utf8");
}

const shapesOf = (features) => features.map(({ geometry }) => String(geometry));
const FEATURES = [
  "POLYGON ((0 0, 4 0, 4 2, 4 4, 0 4, 0 0), (1 1, 1 2, 2 2, 1 1))",
  "MULTIPOLYGON (((4 0, 8 0, 4 4, 4 2, 4 0)), ((1 1, 2 2, 1 2, 1 1)))",
  "MULTILINESTRING ((4 -1, 4 0, 4 2), (7 7, 8 8))",
  "GEOMETRYCOLLECTION (MULTIPOINT ((3 3), (5 6)), LINESTRING (8 8, 7 7))",
  "POINT (0.25 7)",
  null,
].map((wkt, id) => ({ geometry: wkt && readWKT(`SRID=4326;${wkt}`), id, properties: { name: `é"${id}` } }));

test("topojson-client reads what is written, in which shared stretches are kept once", async () => {
  const ours = JSON.parse(await written(FEATURES));
  expect(toGeoJSON(ours, ours.objects.plots)).toEqual(toFeatureCollection(FEATURES));
  const edges = ours.arcs.flatMap((arc) => arc.slice(1).map((end, i) => String([arc[i], end].sort())));
  expect(new Set(edges).size).toBe(edges.length);
});

test.each([undefined, 1000])(
  "topojson-server's output is read as its client reads it, quantized by %s",
  async (steps) => {
    const theirs = topology({ plots: toFeatureCollection(FEATURES) }, steps);
    expect(toFeatureCollection(await read(theirs))).toEqual(toGeoJSON(theirs, theirs.objects.plots));
  },
);

test("any lines come back exactly, however they meet, repeat or turn back", async () => {
  const vertex = fc.tuple(fc.nat(2), fc.nat(1), fc.nat(1));
  const lines = fc.array(fc.array(vertex, { minLength: 2, maxLength: 7 }), { maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(lines, async (list) => {
      const geometries = list.map((vertices) => lineString(vertices));
      expect(shapesOf(await read(await written(geometries)))).toEqual(geometries.map(String));
    }),
    { seed: 3, numRuns: 60 },
  );
});

test("empty geometries, long integers and rounding", async () => {
  const shapes = ["POINT EMPTY", "LINESTRING EMPTY", "POLYGON EMPTY", "GEOMETRYCOLLECTION EMPTY"];
  expect(shapesOf(await read(await written(shapes.map((text) => readWKT(text)))))).toEqual(shapes);
  const given = { geometry: readWKT("LINESTRING (0.26 0, 1 1)"), properties: { key: 2n ** 60n + 1n } };
  const [back] = await read(await written([given], { decimals: 1 }));
  expect([String(back.geometry), back.properties]).toEqual(["LINESTRING (0.3 0, 1 1)", given.properties]);
});

test("features in two systems are refused", async () => {
  const points = [4326, 3857].map((srid) => readWKT(`SRID=${srid};POINT (1 2)`));
  await expect(written(points)).rejects.toMatchObject({ code: "SRID_MISMATCH" });
});

const TWO_LAYERS = {
  arcs: [
    [
      [0, 0, 5],
      [2, 1, 6],
    ],
    [
      [9, 9],
      [0, 0],
    ],
  ],
  objects: {
    path: { type: "LineString", arcs: [-1] },
    specks: { type: "GeometryCollection", properties: { year: 2020 }, geometries: [{ type: "Polygon", arcs: [[1]] }] },
  },
  transform: { scale: [10, 1], translate: [1, 0] },
  type: "Topology",
};

test("objects are layers, wherever the type stands and however the bytes come", async () => {
  const bytes = [...Buffer.from(JSON.stringify(TWO_LAYERS, null, 1))].map((byte) => Buffer.of(byte));
  expect(await openDataset(bytes)).toMatchObject({ format: "topojson", layers: ["path", "specks"] });
  expect(shapesOf(await read(TWO_LAYERS, { layer: "path" }))).toEqual(["LINESTRING Z (21 1 6, 1 0 5)"]);
  const said = [];
  const specks = await read(TWO_LAYERS, { layer: "specks", onLoss: (message) => said.push(message) });
  expect(shapesOf(specks)).toEqual(["POLYGON ((91 9, 91 9, 91 9, 91 9))"]);
  expect(said).toEqual(['the member "properties" of a layer is left out']);
});

test("GeoJSON that only mentions TopoJSON's names is still GeoJSON", async () => {
  const text = '{"note":"\\"type\\":\\"Topology\\"{","arcs":{"type":"Topology"},"type":"Point","coordinates":[1,2]}';
  expect(shapesOf(await read(text))).toEqual(["POINT (1 2)"]);
  expect(() => readFeatures(TWO_LAYERS)).toThrow(/this is TopoJSON/);
});

test.each([
  [{ type: "LineString", arcs: [2] }, /one of the 2 arcs, found 2/],
  [{ type: "LineString", arcs: [0.5] }, /one of the 2 arcs/],
  [{ type: "LineString", arcs: [0, 1] }, /gap/],
  [{ type: "Polygon", arcs: [[0]] }, /closed/],
  [{ type: "Point", coordinates: ["1", 2] }, /position/],
  [{ type: "Sphere" }, /"Sphere"/],
])("%j spoils only its own feature", async (bad, message) => {
  const geometries = [bad, { type: "Point", coordinates: [1, 1] }];
  const text = JSON.stringify({ ...TWO_LAYERS, objects: { a: { type: "GeometryCollection", geometries } } });
  const errors = [];
  expect(shapesOf(await read(text, { onInvalid: (error) => errors.push(error) }))).toEqual(["POINT (11 1)"]);
  const offset = text.indexOf(JSON.stringify(bad));
  expect(errors).toMatchObject([{ format: "topojson", offset, message: expect.stringMatching(message) }]);
});

test("a file that is cut short or changed is read or refused with a ParseError", async () => {
  const text = await written(FEATURES);
  await expect(read(text.slice(0, -9))).rejects.toMatchObject({ format: "topojson", code: "UNEXPECTED_END" });
  const tokens = text.split(/(-?[\d.]+|"\w+")/);
  const change = fc.tuple(fc.nat((tokens.length - 3) / 2), fc.constantFrom("null", "-9", "[]", "{}", '"x"', "1e999"));
  for (const [at, token] of fc.sample(change, { seed: 4, numRuns: 200 })) {
    const changed = tokens.with(2 * at + 1, token).join("");
    const outcome = await read(changed, { format: "topojson" }).catch((error) => error);
    expect(Array.isArray(outcome) || outcome.name === "ParseError", changed).toBe(true);
  }
});
