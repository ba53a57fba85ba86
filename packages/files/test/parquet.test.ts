// GeoParquet against DuckDB, which may neither fetch nor load an extension.
import { readFileSync } from "node:fs";
import { DuckDBInstance } from "@duckdb/node-api";
import { GeometryError } from "@planimeter/core";
import { openDataset, writeDataset } from "@planimeter/files";
import { sourceOf, startReading } from "@planimeter/files/internal";
import { readWKT, writeHexWKB } from "@planimeter/io";
import { afterAll, describe, expect, it } from "vitest";
import { mutations, read } from "#support/columnar";
import { workspace } from "#support/command";

const { path, planimeter } = workspace();
const instance = await DuckDBInstance.create(":memory:", {
  autoinstall_known_extensions: "false",
  autoload_known_extensions: "false",
  threads: "1",
});
const connection = await instance.connect();
afterAll(() => instance.closeSync());

const query = async (sql) => (await connection.runAndReadAll(sql)).getRowsJS();
const wkb = (text) => `from_hex('${writeHexWKB(readWKT(text))}')`;
const POINT = `${wkb("POINT (1 2)")} AS geometry`;
let written = 0;

/** `columns` is what the "geo" metadata says, whose primary column is "geometry". */
async function fromDuckDB(select, columns = { geometry: { encoding: "WKB" } }, settings = []) {
  const file = path(`d${written++}.parquet`);
  const geo = JSON.stringify({ version: "1.1.0", primary_column: "geometry", columns });
  const all = ["FORMAT parquet", ...settings, ...(columns ? [`KV_METADATA {geo: '${geo}'}`] : [])];
  await query(`COPY (${select}) TO '${file}' (${all})`);
  return file;
}

