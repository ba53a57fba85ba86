import * as P from "@planimeter/core";
import {
  GeoJSONReader,
  GeoJSONWriter,
  readFeatureStream,
  readFeatures,
  readGeoJSON,
  readGeometry,
  readWKT,
  toFeatureCollection,
  toGeoJSON,
  writeFeatures,
  writeGeoJSON,
} from "@planimeter/io";
import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";

const spot = { type: "Point", coordinates: [7, 8, 9] };
const feature = (more) => ({ type: "Feature", properties: null, geometry: spot, ...more });
const crs = (name) => ({ type: "name", properties: { name } });

test.each([
  [spot, undefined, "POINT Z (7 8 9)"],
  [spot, "XYM", "POINT M (7 8 9)"],
  [spot, "XY", "POINT (7 8)"],
  [feature(), undefined, "POINT Z (7 8 9)"],
  [feature({ geometry: null }), undefined, "GEOMETRYCOLLECTION EMPTY"],
  [
    { type: "FeatureCollection", features: [feature(), feature()] },
    "XY",
    "GEOMETRYCOLLECTION (POINT (7 8), POINT (7 8))",
  ],
])("reads case %#", (object, layout, expected) => {
  for (const input of [object, JSON.stringify(object)]) {
    expect(new GeoJSONReader({ layout }).read(input)).toEqual(readWKT(`SRID=4326;${expected}`));
  }
});

test.each([
  ["EPSG:2154", 2154],
  ["urn:ogc:def:crs:EPSG::2154", 2154],
  ["urn:ogc:def:crs:OGC:1.3:CRS84", 4326],
  ["site grid", 0],
])("the crs %s is SRID %i", (name, srid) => expect(readGeoJSON({ ...spot, crs: crs(name) }).srid).toBe(srid));

test.each([
  ["POINT (1.26 -0.01)", [1.3, 0]],
  ["POINT M (1.26 2 3)", [1.3, 2]],
  ["POINT ZM (1 2 3.33 4.44)", [1, 2, 3.3, 4.4]],
])("rounds %s, and never writes M as Z", (text, coordinates) => {
  expect(toGeoJSON(readWKT(text), { decimals: 1 })).toEqual({ type: "Point", coordinates });
});

test("rings turn only on request", () => {
  const g = readWKT("SRID=4326;POLYGON ((0 0, 0 9, 9 0, 0 0), (1 1, 2 1, 1 2, 1 1))");
  const written = (rightHanded) => readGeoJSON(new GeoJSONWriter({ rightHanded }).write(g));
  expect([undefined, false, true].map(written)).toEqual([g, g, g.reverse()]);
});

test.each(["POINT (NaN 1)", "LINESTRING (0 0, 1 Inf)", "POINT (1 2 Inf)"])("%s has no GeoJSON text", (text) => {
  expect(thrownBy(() => writeGeoJSON(readWKT(text))).code).toBe("NON_FINITE");
  expect(thrownBy(() => writeFeatures([readWKT(text)], { format: "geojson" })).code).toBe("NON_FINITE");
});

test("a Z that is missing from one vertex survives", () => {
  const g = readWKT("SRID=4326;LINESTRING (0 0 NaN, 1 1 1)");
  expect(readGeoJSON(writeGeoJSON(g))).toEqual(g);
});

test.each(["geojson", "geojsonl"])("%s keeps all of a feature", (format) => {
  const features = [
    { geometry: P.point([7, 8], { srid: 2154 }), properties: { n: [2n ** 60n] }, id: 2n ** 61n, bbox: [0, 0, 9, 9] },
    { geometry: P.point([1, 2], { srid: 4326 }), properties: {}, id: "b", foreignMembers: { title: "é" } },
    { geometry: null, properties: { a: null } },
  ];
  expect(readFeatures(writeFeatures(features, { format }))).toEqual(features);
});

test.each([[[0, 0, 1, 1]], [["0", "0", "9", "9"]], [[0, 0, 9, 9, 9]]])("the bbox %j is worked out afresh", (bbox) => {
  const text = writeFeatures([{ geometry: P.point([7, 8]), bbox }], { format: "geojsonl" });
  expect(JSON.parse(text).bbox).toEqual([7, 8, 7, 8]);
});

test("long integers are kept at any depth", () => {
  const depth = 30_000;
  const nested = `${"[9007199254740993,".repeat(depth)}0${"]".repeat(depth)}`;
  let { n } = readFeatures(`{"type":"Feature","geometry":null,"properties":{"n":${nested}}}`)[0].properties;
  for (let i = 1; i < depth; i++) n = n[1];
  expect(n).toEqual([9007199254740993n, 0]);
});

