import { point } from "@planimeter/core";
import { reproject, reprojection } from "@planimeter/geodesy";
import { readWKT, writeWKT } from "@planimeter/io";
import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";

const at = (x, y) => point([x, y], { srid: 4326 });
const UTM_31_WKT =
  'PROJCS["UTM 31N",GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]],PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",0],PARAMETER["central_meridian",3],PARAMETER["scale_factor",0.9996],PARAMETER["false_easting",500000],PARAMETER["false_northing",0],UNIT["metre",1],AUTHORITY["EPSG","32631"]]';

test.each([
  [3857, at(180, 0), [6378137 * Math.PI, 0], 3857],
  ["epsg:32731", at(3, 0), [500_000, 10_000_000], 32731],
  [UTM_31_WKT, at(3, 0), [500_000, 0], 32631],
  ["+proj=eqc +R=1000", at(90, 45), [500 * Math.PI, 250 * Math.PI], 0],
])("to %s", (crs, from, [x, y], srid) => {
  expect(reproject(from, crs)).toMatchObject({ x: expect.closeTo(x, 5), y: expect.closeTo(y, 5), srid });
});

test("Z, M, structure and closure survive a round trip", () => {
  const shape = readWKT(
    "SRID=4326;GEOMETRYCOLLECTION ZM (POINT ZM EMPTY, POLYGON ZM ((4 52 1 2, 5 52 3 4, 5 53 5 6, 4 52 1 8)))",
  );
  const there = reproject(shape, 32631);
  expect(there.getOrdinates("m")).toEqual(shape.getOrdinates("m"));
  expect(reproject(there, 4326).equalsExact(shape, 1e-11)).toBe(true);
});

test("readers and writers reproject on the way", () => {
  const read = readWKT("POINT (3 0)", { transform: reprojection(32631, { from: 4326 }) });
  expect(writeWKT(read, { flavor: "ewkt", decimals: 6, transform: reprojection(4326) })).toBe("SRID=4326;POINT (3 0)");
});

test.each([
  [() => reproject(at(0, 0), 99999), "UNKNOWN_CRS", /EPSG:99999 .* WKT or PROJ string/],
  [() => reproject(point([0, 0]), 3857), "UNKNOWN_CRS", /no SRID/],
  [() => reprojection("+proj=nonsense"), "UNKNOWN_CRS", /nonsense/],
  [() => reproject(at(0, 90), 3857), "TRANSFORM_FAILED", /\(0, 90\)/],
  [() => reproject(at(93, 0), 32631), "TRANSFORM_FAILED", /EPSG:32631/],
  [() => reproject(at(35, 139), 3857), "NOT_GEOGRAPHIC", /swapped/],
  [() => reproject(at(0, 0), null), "INVALID_ARGUMENT", /to must be/],
])("%s fails", (action, code, message) => {
  expect(thrownBy(action)).toMatchObject({ code, message: expect.stringMatching(message) });
});
