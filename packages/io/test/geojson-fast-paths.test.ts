// The tuned reader and writer against those that go through `JSON.parse` and `JSON.stringify`.
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyOrdinate, geometries, moderateOrdinate } from "#support/arbitraries";
import { readContext } from "../src/common/read-context.js";
import { readBareGeometry } from "../src/geojson/bare-geometry.js";
import { featuresOfOutline, readGeoJSONFeatures, readLifted, readPlainly } from "../src/geojson/reader.js";
import { featureObject, featureText } from "../src/geojson/writer.js";
import { writeGeoJSON, writeWKT } from "../src/index.js";

function outcome(action) {
  try {
    return action();
  } catch (error) {
    return [error.name, error.code, error.message];
  }
}

function reading(read, text, { layout, closeRings } = {}) {
  const said = [];
  const context = readContext({ closeRings, onLoss: (message) => said.push(message) });
  const shown = ({ geometry, ...rest }) => [geometry && writeWKT(geometry, { flavor: "ewkt" }), rest];
  return [outcome(() => read(text, context, layout).map(shown)), said];
}

function expectAlike(text, options) {
  expect(reading(readGeoJSONFeatures, text, options)).toEqual(reading(readPlainly, text, options));
}

test("geometries and features are written alike, errors included", () => {
  fc.assert(
    fc.property(fc.oneof(geometries(anyOrdinate), geometries(moderateOrdinate)), (given) => {
      const geometry = given.withSRID(0);
      expect(outcome(() => writeGeoJSON(geometry))).toEqual(outcome(() => JSON.stringify(geometry)));
      const feature = { geometry: given, id: 7, bbox: [0, 0, 1, 1], properties: { geometry: "é" } };
      expect(outcome(() => featureText(feature, {}))).toEqual(
        outcome(() => JSON.stringify(featureObject(feature, {}))),
      );
    }),
    { numRuns: 500 },
  );
});

const DOCUMENTS = [
  (shape) => shape,
  (shape) => shape,
  ({ type, ...rest }) => ({ ...rest, note: 1, type }),
  (shape) => ({ type: "Feature", properties: { name: "Å", 'a"coordinates': 1 }, geometry: shape }),
  (shape) => ({ type: "Feature", properties: shape, geometry: { type: "LineString", coordinates: 0 } }),
  (shape) => ({ type: "Feature", properties: shape, geometry: shape }),
  (shape) => ({ type: "FeatureCollection", features: [shape, shape], crs: "EPSG:3857" }),
];
const ODDITIES = [
  ...["+1", ".5", "01", "1.", "-", "1.e5", "1E+2", "1e", "1e999", "-0", "NaN", "null", '"1"', "9007199254740993"],
  ...["", "1,2", "[", "]", "[]", ",", "}", "]5", "]}x", "\u00a01", "\f1", "\r\n\t1", "1\0", '"Point"', '"Polygon"'],
  ...['"MultiPoint"', '"LineString"', '"coordin\\u0061tes"', '"coordinates":[[1,2],[3,4]],"coordinates"'],
];

test("texts are read alike, however they are laid out or damaged", () => {
  const text = fc
    .tuple(geometries(moderateOrdinate), fc.constantFrom(...DOCUMENTS), fc.constantFrom(0, 0, 1))
    .map(([geometry, wrap, indent]) => JSON.stringify(wrap(geometry.toJSON()), null, indent));
  const change = fc.option(fc.tuple(fc.nat(), fc.constantFrom(...ODDITIES)), { freq: 3 });
  const options = fc.record(
    { closeRings: fc.boolean(), layout: fc.constantFrom("XY", "XYM", "XYZM") },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(text, change, options, (whole, changed, chosen) => {
      const tokens = whole.split(/([-\d.e]{3,}|"\w+"|\])/);
      if (changed) tokens[1 + 2 * (changed[0] % (tokens.length >> 1))] = changed[1];
      expectAlike(tokens.join(""), chosen);
    }),
    { numRuns: 2000 },
  );
});

test.each(ODDITIES)("%j is read alike in place of a number", (odd) => {
  expectAlike(`{"type":"Point","coordinates":[1,${odd}]}`);
  expectAlike(`{"coordinates":[[0,0],[${odd},2]],"type":"LineString"}`);
});

test("a number that is spelled like an index is not taken for one", () => {
  const properties = '"properties":{"coordinates":[[1,2],[3,4]]}';
  for (const name of ["coordinates", "coordin\\u0061tes"])
    expectAlike(`{"type":"Feature",${properties},"geometry":{"type":"LineString","${name}":0}}`);
});

test("long lines take the fast paths, across windows and growth", () => {
  const line = {
    type: "LineString",
    coordinates: Array.from({ length: 50_000 }, (_, i) => [i < 45e3 ? i / 8 : 1, i % 9, 2]),
  };
  const text = JSON.stringify(line);
  expect(writeGeoJSON(readBareGeometry(text))).toBe(text);
  const spaced = JSON.stringify({ type: "Feature", geometry: line }).replaceAll("]", " ] ");
  expect(writeGeoJSON(readLifted(spaced, readContext({}), undefined, featuresOfOutline)[0].geometry)).toBe(text);
});