test.each([
  ['{"type":"Point",\n"coordinates":[1,"2"]}', 2, 18, /coordinates\[1\]/],
  ['{"type":"Point",}', 1, 17, /a name/],
  ['{"type":"Circle"}', 1, 9, /"Circle"/],
  [JSON.stringify([spot, { ...spot, crs: crs("EPSG:2154") }]), 1, 1, /SRID/],
])("refuses %s", (text, line, column, message) => {
  for (const read of [readGeoJSON, readGeometry]) {
    expect(thrownBy(() => read(text))).toMatchObject({ line, column, message: expect.stringMatching(message) });
  }
});

test.each([
  ["urn:ogc:def:crs,crs:EPSG::28992,crs:EPSG::5709", 28992],
  ["urn:ogc:def:crs,crs:OGC:1.3:CRS84,crs:EPSG::5773", 4326],
  [
    "http://www.opengis.net/def/crs-compound?1=http://www.opengis.net/def/crs/EPSG/0/4258&2=http://www.opengis.net/def/crs/EPSG/0/5730",
    4258,
  ],
  ["EPSG:2056+5728", 2056],
  ["urn:ogc:def:crs,crs:ESRI::102100,crs:EPSG::5773", 0],
])("the compound crs %s is SRID %i, and the rest is said", (name, srid) => {
  const said = [];
  expect(readGeoJSON({ ...spot, crs: crs(name) }, { onLoss: (message) => said.push(message) }).srid).toBe(srid);
  expect(said).toEqual([expect.stringMatching(srid ? /vertical part/ : /no EPSG code/)]);
});

test("NaN and infinities are read in properties and elevations, and nowhere in strings", async () => {
  const properties = '{"a":NaN,"b":[Infinity,-Infinity,null],"NaN":"NaN","n":9007199254740993}';
  const text = `{"type":"Feature","properties":${properties},"geometry":{"type":"LineString","coordinates":[[0,0,NaN],[1,1,-Infinity]]}}`;
  const expected = {
    geometry: readWKT("SRID=4326;LINESTRING (0 0 NaN, 1 1 -Inf)"),
    properties: { a: Number.NaN, b: [Infinity, -Infinity, null], NaN: "NaN", n: 9007199254740993n },
  };
  expect(readFeatures(text)).toEqual([expected]);
  expect((await readFeatureStream(`[${text}]`).next()).value).toEqual(expected);
  expect(thrownBy(() => readGeoJSON('{"type":"Point","coordinates":[1,NaN]}')).message).toMatch(/column 34.*found NaN/);
});

test("parsed GeoJSON goes in and comes out", () => {
  const features = [
    feature({ id: 7, properties: { a: [1] }, bbox: [0, 0, 9, 9], title: "Well" }),
    feature({ properties: {}, geometry: null }),
  ];
  for (const more of [{}, { crs: crs("urn:ogc:def:crs:EPSG::2154") }]) {
    const collection = { type: "FeatureCollection", ...more, features };
    expect(toFeatureCollection(readFeatures(collection))).toStrictEqual(collection);
  }
  expect(readFeatures(features)).toEqual(readFeatures(JSON.stringify(features)));
  expect(readGeometry(spot, { expect: "Point" }).z).toBe(9);
  expect(thrownBy(() => readGeometry({ type: "Point" })).message).toMatch(/at coordinates/);
  for (const input of [P.point([1, 2]), new Blob([]), [1, 1, 0]])
    expect(thrownBy(() => readGeometry(input)).code).toBe("INVALID_ARGUMENT");
});

test("toFeatureCollection says once that M is left out", () => {
  const said = [];
  toFeatureCollection(Array(2).fill(readWKT("POINT M (1 2 3)")), { onLoss: (message) => said.push(message) });
  expect(said).toEqual([expect.stringMatching(/M values/)]);
});

test("toFeatureCollection takes bare geometries and the writer's options", () => {
  const given = [P.point([1.26, 2]), { geometry: null, id: 2n ** 60n }];
  expect(toFeatureCollection(given, { decimals: 1, transform: (g) => g.withSRID(3857) })).toEqual({
    type: "FeatureCollection",
    crs: crs("urn:ogc:def:crs:EPSG::3857"),
    features: [
      { type: "Feature", properties: {}, geometry: { type: "Point", coordinates: [1.3, 2] } },
      { type: "Feature", id: "1152921504606846976", properties: {}, geometry: null },
    ],
  });
});

test("a long list of short and long features is written whole and in order, and a fault names its place", () => {
  const features = Array.from({ length: 700 }, (_, n) => ({
    geometry: readGeoJSON({ type: "Point", coordinates: [n, 1] }),
    properties: { n, note: "é".repeat(n % 250 === 100 ? 40_000 : 1) },
  }));
  expect(readFeatures(writeFeatures(features, { format: "geojson" })).map(({ properties }) => properties)).toEqual(
    features.map(({ properties }) => properties),
  );
  expect(writeFeatures(features, { format: "wkt" })).toBe(features.map(({ geometry }) => `${geometry}\n`).join(""));
  expect(() => writeFeatures([...features, 7], { format: "geojson" })).toThrow(/feature 700/);
});