describe("what DuckDB writes", () => {
  const CASES = [
    ["true", "boolean", true],
    ["-7::TINYINT", "integer", -7],
    ["4294967295::UINTEGER", "integer64", 4294967295],
    ["'-9223372036854775808'::BIGINT", "integer64", -(2n ** 63n)],
    ["18446744073709551615::UBIGINT", "integer64", 2n ** 64n - 1n],
    ["1.5::FLOAT", "real", 1.5],
    ["-0.3::DECIMAL(4,1)", "real", -0.3],
    ["1234567.891::DECIMAL(18,3)", "real", 1234567.891],
    ["-12.5::DECIMAL(38,20)", "real", -12.5],
    ["9007199254740993::DECIMAL(38,0)", "integer64", 2n ** 53n + 1n],
    ["'Åby'", "text", "Åby"],
    ["'a'::ENUM('a', 'b')", "text", "a"],
    ["'00112233-4455-6677-8899-aabbccddeeff'::UUID", "text", "00112233-4455-6677-8899-aabbccddeeff"],
    ["from_hex('00ff')", "binary", new Uint8Array([0, 255])],
    ["DATE '1969-12-31'", "date", "1969-12-31"],
    ["DATE 'infinity'", "date", "infinity"],
    ["TIMESTAMP '1969-12-31 23:59:59.000001'", "datetime", "1969-12-31T23:59:59.000001"],
    ["TIMESTAMPTZ '2024-05-01 12:00:00+02'", "datetime", "2024-05-01T10:00:00Z"],
    ["TIMESTAMP_NS '2024-05-01 12:00:00.123456789'", "datetime", "2024-05-01T12:00:00.123456789"],
    ["TIME '01:02:03.5'", "text", "01:02:03.500"],
    ["INTERVAL '1 month 2 days 3 seconds'", "text", "P1M2DT3S"],
    [`'{"a":[9007199254740993]}'::JSON`, "json", { a: [2n ** 53n + 1n] }],
    ["[[1, NULL], [], NULL]", "json", [[1, null], [], null]],
    ["[{a: DATE '2024-05-01', b: [from_hex('01')]}, NULL]", "json", [{ a: "2024-05-01", b: ["01"] }, null]],
    ["MAP {1: 'a', 2: NULL}", "json", { 1: "a", 2: null }],
  ];
  const cells = CASES.map(([sql], i) => `CASE WHEN i % 3 <> 1 THEN ${sql} END AS c${i}`);
  const EVERY_TYPE = `SELECT ${cells}, i * i AS square, i / 8 AS part, 'n' || i AS name, ${POINT} FROM range(40) t(i)`;
  const PLAIN = "DICTIONARY_SIZE_LIMIT 1";

  it.each([
    ...["uncompressed", "snappy", "gzip", "zstd", "brotli", "lz4_raw"].map((codec) => [[`COMPRESSION ${codec}`]]),
    [[PLAIN]],
    [[PLAIN, "PARQUET_VERSION V2"]],
  ])("has every type, with %s", async (settings) => {
    const { types, rows, said, count } = await read(await fromDuckDB(EVERY_TYPE, undefined, settings));
    expect(CASES.map((_, k) => types[`c${k}`])).toEqual(CASES.map(([, type]) => type));
    const expected = (i) => [...CASES.map(([, , value]) => (i % 3 === 1 ? null : value)), i * i, i / 8, `n${i}`];
    expect(rows.map(Object.values)).toEqual(Array.from({ length: 40 }, (_, i) => expected(i)));
    expect([count, said]).toEqual([40, []]);
  });

  it.each([["COMPRESSION uncompressed"], ["COMPRESSION zstd"], [`COMPRESSION lz4_raw, ${PLAIN}, PARQUET_VERSION V2`]])(
    "is refused by name once damaged, with %s",
    async (setting) => {
      const errors = [];
      for await (const outcome of mutations(readFileSync(await fromDuckDB(EVERY_TYPE, undefined, [setting])), 80))
        if (outcome instanceof Error) errors.push(outcome);
      expect(errors.filter((error) => !(error instanceof GeometryError))).toEqual([]);
      expect(errors.length).toBeGreaterThan(20);
    },
  );

  it("says what it rounds, leaves out or straightens", async () => {
    const select = `SELECT 0.12345678901234567891::DECIMAL(38,20) AS d, 1::VARIANT AS v, ${POINT}`;
    const { said, rows } = await read(
      await fromDuckDB(select, { geometry: { encoding: "WKB", edges: "spherical", epoch: 2021.5 } }),
    );
    expect(rows).toEqual([{ d: 0.12345678901234568 }]);
    expect(said).toEqual(
      [/"v".*left out/, /spherical/, /epoch/, /"d".*rounded/].map((topic) => expect.stringMatching(topic)),
    );
  });

  it.each([
    [undefined, 4326],
    [null, 0],
    [{ id: { authority: "OGC", code: "CRS84" } }, 4326],
    [{ id: { authority: "EPSG", code: 25832 } }, 25832],
  ])("takes the crs %j for %i", async (crs, srid) => {
    const { features, ...dataset } = await read(
      await fromDuckDB(`SELECT ${POINT}`, { geometry: { encoding: "WKB", crs } }),
    );
    expect([dataset.srid, features[0].geometry.srid]).toEqual([srid, srid]);
  });

  const xy = (...pairs) => `[${pairs.map(([x, y]) => `{x: ${x}::DOUBLE, y: ${y}::DOUBLE}`)}]`;
  const RING = xy([0, 0], [1, 0], [1, 1], [0, 0]);

  it.each([
    ["point", "{x: 1::DOUBLE, y: 2::DOUBLE, z: 3::DOUBLE, m: 4::DOUBLE}", "POINT ZM (1 2 3 4)"],
    ["point", "{x: 'NaN'::DOUBLE, y: 'NaN'::DOUBLE, m: 'NaN'::DOUBLE}", "POINT M EMPTY"],
    ["linestring", xy([1, 2], [3, 4]), "LINESTRING (1 2, 3 4)"],
    ["multipoint", xy([1, 2], [3, 4]), "MULTIPOINT ((1 2), (3 4))"],
    ["polygon", `[${RING}]`, "POLYGON ((0 0, 1 0, 1 1, 0 0))"],
    ["multilinestring", `[${xy([1, 2], [3, 4])}, []]`, "MULTILINESTRING ((1 2, 3 4), EMPTY)"],
    ["multipolygon", `[[], [${RING}]]`, "MULTIPOLYGON (EMPTY, ((0 0, 1 0, 1 1, 0 0)))"],
  ])("has the native encoding %s", async (encoding, sql, text) => {
    const select = `SELECT CASE WHEN i <> 1 THEN ${sql} END AS geometry FROM range(3) t(i)`;
    const { features } = await read(await fromDuckDB(select, { geometry: { encoding, crs: null } }));
    expect(features.map(({ geometry }) => `${geometry}`)).toEqual([text, "null", text]);
  });

  it("has Parquet's own geometry type", async () => {
    const select = "SELECT 'LINESTRING M (1 2 3, 4 5 6)'::GEOMETRY AS shape";
    const file = await fromDuckDB(select, null, ["GEOPARQUET_VERSION 'NONE'"]);
    expect((await read(file)).features.map(({ geometry }) => `${geometry}`)).toEqual(["LINESTRING M (1 2 3, 4 5 6)"]);
    expect(await query(`SELECT key FROM parquet_kv_metadata('${file}')`)).toEqual([]);
  });

  it("has further geometry columns as text, unless one is chosen", async () => {
    const columns = { centre: { encoding: "WKB", crs: null }, geometry: { encoding: "WKB" } };
    const file = await fromDuckDB(`SELECT ${wkb("POINT (8 9)")} AS centre, ${POINT}`, columns);
    expect(await read(file)).toMatchObject({
      rows: [{ centre: "POINT (8 9)" }],
      said: [expect.stringMatching(/"centre"/)],
    });
    expect(await read(file, { geometry: "centre" })).toMatchObject({
      srid: 0,
      rows: [{ geometry: "SRID=4326;POINT (1 2)" }],
    });
  });

  it("has plain tables, whose geometry may have to be named", async () => {
    const file = await fromDuckDB("SELECT 7.5::DOUBLE AS east, 50 AS north, 'POINT (3 4)' AS place", null);
    await expect(read(file)).rejects.toThrow(/options.geometry.*"east", "north", "place"/);
    expect((await read(file, { x: "east", y: "North" })).shapes).toEqual(["POINT (7.5 50)"]);
    expect((await read(file, { geometry: "place" })).shapes).toEqual(["POINT (3 4)"]);
    expect((await read(await fromDuckDB(`SELECT ${POINT}`, null))).shapes).toEqual(["POINT (1 2)"]);
  });

  it("may have a bad geometry, which costs only its row", async () => {
    const file = await fromDuckDB(`SELECT from_hex('0101') AS geometry UNION ALL SELECT ${POINT}`);
    const errors = [];
    const { count, shapes } = await read(file, { onInvalid: ({ message }) => errors.push(message) });
    expect([count, shapes.length, errors]).toEqual([2, 1, [expect.stringMatching(/^Parquet at offset 4: row 1: /)]]);
  });
});

