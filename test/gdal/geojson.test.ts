// Every option of GDAL's two GeoJSON drivers that changes the structure of a file.
import { readFeatureStream, readFeatures, readWKT, writeFeatures } from "@planimeter/io";
import { expect, it } from "vitest";
import { convertByGDAL } from "./ogr.js";

const FEATURES = [
  { geometry: readWKT("SRID=4326;POINT Z (4.5 52.25 3)"), properties: { name: 'a "FeatureCollection"]},', code: 7 } },
  { geometry: readWKT("SRID=4326;POLYGON ((0 0, 4 0, 4 4, 0 0))"), properties: { name: "two\nlines", code: 8 } },
  { geometry: null, properties: { name: "é", code: 9 } },
];
const SOURCE = writeFeatures(FEATURES, { format: "geojson" });

const essentials = (features) => features.map(({ geometry, properties }) => [geometry, properties.name]);
const creating = (options) => options.flatMap((option) => ["-lco", option]);

function byGDAL(driver, options, source = SOURCE) {
  return convertByGDAL(source, "geojson", driver === "GeoJSON" ? "geojson" : "geojsonl", [
    "-f",
    driver,
    "-noNativeData",
    ...options,
  ]);
}

/** The features, which are the same read whole and as a stream, and what is said to be left out. */
async function read(text) {
  const [features, said] = [[], []];
  const chunks = text.match(/[\s\S]{1,7}/g);
  for await (const feature of readFeatureStream(chunks, { onLoss: (message) => said.push(message) }))
    features.push(feature);
  expect(features).toEqual(readFeatures(text));
  return { features, said: said.join("\n") };
}

const NATIVE = ['NATIVE_DATA={"licence":{"features":[1]}}', "NATIVE_MEDIA_TYPE=application/vnd.geo+json"];

// A collection's name only repeats the file's, and so is passed over without a word.
it.each([
  [[], []],
  [["WRITE_NAME=NO"], []],
  [["RFC7946=YES"], []],
  [["DESCRIPTION=Wells"], ["description"]],
  [NATIVE, ["licence"]],
  [["COORDINATE_PRECISION=2"], []],
  [["SIGNIFICANT_FIGURES=4"], []],
])("we read GeoJSON with %j, and say that %j are left out", async (options, members) => {
  const { features, said } = await read(byGDAL("GeoJSON", creating(options)));
  expect(essentials(features)).toEqual(essentials(FEATURES));
  expect(said.match(/(?<=")\w+(?=")/g) ?? []).toEqual(members);
});

it.each([[[]], [["RS=YES"]], [["COORDINATE_PRECISION=2"]], [["SIGNIFICANT_FIGURES=4"]]])(
  "we read GeoJSONSeq with %j",
  async (options) => {
    const { features, said } = await read(byGDAL("GeoJSONSeq", creating(options)));
    expect([essentials(features), said]).toEqual([essentials(FEATURES), ""]);
  },
);

it.each([
  ["GeoJSON", ["ID_FIELD=code"], [7, 8, 9]],
  ["GeoJSON", ["ID_FIELD=code", "ID_TYPE=String"], ["7", "8", "9"]],
  ["GeoJSON", ["ID_GENERATE=YES", "ID_TYPE=Integer"], [0, 1, 2]],
  ["GeoJSONSeq", ["ID_FIELD=code", "ID_TYPE=Integer"], [7, 8, 9]],
  ["GeoJSONSeq", ["ID_FIELD=code", "ID_TYPE=String"], ["7", "8", "9"]],
])("%s with %j has the ids %j", async (driver, options, ids) => {
  expect((await read(byGDAL(driver, creating(options)))).features.map(({ id }) => id)).toEqual(ids);
});

it("WRITE_BBOX gives each feature its box", async () => {
  const { features } = await read(byGDAL("GeoJSON", creating(["WRITE_BBOX=YES"])));
  expect(features.map(({ bbox }) => bbox)).toEqual([[4.5, 52.25, 3, 4.5, 52.25, 3], [0, 0, 4, 4], undefined]);
});

it("WRITE_NON_FINITE_VALUES gives NaN and infinities", async () => {
  const source = '{"type":"Feature","geometry":null,"properties":{"a":NaN,"b":Infinity,"c":-Infinity}}';
  const { features } = await read(byGDAL("GeoJSON", creating(["WRITE_NON_FINITE_VALUES=YES"]), source));
  expect(features[0].properties).toEqual({ a: Number.NaN, b: Infinity, c: -Infinity });
});

it.each([
  ["YES", 185, "MULTILINESTRING ((175 0, 180 0), (-180 0, -175 0))"],
  ["NO", -175, "LINESTRING (175 0, -175 0)"],
])("WRAPDATELINE=%s for a line to %i gives %s", async (choice, east, expected) => {
  const source = `{"type":"LineString","coordinates":[[175,0],[${east},0]]}`;
  const { features } = await read(byGDAL("GeoJSON", creating(["RFC7946=YES", `WRAPDATELINE=${choice}`]), source));
  expect(String(features[0].geometry)).toBe(expected);
});

it.each([
  ["EPSG:28992", 28992],
  ["EPSG:7415", 7415],
  ["EPSG:4258+5773", 4258],
])("the crs that GDAL writes for %s is SRID %i", async (system, srid) => {
  expect((await read(byGDAL("GeoJSON", ["-a_srs", system]))).features[0].geometry.srid).toBe(srid);
});

it("GDAL reads our lines", () => {
  const text = convertByGDAL(writeFeatures(FEATURES, { format: "geojsonl" }), "geojsonl", "geojson", []);
  expect(essentials(readFeatures(text))).toEqual(essentials(FEATURES));
});

it("GDAL's DXF is named", () => {
  expect(() => readFeatures(convertByGDAL(SOURCE, "geojson", "dxf", ["-skipfailures"]))).toThrow("this is DXF");
});
