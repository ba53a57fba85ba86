import { readFileSync } from "node:fs";
import * as P from "@planimeter/core";
import * as IO from "@planimeter/io";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { connect, select } from "./server.js";

const { postgresValue, readWKT, registerPostgresTypes } = IO;
const client = await connect();
const plain = await connect();
const strict = await connect();
await registerPostgresTypes(client);
const a = readWKT("SRID=4326;POINT ZM (1 2 3 4)");
const b = readWKT("SRID=4326;LINESTRING (1 2, 3 4)");

test.each(["geometry", "geography"])("%s: values, NULL and arrays", async (type) => {
  for (const g of [a, b, null]) expect(await select(client, `$1::${type}`, postgresValue(g))).toEqual(g);
  expect(await select(client, `$1::${type} IS NULL`, postgresValue(undefined))).toBe(true);
  for (const list of [
    null,
    [],
    [a],
    [a, null, b],
    [
      [a, null],
      [b, a],
    ],
  ]) {
    expect(await select(client, `$1::${type}[]`, postgresValue(list))).toEqual(list);
  }
  const values = [a, null, b].map(postgresValue);
  expect(await select(client, `$1::text[]::${type}[]`, values)).toEqual([a, null, b]);
  // node-postgres joins with commas, which is why the cast above is needed.
  await expect(select(client, `$1::${type}[]`, values)).rejects.toThrow("malformed array literal");
  expect(await select(client, `array_fill($1::${type}, '{2}', '{-1}')`, postgresValue(a))).toEqual([a, a]);
});

test("geography gives 4326 to a geometry without an SRID", async () => {
  expect(await select(client, "$1::geography", postgresValue(a.withSRID(0)))).toEqual(a);
});

test("other clients are left alone", async () => {
  expect(await select(plain, "$1::geometry", postgresValue(a))).toBe(postgresValue(a).toPostgres());
});

test("an unexpected type rejects the query, and the client goes on", async () => {
  await registerPostgresTypes(strict, { expect: "Point" });
  await expect(select(strict, "$1::geometry", postgresValue(b))).rejects.toMatchObject({ code: "WRONG_TYPE" });
  await expect(select(strict, "$1::geometry[]", postgresValue([a, b]))).rejects.toMatchObject({ code: "WRONG_TYPE" });
  expect(await select(strict, "$1::geometry", postgresValue(a))).toEqual(a);
});

test("a curve is refused", async () => {
  await expect(select(client, "'CIRCULARSTRING(0 0,1 1,2 0)'::geometry")).rejects.toBeInstanceOf(IO.ParseError);
});

test("binary results are refused, since node-postgres damages them", async () => {
  const query = { text: "SELECT $1::geometry AS g", values: [postgresValue(a)], binary: true };
  await expect(client.query(query)).rejects.toThrow("binary");
  const { rows } = await plain.query({ ...query, types: { getTypeParser: () => (bytes) => bytes } });
  expect(rows[0].g.toString("hex")).toContain("efbfbd");
});

test("a pool's old and new clients", async () => {
  const pool = new pg.Pool({ max: 3 });
  onTestFinished(() => pool.end());
  const ask = () => select(pool, "$1::geometry", postgresValue(a));
  await Promise.all([ask(), ask()]);
  await registerPostgresTypes(pool);
  expect(await Promise.all(Array.from({ length: 6 }, ask))).toEqual(Array(6).fill(a));
  expect(pool.totalCount).toBe(3);
});

test("a registry of the user's", async () => {
  const types = new pg.TypeOverrides();
  await registerPostgresTypes(plain, { types });
  expect((await plain.query({ text: "SELECT $1::geometry AS g", values: [postgresValue(a)], types })).rows).toEqual([
    { g: a },
  ]);
  expect(await select(plain, "$1::geometry", postgresValue(a))).toBeTypeOf("string");
});

test("a database without PostGIS, and then with it off the search path", async () => {
  await client.query("CREATE DATABASE bare");
  const bare = new pg.Client({ database: "bare" });
  await bare.connect();
  onTestFinished(() => bare.end());
  await bare.query("CREATE TABLE geometry ()");
  await expect(registerPostgresTypes(bare)).rejects.toThrow("PostGIS is not installed");
  await bare.query("CREATE SCHEMA gis; CREATE EXTENSION postgis SCHEMA gis");
  await registerPostgresTypes(bare);
  expect(await select(bare, "$1::gis.geometry", postgresValue(a))).toEqual(a);
});

const page = readFileSync(new URL("../../docs/databases.md", import.meta.url), "utf8");
const AsyncFunction = (async () => {}).constructor;

test.each([...page.matchAll(/```ts\n(.*?)```/gs)].map((match) => match[1]))("manual example %#", async (code) => {
  const body = code
    .replace(/^import (.+) from "(\w+)";$/gm, "const $1 = modules.$2;")
    .replace(/^(.+); \/\/ => (.+)$/gm, "expect($1).toEqual($2);");
  expect.hasAssertions();
  await new AsyncFunction("modules", "expect", body)({ pg, planimeter: { ...P, ...IO } }, expect);
});