describe("what DuckDB reads", () => {
  it("has the values, the geometry and its box", async () => {
    const properties = {
      b: true,
      i: 7,
      l: 2n ** 62n,
      r: 0.5,
      t: "Åby",
      at: new Date(1500),
      j: { a: 1 },
      x: new Uint8Array([1]),
    };
    const geometry = readWKT("SRID=25832;LINESTRING Z (1 2 3, 4 5 6)");
    const file = path("ours.parquet");
    await writeDataset([{ geometry, properties }, { geometry: null }], file);
    const types = (await query(`DESCRIBE FROM '${file}'`)).map(([, type]) => type);
    expect(types.slice(0, 8)).toEqual([
      "BOOLEAN",
      "INTEGER",
      "BIGINT",
      "DOUBLE",
      "VARCHAR",
      "TIMESTAMP WITH TIME ZONE",
      "JSON",
      "BLOB",
    ]);
    expect(
      await query(`SELECT b, i, l, r, t, epoch_ms("at"), j, hex(x), geometry::VARCHAR, bbox FROM '${file}'`),
    ).toEqual([
      [
        true,
        7,
        2n ** 62n,
        0.5,
        "Åby",
        1500n,
        '{"a":1}',
        "01",
        String(geometry),
        { xmin: 1, ymin: 2, xmax: 4, ymax: 5 },
      ],
      Array(10).fill(null),
    ]);
    const [[geo]] = await query(`SELECT decode(value) FROM parquet_kv_metadata('${file}')`);
    expect(JSON.parse(geo).columns.geometry).toMatchObject({
      geometry_types: ["LineString Z"],
      crs: { type: "ProjectedCRS", id: { authority: "EPSG", code: 25832 } },
      covering: { bbox: { xmin: ["bbox", "xmin"], ymax: ["bbox", "ymax"] } },
    });
  });

  it.each([1, 3, 300, 2000])("has text of %i different values, and filters by statistics", async (kinds) => {
    const rows = Array.from({ length: 2003 }, (_, i) => [i % 7 ? `é${i % kinds}` : null, i % 5 ? i - 9 : null]);
    const file = path(`kinds${kinds}.parquet`);
    await writeDataset(
      rows.map(([t, n]) => ({ geometry: null, properties: { t, n } })),
      file,
    );
    expect(await query(`SELECT t, n FROM '${file}'`)).toEqual(rows);
    expect(await query(`SELECT n FROM '${file}' WHERE n <= -8 OR n >= 1993`)).toEqual([[-8], [1993]]);
  });

  it("has every type and layout from the command", async () => {
    const texts = [
      "POINT M (1 2 3)",
      "POLYGON ZM ((0 0 1 2, 1 0 1 2, 1 1 1 2, 0 0 1 2))",
      "GEOMETRYCOLLECTION (POINT (1 2))",
      "POINT EMPTY",
    ];
    expect(planimeter(["convert", "-", "-o", "mixed.parquet"], texts.join("\n")).err).toBe("");
    expect((await query(`SELECT geometry::VARCHAR FROM '${path("mixed.parquet")}'`)).flat()).toEqual(texts);
  });
});

