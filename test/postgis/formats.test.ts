import { geometryCollection, point } from "@planimeter/core";
import * as IO from "@planimeter/io";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyOrdinate, geometries, gridOrdinate, moderateOrdinate } from "#support/arbitraries";
import { connect, select } from "./server.js";

const client = await connect();
await IO.registerPostgresTypes(client);
const ask = (expression, ...values) => select(client, expression, ...values);
const hex = (bytes) => Buffer.from(bytes).toString("hex").toUpperCase();
const ewkb = (g) => IO.writeHexWKB(g, { flavor: "ewkb" });

const RING = "(0 0, 400 0, 400 400, 0 400, 0 0)";
const SHAPES = [
  ..."POINT LINESTRING POLYGON MULTIPOINT MULTILINESTRING MULTIPOLYGON GEOMETRYCOLLECTION"
    .split(" ")
    .map((type) => `${type} EMPTY`),
  "POINT (2.5 -2.5)",
  "LINESTRING (0.125 1, 0.126 1, 150.5 -250.5, 150.5 -250.5, 1234.5678 9)",
  `POLYGON (${RING}, (1 1, 1 2, 2 2, 1 1))`,
  "MULTIPOINT ((1 2), (1 2), (-300 400))",
  "MULTIPOINT (EMPTY, (1 2))",
  "MULTIPOINT (EMPTY)",
  "MULTILINESTRING ((1 2, 3 4), (3 4, 500 600))",
  "MULTILINESTRING ((1 2, 3 4), EMPTY)",
  `MULTIPOLYGON ((${RING}), ((5 5, 6 5, 6 6, 5 5)))`,
  `MULTIPOLYGON (EMPTY, (${RING}))`,
  "GEOMETRYCOLLECTION (POINT (1 2), LINESTRING (3 4, 500 600))",
  "GEOMETRYCOLLECTION (POINT EMPTY, POINT (1 2), POLYGON EMPTY)",
  "GEOMETRYCOLLECTION (POINT EMPTY, GEOMETRYCOLLECTION EMPTY)",
  "GEOMETRYCOLLECTION (POINT (7 8), GEOMETRYCOLLECTION (MULTIPOINT ((1 2)), GEOMETRYCOLLECTION (POINT (-3 4))))",
];
const CASES = SHAPES.flatMap((text) =>
  ["XY", "XYZ", "XYM", "XYZM"].map((layout) => [text, layout, IO.readWKT(text).withLayout(layout, { z: 1.25, m: -7 })]),
);
const withSRID = (shapes) => fc.tuple(shapes, fc.constantFrom(0, 4326, 3857)).map(([g, srid]) => g.withSRID(srid));

function withoutEmptyParts(g) {
  if (g.isEmpty) return IO.readWKT(`${g.type} EMPTY`).withLayout(g.layout);
  return g.type === "GeometryCollection" ? geometryCollection([...g].map(withoutEmptyParts)) : g;
}

async function checkEWKB(g) {
  const value = IO.postgresValue(g);
  expect(await ask("$1::geometry", value)).toEqual(g);
  expect(await ask("$1::geometry::text", value)).toBe(ewkb(g));
  const big = await ask("ST_AsEWKB($1::geometry, 'XDR')", value);
  expect(hex(big)).toBe(IO.writeHexWKB(g, { flavor: "ewkb", byteOrder: "big" }));
  expect(IO.readWKB(big)).toEqual(g);
  expect(await ask("ST_GeomFromWKB($1, $2)::text", IO.writeWKB(g), g.srid)).toBe(ewkb(g));
  // ST_AsBinary, unlike ST_AsEWKB, drops the members of a collection that holds only empties.
  expect(hex(await ask("ST_AsBinary($1::geometry)", value))).toBe(IO.writeHexWKB(withoutEmptyParts(g)));
}

async function checkEWKT(g) {
  expect(await ask("ST_GeomFromEWKT($1)::text", IO.writeWKT(g, { flavor: "ewkt" }))).toBe(ewkb(g));
  const value = IO.postgresValue(g);
  // ST_AsEWKT shows Z only by a third number, so an empty geometry loses it. ST_AsText has a tag.
  const shown = g.isEmpty && g.hasZ ? g.withLayout("XY") : g;
  expect(ewkb(IO.readWKT(await ask("ST_AsEWKT($1::geometry, 30)", value)))).toBe(ewkb(shown));
  expect(ewkb(IO.readWKT(await ask("ST_AsText($1::geometry, 30)", value)))).toBe(ewkb(g.withSRID(0)));
}

