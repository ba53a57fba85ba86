import * as P from "@planimeter/core";
import {
  readFeatures,
  readGeometry,
  readWKB,
  readWKBHeader,
  readWKT,
  WKBWriter,
  writeFeatures,
  writeHexWKB,
  writeWKB,
} from "@planimeter/io";
import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";

const [TWO, FOUR, NONE] = ["0000000000000040", "0000000000001040", "0000000000000000"];
const HEX = `0101000000${TWO}${FOUR}`;
const BIG = "000000000140000000000000004010000000000000";
const spot = P.point([2, 4]);

test.each([
  [{}, HEX],
  [{ byteOrder: "big" }, BIG],
  [{ flavor: "ewkb" }, `010100002009000000${TWO}${FOUR}`],
  [{ flavor: "ewkb", srid: false }, HEX],
  [{ srid: 0 }, HEX],
  [{ srid: 5, layout: "XYZ" }, `01010000A005000000${TWO}${FOUR}${NONE}`],
  [{ layout: "XYZM", nodataZ: 4, nodataM: 2 }, `01B90B0000${TWO}${FOUR}${FOUR}${TWO}`],
])("writes with %j", (options, hex) => expect(writeHexWKB(spot.withSRID(9), options)).toBe(hex));

test.each([
  ["POINT (1.2 2.7)", "POINT (1 3)"],
  ["POINT M (1.2 2.7 5.9)", "POINT M (1 3 6)"],
  ["LINESTRING ZM (1.2 2.7 3.1 5.9, 0 0 0 0)", "LINESTRING ZM (1 3 3 6, 0 0 0 0)"],
  ["LINEARRING (0 0, 1 0, 1 1, 0 0)", "LINESTRING (0 0, 1 0, 1 1, 0 0)"],
])("a precision model rounds every ordinate of %s", (text, expected) => {
  expect(String(readWKB(writeWKB(readWKT(text), { precisionModel: new P.PrecisionModel(1) })))).toBe(expected);
});

test("reads every container", () => {
  const padded = Uint8Array.from([9, ...writeWKB(spot), 9]);
  const views = [padded.subarray(1, 22), new DataView(padded.buffer, 1, 21), padded.buffer.slice(1, 22)];
  for (const input of [...views, `\\x${HEX}`, ` 0X${HEX}\n`]) expect(readWKB(input)).toEqual(spot);
});

test("the byte order may change from member to member", () => {
  expect(String(readWKB(`010400000002000000${BIG}${HEX}`))).toBe("MULTIPOINT ((2 4), (2 4))");
});

test("only the outermost geometry carries the SRID", () => {
  expect(writeHexWKB(P.multiPoint([spot]), { srid: 9 })).toBe(`01040000200900000001000000${HEX}`);
});

test.each([
  ["MySQL", `e6100000${HEX}`, 4326],
  ["MySQL with SRID 0", `00000000${HEX}`, 0],
  ["MySQL with an SRID that spells GP", `47500000${HEX}`, 20551],
  ["GeoPackage", `47500001e6100000${HEX}`, 4326],
  ["big-endian GeoPackage", `47500000000010e6${BIG}`, 4326],
  ["GeoPackage with SRID -1", `47500001ffffffff${HEX}`, 0],
  ["GeoPackage with an SRID that spells a type", `4750000301010000${TWO}${TWO}${FOUR}${FOUR}${HEX}`, 257],
])("unwraps %s", (_, hex, srid) => {
  expect(readWKB(hex)).toEqual(spot.withSRID(srid));
  expect(readGeometry(Buffer.from(hex, "hex"))).toEqual(spot.withSRID(srid));
  expect(readWKBHeader(hex)).toEqual({ type: "Point", layout: "XY", srid });
});

test("a big-endian point that starts like a MySQL value is still a point", () => {
  const odd = P.point([2 ** -1007, 1]);
  expect(readWKB(writeWKB(odd, { byteOrder: "big" }))).toEqual(odd);
  const run = writeFeatures([odd, spot], { format: "wkb", byteOrder: "big" });
  expect(readFeatures(run).map((f) => f.geometry)).toEqual([odd, spot]);
});

test.each([readWKB, readWKBHeader])("a wrapper and its EWKB must agree on the SRID", (read) => {
  const error = thrownBy(() => read(`e6100000${writeHexWKB(spot, { srid: 9 })}`));
  expect(error).toMatchObject({ name: "ParseError", code: "SRID_MISMATCH", offset: 4 });
});

test.each([
  [`0001e6100000${TWO}${FOUR}${TWO}${FOUR}7c01000000${TWO}${FOUR}fe`, /SpatiaLite.*AsBinary/],
  [`e6100000010c${TWO}${FOUR}`, /SQL Server.*STAsBinary/],
  [`${HEX}00`, /offset 21.*1 byte more/],
  ["0102000000ffffffff", /offset 5.*4294967295 points/],
  ["010800000000000000", /CircularString/],
  [`010500000001000000${HEX}`, /expected a LineString/],
  ["010", /even number/],
  ["01zz", /hex digit/],
])("refuses %s", (hex, message) => expect(thrownBy(() => readWKB(hex)).message).toMatch(message));

test("writeInto writes all or nothing", () => {
  const writer = new WKBWriter();
  const target = new Uint8Array(24);
  thrownBy(() => writer.writeInto(spot, target, 4));
  expect(target).toEqual(new Uint8Array(24));
  expect(writer.writeInto(spot, target, 3)).toBe(writer.byteLength(spot));
  expect(target.slice(3)).toEqual(writeWKB(spot));
});
