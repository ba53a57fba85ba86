// One dataset through every binary format in turn.
import { readWKT } from "@planimeter/io";
import { describe, expect, test } from "vitest";
import { described, opened, shapesWith, TYPED, TYPED_FIELDS, written } from "#support/datasets";
import { reproject } from "../../geodesy/src/index.js";

const FORMATS = ["parquet", "gpkg", "fgb", "arrow", "shp.zip"];
const gcs = (datum) => `GEOGCS["Survey",DATUM[${datum}],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]]`;
const grid = (datum, meridian) =>
  `PROJCS["Site",${gcs(datum)},PROJECTION["Transverse_Mercator"],PARAMETER["central_meridian",${meridian}],PARAMETER["scale_factor",0.9996],PARAMETER["false_easting",500000],UNIT["metre",1]]`;
const WGS84 = '"WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]';
const SHIFTED = '"Old survey",SPHEROID["Bessel 1841",6377397.155,299.1528128],TOWGS84[500,70,400,0.2,0.05,-2.5,6.5]';
const withHeights = (horizontal) =>
  `COMPD_CS["Site and tide",${horizontal},VERT_CS["Tide",VERT_DATUM["Harbour mark",2005],UNIT["metre",1]]]`;

/** The dataset after each format, and all that was said on the way there. */
async function* stages(start, formats = FORMATS) {
  let features = start;
  for (const format of formats) {
    const { bytes, said } = await written(features, { format });
    const back = await opened(bytes);
    const { fields, srid, definition } = back;
    features = described([...back.features], { fields, srid, definition });
    yield { ...back, said: [...said, ...back.said] };
  }
}

test("Z, M, the system, types, nulls and 64-bit integers pass through the formats with typed fields", async () => {
  const geometry = readWKT(`SRID=2263;${shapesWith("ZM")[6]}`);
  const blank = Object.fromEntries(Object.keys(TYPED).map((name) => [name, null]));
  const rows = [
    { geometry, properties: TYPED },
    { geometry: null, properties: blank },
  ];
  const start = described([...rows], { fields: TYPED_FIELDS });
  for await (const { format, features, fields, srid, said } of stages(start, FORMATS.slice(0, -1))) {
    expect([features, fields.slice(0, TYPED_FIELDS.length), srid, said], format).toMatchObject([
      rows,
      TYPED_FIELDS,
      2263,
      [],
    ]);
    expect(features.map((feature) => feature.geometry?.toString())).toEqual([String(geometry), undefined]);
  }
});

test("a dataset with no features keeps its fields and its system", async () => {
  const fields = TYPED_FIELDS.filter(({ type }) => !["datetime", "json", "binary"].includes(type));
  for await (const stage of stages(described([], { fields, srid: 2263 })))
    expect(stage).toMatchObject({ features: [], fields, srid: 2263, said: [] });
});

describe("a system with no EPSG code", () => {
  test.each([
    ["a projection", grid(WGS84, 7.25), "POINT (510000 5500000)"],
    ["a projection with its own datum shift", grid(SHIFTED, 7.25), "POINT (510000 5500000)"],
    ["degrees with their own datum shift", gcs(SHIFTED), "POINT (7 50)"],
  ])("can be reprojected from every format: %s", async (_, definition, text) => {
    const place = readWKT(text);
    const expected = reproject(place, 4326, { from: definition });
    for await (const stage of stages(described([place], { definition }))) {
      expect(stage.said, stage.format).toEqual([]);
      expect(reproject(place, 4326, { from: stage.definition }).equalsExact(expected, 1e-11), stage.format).toBe(true);
    }
  });

  test.each([
    ["gpkg", 7.25, 0, false],
    ["parquet", 7.25, 0, true],
    ["arrow", 7.25, 0, true],
    ["gpkg", 9, 32632, true],
    ["fgb", 9, 32632, true],
    ["shp.zip", 9, 32632, true],
  ])("keeps its vertical part in %s, or says so", async (format, meridian, srid, isLost) => {
    const definition = withHeights(grid(WGS84, meridian));
    const { value } = await stages(described([readWKT("POINT Z (1 2 3)")], { definition }), [format]).next();
    expect([value.srid, value.said]).toEqual([srid, isLost ? [expect.stringMatching(/vertical part/)] : []]);
    expect(/Harbour mark/.test(value.definition)).toBe(!isLost);
  });
});

test.each(["gpkg", "fgb"])("an empty file that is named .%s is remarked on", async (extension) => {
  const { features, said } = await opened(new File([], `roads.${extension}`));
  expect([features, said]).toEqual([[], [expect.stringMatching(/the file is empty/)]]);
});