describe("row groups", () => {
  const ROWS = 20_000;
  const points = `SELECT i, ('POINT (' || i || ' 0)')::GEOMETRY AS geometry FROM range(${ROWS}) t(i)`;
  const ours = async () => {
    const features = Array.from({ length: ROWS }, (_, i) => ({
      geometry: readWKT(`POINT (${i} 0)`),
      properties: { i },
    }));
    await writeDataset(features, path("groups.parquet"));
    return path("groups.parquet");
  };
  const native = `SELECT i, {x: i::DOUBLE, y: 0::DOUBLE} AS geometry FROM range(${ROWS}) t(i)`;

  it.each([
    ["a covering", ours],
    ["geospatial statistics", () => fromDuckDB(points, null, ["GEOPARQUET_VERSION 'NONE'", "ROW_GROUP_SIZE 8192"])],
    ["native coordinates", () => fromDuckDB(native, { geometry: { encoding: "point" } }, ["ROW_GROUP_SIZE 8192"])],
  ])("are skipped by %s", async (_, make) => {
    // With its first page ruined, the file can be read only by passing over the first group.
    const bytes = readFileSync(await make()).fill(0xff, 5, 20);
    expect((await read(bytes, { bbox: [ROWS - 2, -1, ROWS, 0] })).rows).toEqual([{ i: ROWS - 2 }, { i: ROWS - 1 }]);
    await expect(read(bytes, { bbox: [0, 0, 1, 1] })).rejects.toThrow(/Parquet at offset 4/);
  });

  it("can be counted, and read one at a time", async () => {
    const source = await sourceOf(readFileSync(await fromDuckDB(points, null, ["ROW_GROUP_SIZE 8192"])));
    const start = (rowGroup) => startReading(source, { rowGroup, closeRings: false, onLoss() {}, nameOf: String });
    const { rowGroups, count, batches } = await start(2);
    const found = [];
    for await (const rows of batches) found.push(...rows.map(({ feature }) => feature.properties.i));
    expect([rowGroups, count, found.length, found[0]]).toEqual([3, ROWS - 16_384, ROWS - 16_384, 16_384]);
    await expect(start(3)).rejects.toThrow(/no row group at index 3/);
  });
});

it("refuses a count in the metadata that its bytes cannot hold", async () => {
  const metadata = [0x15, 2, 0x19, 0xfc, 0xff, 0xff, 0xff, 0x0f, 0];
  const bytes = Buffer.concat([
    Buffer.from("PAR1"),
    Buffer.from([...metadata, metadata.length, 0, 0, 0]),
    Buffer.from("PAR1"),
  ]);
  await expect(openDataset(bytes)).rejects.toThrow(/offset 4: expected a count from 0 to 1, found 33554431/);
});
