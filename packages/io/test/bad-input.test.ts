import * as P from "@planimeter/core";
import * as IO from "@planimeter/io";
import fc from "fast-check";
import { expect, test } from "vitest";
import { geometries, gridOrdinate } from "#support/arbitraries";
import { thrownBy } from "#support/errors";

const small = geometries(gridOrdinate(), { maxVertices: 3 });
const formats = [
  ["wkt", (g) => IO.writeWKT(g, { flavor: "ewkt" }), [IO.readWKT]],
  ["wkb", (g) => IO.writeWKB(g, { flavor: "ewkb" }), [IO.readWKB, IO.readWKBHeader]],
  ["twkb", (g) => IO.writeTWKB(g, { bbox: true }), [IO.readTWKB, IO.readTWKBEnvelope, IO.readTWKBIds, IO.readTWKBSize]],
  ["geojson", IO.writeGeoJSON, [IO.readGeoJSON]],
];

function readsOrSaysWhere(read, input) {
  try {
    read(input);
  } catch (error) {
    if (!(error instanceof IO.ParseError && error.offset >= 0 && error.offset <= input.length)) throw error;
    if (typeof input === "string" && !(error.line >= 1 && error.column >= 1) && !error.format.endsWith("wkb"))
      throw error;
  }
}

test.each(formats)("%s cut short is refused with a position", (_, write, [read]) => {
  fc.assert(
    fc.property(small, (g) => {
      const whole = write(g.withSRID(2154));
      for (let end = 0; end < whole.length; end++) {
        const error = thrownBy(() => read(whole.slice(0, end)));
        if (!(error instanceof IO.ParseError && error.offset <= end)) throw error;
      }
    }),
    { numRuns: 25 },
  );
});

test.each(formats)("damaged %s is read or refused with a position", (format, write, readers) => {
  const codes = fc.oneof(fc.nat(8), fc.nat(255), fc.constantFrom(...Buffer.from('()[]{},"-.e09 ZM')));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.array(codes, { maxLength: 2 })), {
    minLength: 1,
    maxLength: 3,
  });
  fc.assert(
    fc.property(small, edits, (g, changes) => {
      const whole = write(g.withSRID(2154));
      const bytes = [...Buffer.from(whole)];
      for (const [at, removed, added] of changes) bytes.splice(at % (bytes.length + 1), removed, ...added);
      const input = typeof whole === "string" ? String.fromCharCode(...bytes) : Uint8Array.from(bytes);
      for (const read of [...readers, IO.readGeometry, (x) => IO.readFeatures(x, { format })])
        readsOrSaysWhere(read, input);
    }),
    { numRuns: 600 },
  );
});

test.each([
  ["wkt", "GEOMETRYCOLLECTION(", "MULTIPOINT(1 2)", ")"],
  ["wkb", "010700000001000000", "010400000000000000", ""],
  ["twkb", "070001", "0400010204", ""],
  ["geojson", '{"type":"GeometryCollection","geometries":[', '{"type":"MultiPoint","coordinates":[]}', "]}"],
])("%s nests at most 256 deep", (format, open, core, close) => {
  const read = (depth) => IO.readGeometry(open.repeat(depth) + core + close.repeat(depth), { format });
  expect(IO.readGeometry(IO.writeFeatures([read(256)], { format }), { format }).type).toBe("GeometryCollection");
  for (const depth of [257, 20_000]) {
    expect(thrownBy(() => read(depth))).toMatchObject({ name: "ParseError", code: "LIMIT_EXCEEDED" });
  }
});

const spot = P.multiPoint([[1, 2]]);
const nonsense = [
  undefined,
  null,
  Symbol("s"),
  "text",
  true,
  1n,
  NaN,
  -1,
  5,
  () => {},
  {},
  Object.create(null),
  [],
  [null],
];

async function onlyGeometryErrors(action) {
  try {
    await action();
  } catch (error) {
    if (!(error instanceof P.GeometryError)) throw error;
  }
}

test.each(Object.entries(IO).filter(([name]) => name !== "ParseError"))(
  "%s throws only GeometryError",
  async (name, exported) => {
    const keys =
      `format expect transform layout flavor decimals trim byteOrder srid nodataZ nodataM precisionModel precision
    precisionZ size bbox ids rightHanded encoding splitCollection hex`.split(/\s+/);
    const format = name === "writeFeatures" ? "geojson" : undefined;
    const options = [...nonsense, ...keys.flatMap((key) => nonsense.map((value) => ({ format, [key]: value })))];
    const inputs = [spot, [spot], Buffer.from(String(spot)), ...formats.map(([, write]) => write(spot))];
    const call = (input, given) => {
      if (/^[a-z]/.test(name)) return exported(input, given);
      return new exported(given)[name.endsWith("Reader") ? "read" : "write"](input);
    };
    for (const input of nonsense) await onlyGeometryErrors(() => call(input, { format }));
    for (const input of inputs) for (const given of options) await onlyGeometryErrors(() => call(input, given));
  },
);

test.each([
  () => new IO.WKBWriter({ flavor: "ewkt", srid: 1 }),
  () => new IO.WKBWriter({ transform: 1 }),
  () => new IO.WKTWriter({ transform: 1 }),
  () => new IO.TWKBWriter({ transform: 1 }),
  () => new IO.GeoJSONWriter({ rightHanded: "yes" }),
  () => new IO.GeoJSONReader({ layout: "Z" }),
  () => IO.writeFeatures([spot], { format: "wkb", hex: "no" }),
  ...[{ bbox: 5 }, { id: {} }, { id: NaN }, { properties: [1] }, { foreignMembers: "a" }].map(
    (members) => () => IO.writeFeatures([{ geometry: spot, ...members }], { format: "geojson" }),
  ),
])("wrong argument %# is refused at once", (action) => expect(thrownBy(action).code).toBe("INVALID_ARGUMENT"));