async function checkTWKB(g, options) {
  const { precision, precisionZ, precisionM, size, bbox } = options;
  const settings = [precision, precisionZ, precisionM, size, bbox];
  const theirs = await ask("ST_AsTWKB($1::geometry, $2, $3, $4, $5, $6)", IO.postgresValue(g), ...settings);
  const ours = IO.writeTWKB(g, options);
  expect(hex(ours), `${g} ${JSON.stringify(options)}`).toBe(hex(theirs));
  expect(ewkb(IO.readTWKB(theirs)), `${g} ${JSON.stringify(options)}`).toBe(
    await ask("ST_GeomFromTWKB($1)::text", ours),
  );
}

describe.each(CASES)("%s as %s", (_text, _layout, g) => {
  test("EWKB", async () => {
    for (const srid of [0, 4326]) await checkEWKB(g.withSRID(srid));
  });
  test("EWKT", async () => {
    for (const srid of [0, 4326]) await checkEWKT(g.withSRID(srid));
  });
  test("TWKB", async () => {
    for (const precision of [0, 2, 7, -2])
      for (const size of [false, true])
        for (const bbox of [false, true]) await checkTWKB(g, { precision, precisionZ: 1, precisionM: 3, size, bbox });
  });
});

describe("generated geometries", () => {
  const twkbOptions = fc.record({
    precision: fc.integer({ min: -7, max: 7 }),
    precisionZ: fc.integer({ min: 0, max: 7 }),
    precisionM: fc.integer({ min: 0, max: 7 }),
    size: fc.boolean(),
    bbox: fc.boolean(),
  });

  test("EWKB", () => fc.assert(fc.asyncProperty(withSRID(geometries(anyOrdinate)), checkEWKB)));
  test("EWKT", () => fc.assert(fc.asyncProperty(withSRID(geometries(moderateOrdinate)), checkEWKT)));
  test("TWKB", () => fc.assert(fc.asyncProperty(geometries(moderateOrdinate), twkbOptions, checkTWKB)));
  test("TWKB with repeated vertices", () =>
    fc.assert(fc.asyncProperty(geometries(gridOrdinate(1)), twkbOptions, checkTWKB)));
});

test.each([
  "MULTIPOINT ((1 2), (3 4), (5 6))",
  "MULTIPOINT Z ((1 2 3), (3 4 5), (5 6 7))",
  "MULTILINESTRING ((1 2, 3 4), (5 6, 7 8), (0 0, 1 1))",
  `MULTIPOLYGON ((${RING}), (${RING}), (${RING}))`,
  `GEOMETRYCOLLECTION (POINT (1 2), LINESTRING (3 4, 5 6), POLYGON (${RING}))`,
])("TWKB ids of %s", async (text) => {
  const g = IO.readWKT(text);
  const ids = [1n, -300n, 2n ** 31n - 1n];
  for (const flag of [false, true]) {
    const call = "ST_AsTWKB($1::geometry[], $2::bigint[], 1, 2, 3, $3, $3)";
    const theirs = await ask(call, IO.postgresValue([...g]), ids, flag);
    const options = { precision: 1, precisionZ: 2, precisionM: 3, size: flag, bbox: flag, ids };
    expect(hex(IO.writeTWKB(g, options))).toBe(hex(theirs));
    expect(IO.readTWKBIds(theirs)).toEqual(ids);
    expect(await ask("ST_GeomFromTWKB($1)", IO.writeTWKB(g, options))).toEqual(g);
  }
});

// PostGIS keeps its scale as a 32-bit float, which holds no negative power of ten exactly.
test.each([
  [150, -2, 200, 100],
  [-250, -2, -300, -200],
  [20_000_004.9, -1, 20_000_000, 20_000_010],
])("TWKB of %d at precision %d is %d, where PostGIS has %d", async (x, precision, ours, theirs) => {
  const g = point([x, 0]);
  expect(IO.readTWKB(IO.writeTWKB(g, { precision })).x).toBe(ours);
  expect(IO.readTWKB(await ask("ST_AsTWKB($1::geometry, $2)", IO.postgresValue(g), precision)).x).toBe(theirs);
  expect(Math.round(x * Math.fround(10 ** precision)) * 10 ** -precision).toBe(theirs);
});

test("TWKB ids keep 64 bits, where ST_AsTWKB keeps the low 32", async () => {
  const g = IO.readWKT("MULTIPOINT ((1 2), (3 4))");
  const ids = [2n ** 62n + 5n, 2n ** 31n];
  const theirs = await ask("ST_AsTWKB($1::geometry[], $2::bigint[])", IO.postgresValue([...g]), ids);
  expect(IO.readTWKBIds(theirs)).toEqual(ids.map((id) => BigInt.asIntN(32, id)));
  const ours = IO.writeTWKB(g, { ids });
  expect(IO.readTWKBIds(ours)).toEqual(ids);
  expect(await ask("ST_GeomFromTWKB($1)", ours)).toEqual(g);
});
