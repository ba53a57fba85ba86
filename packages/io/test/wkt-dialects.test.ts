import { readFeatures, readGeometry, readGeometryStream, readWKT, writeFeatures, writeWKT } from "@planimeter/io";
import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";

const DEF = "http://www.opengis.net/def/crs";

test.each([
  [`<${DEF}/EPSG/0/4326> POINT(50 4)`, "SRID=4326;POINT (4 50)"],
  [`<${DEF}/OGC/1.3/CRS84>Point(4 50)`, "SRID=4326;POINT (4 50)"],
  [` <${DEF}/EPSG/0/28992>\nPOINT (155000 463000)`, "SRID=28992;POINT (155000 463000)"],
  ["<urn:ogc:def:crs:EPSG::31467> LINESTRING M (1 2 7, 3 4 8)", "SRID=31467;LINESTRING M (2 1 7, 4 3 8)"],
  [`<${DEF}/EPSG/0/4979> GEOMETRYCOLLECTION (POINT (50 4 9))`, "SRID=4979;GEOMETRYCOLLECTION (POINT (4 50 9))"],
])("GeoSPARQL's %s", async (text, ewkt) => {
  const expected = readWKT(ewkt);
  expect(readGeometry(text)).toEqual(expected);
  const three = `${text}\nPOINT (1 2)\n${text}`;
  const all = [expected, readWKT("POINT (1 2)"), expected];
  expect(readFeatures(Buffer.from(three)).map(({ geometry }) => geometry)).toEqual(all);
  const streamed = [];
  for await (const geometry of readGeometryStream([...three])) streamed.push(geometry);
  expect(streamed).toEqual(all);
});

test("a system with no EPSG code is said, and readWKT says what takes the prefix", () => {
  const text = "<https://example.org/site-grid> POINT (50 4)";
  const said = [];
  expect(readGeometry(text, { onLoss: (message) => said.push(message) })).toEqual(readWKT("POINT (50 4)"));
  expect(said).toEqual([expect.stringContaining("site-grid")]);
  expect(thrownBy(() => readWKT(text)).message).toMatch(/readGeometry takes GeoSPARQL's prefix/);
});

test.each([
  ["POINT Z (1 2 3)", "POINT (1 2 3)"],
  ["POINT M (1 2 4)", "POINT (1 2 NULL 4)"],
  ["LINESTRING ZM (1 2 NaN 4, 5 6 7 NaN)", "LINESTRING (1 2 NULL 4, 5 6 7 NULL)"],
  ["GEOMETRYCOLLECTION M (MULTIPOINT M ((1 2 4)))", "GEOMETRYCOLLECTION (MULTIPOINT ((1 2 NULL 4)))"],
])("%s is %s for SQL Server, and reads back", (iso, untagged) => {
  const geometry = readWKT(iso);
  expect(writeWKT(geometry.withSRID(4326), { flavor: "sqlserver" })).toBe(untagged);
  expect(writeFeatures([geometry], { format: "sqlserver" })).toBe(`${untagged}\n`);
  expect(readWKT(untagged)).toEqual(geometry);
});

test("SQL Server has no ring type, and no NaN in X or Y", () => {
  const write = (text) => writeWKT(readWKT(text), { flavor: "sqlserver" });
  expect(write("LINEARRING (0 0, 1 0, 1 1, 0 0)")).toBe("LINESTRING (0 0, 1 0, 1 1, 0 0)");
  expect(write("POLYGON Z EMPTY")).toBe("POLYGON EMPTY");
  for (const text of ["POINT (1 NaN)", "LINESTRING (0 0 0, NaN 1 1)", "POINT (1 2 Inf)"])
    expect(thrownBy(() => write(text)).code).toBe("NON_FINITE");
});
