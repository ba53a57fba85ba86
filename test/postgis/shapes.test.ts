// Shapes in metres against PostGIS's geography type.
import { geodesic } from "@planimeter/geodesy";
import { postgresValue, readWKT, registerPostgresTypes } from "@planimeter/io";
import { buffer, densify, simplify, symmetricDifference } from "@planimeter/topology";
import { expect, test } from "vitest";
import { connect, select } from "./server.js";

const client = await connect();
await registerPostgresTypes(client);
const ask = (expression, ...values) => select(client, expression, ...values);
const earth = { metric: geodesic };
const read = (text) => readWKT(`SRID=4326;${text}`);
const STREET = "LINESTRING (9 48, 9.01 48.002, 9.012 48.01)";

// PostGIS buffers in one UTM zone, whose scale is out by up to 0.04% here, so only small shapes can be compared whole.
test.each([
  ["POINT (9 48)", 500, {}, ""],
  [STREET, 30, {}, ""],
  [STREET, 30, { cap: "flat", join: "mitre" }, "endcap=flat join=mitre"],
  [STREET, 30, { cap: "square", join: "bevel" }, "endcap=square join=bevel"],
  ["POLYGON ((9 -48, 9.1 -48, 9.1 -48.1, 9 -48))", -300, {}, ""],
])("the buffer of %s by %d m with %j is that of ST_Buffer", async (text, distance, style, words) => {
  const shape = postgresValue(read(text));
  const theirs = await ask(
    "ST_Buffer($1::geometry::geography, $2::float8, $3::text)::geometry",
    shape,
    distance,
    `quad_segs=32 ${words}`,
  );
  expect(
    symmetricDifference(buffer(read(text), distance, { ...earth, ...style }), theirs).area / theirs.area,
  ).toBeLessThan(0.002);
});

// ST_Distance finds the nearest place on a sphere, so the distances are wide enough for that not to matter.
test.each([
  ["LINESTRING (-0.13 51.5, 13.4 52.5)", 200_000],
  ["LINESTRING (170 -20, -170 -15)", 300_000],
  ["POINT (30 89)", 400_000],
])("the outline round %s is at %d m by ST_Distance", async (text, distance) => {
  const worst = await ask(
    "(SELECT max(abs(ST_Distance(geom::geography, $2::geometry::geography) / $3 - 1)) FROM ST_DumpPoints($1::geometry) WHERE abs(ST_X(geom)) < 180)",
    postgresValue(buffer(read(text), distance, earth)),
    postgresValue(read(text)),
    distance,
  );
  expect(worst).toBeLessThan(0.001);
});

test("a corridor across the antimeridian is valid, and has its area by ST_Area", async () => {
  const line = read("LINESTRING (140 35, -122 38)");
  const corridor = postgresValue(buffer(line, 5000, { ...earth, cap: "flat" }));
  expect(await ask("ST_IsValid($1::geometry)", corridor)).toBe(true);
  const ratio = await ask(
    "ST_Area($1::geometry::geography) / ST_Length($2::geometry::geography)",
    corridor,
    postgresValue(line),
  );
  expect(Math.abs(ratio / 10_000 - 1)).toBeLessThan(0.001);
});

test("densify and simplify keep the length that ST_Length gives", async () => {
  const line = read("LINESTRING (-74 40.7, 103.8 1.35)");
  const dense = densify(line, 50_000, earth);
  const lengthOf = (shape) => ask("ST_Length($1::geometry::geography)", postgresValue(shape));
  for (const shape of [dense, simplify(dense, 1, earth)])
    expect(await lengthOf(shape)).toBeCloseTo(await lengthOf(line), 2);
});
