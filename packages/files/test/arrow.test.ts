// GeoArrow against flechette, since DuckDB has no Arrow files without an extension.
import { GeometryError } from "@planimeter/core";
import { readWKB, readWKT, writeWKB } from "@planimeter/io";
import * as arrow from "@uwdata/flechette";
import { describe, expect, it } from "vitest";
import { mutations, read, write } from "#support/columnar";

const { field, list, struct, float64, fixedSizeList } = arrow;
const WKB = writeWKB(readWKT("POINT (1 2)"));

/** Each column is a type and its values, and `geometry` gets the extension. There are two rows to a batch. */
function fromFlechette(columns, extension = "wkb", details = {}, format = "file") {
  const entries = Object.entries(columns);
  const build = ([name, [type, values]]) => [
    name,
    arrow.columnFromArray(values, type, { maxBatchRows: 2, useBigInt: true, useDecimalInt: true }),
  ];
  const table = arrow.tableFromColumns(entries.map(build));
  table.schema.fields.find(({ name }) => name === "geometry").metadata = new Map([
    ["ARROW:extension:name", `geoarrow.${extension}`],
    ["ARROW:extension:metadata", JSON.stringify(details)],
  ]);
  return arrow.tableToIPC(table, { format });
}

const textsOf = ({ features }) => features.map(({ geometry }) => `${geometry}`);

describe.each(["file", "stream"])("a %s that flechette writes", (form) => {
  const CASES = [
    [arrow.bool(), true, "boolean"],
    [arrow.int8(), -7, "integer"],
    [arrow.uint32(), 4294967295, "integer64"],
    [arrow.int64(), -(2n ** 63n), "integer64"],
    [arrow.uint64(), 2n ** 64n - 1n, "integer64"],
    [arrow.float16(), -1.5, "real"],
    [arrow.decimal128(20, 2), -12345n, "real", -123.45],
    [arrow.largeUtf8(), "Åby", "text"],
    [arrow.dictionary(arrow.utf8(), arrow.uint8()), "a", "text"],
    [arrow.fixedSizeBinary(2), new Uint8Array([0, 255]), "binary"],
    [arrow.dateDay(), new Date("1969-12-31"), "date", "1969-12-31"],
    [arrow.dateMillisecond(), new Date("2024-05-01"), "date", "2024-05-01"],
    [arrow.timestamp(arrow.TimeUnit.SECOND), new Date(-1000), "datetime", "1969-12-31T23:59:59"],
    [arrow.timestamp(arrow.TimeUnit.NANOSECOND, "Europe/Oslo"), new Date(1), "datetime", "1970-01-01T00:00:00.001Z"],
    [arrow.timeSecond(), 3723, "text", "01:02:03"],
    [arrow.duration(), -1500n, "text", "PT-1.500S"],
    [arrow.runEndEncoded(arrow.int32(), arrow.utf8()), "run", "text"],
    [arrow.largeList(list(arrow.int32())), [[1, null], [], null], "json"],
    [struct({ a: arrow.utf8(), b: arrow.binary() }), { a: "x", b: new Uint8Array([1]) }, "json", { a: "x", b: "01" }],
    [arrow.map(arrow.utf8(), arrow.int32()), [["k", 1]], "json", { k: 1 }],
  ];
  const columns = Object.fromEntries(CASES.map(([type, value], i) => [`c${i}`, [type, [value, null, value]]]));
  const everyType = () => fromFlechette({ ...columns, geometry: [arrow.binary(), [WKB, null, WKB]] }, "wkb", {}, form);

  it("has every type", async () => {
    const { types, rows, count, shapes } = await read(everyType());
    const values = CASES.map(([, value, , back = value]) => back);
    expect(Object.values(types)).toEqual(CASES.map(([, , type]) => type));
    expect(rows.map(Object.values)).toEqual([values, values.map(() => null), values]);
    expect([count, shapes]).toEqual([form === "file" ? 3 : undefined, ["POINT (1 2)", null, "POINT (1 2)"]]);
  });

  it("is refused by name once damaged", async () => {
    const errors = [];
    for await (const outcome of mutations(everyType(), 150)) if (outcome instanceof Error) errors.push(outcome);
    expect(errors.filter((error) => !(error instanceof GeometryError))).toEqual([]);
    expect(errors.length).toBeGreaterThan(30);
  });
});

describe("native encodings", () => {
  const RING = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 0],
  ];
  const CASES = [
    ["point", 0, "xy", [1, 2], "POINT (1 2)"],
    ["point", 0, "xym", [1, 2, 3], "POINT M (1 2 3)"],
    [
      "linestring",
      1,
      "xyzm",
      [
        [1, 2, 3, 4],
        [5, 6, 7, 8],
      ],
      "LINESTRING ZM (1 2 3 4, 5 6 7 8)",
    ],
    ["multipoint", 1, "xyz", [[1, 2, 3]], "MULTIPOINT Z ((1 2 3))"],
    ["polygon", 2, "xy", [RING], "POLYGON ((0 0, 1 0, 1 1, 0 0))"],
    ["multilinestring", 2, "xy", [[], RING], "MULTILINESTRING (EMPTY, (0 0, 1 0, 1 1, 0 0))"],
    ["multipolygon", 3, "xy", [[RING], []], "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), EMPTY)"],
  ];
  const nested = (type, depth) => (depth === 0 ? type : list(nested(type, depth - 1)));
  const separated = (names) => struct([...names].map((name) => field(name, float64())));
  const named = (value, depth, names) =>
    depth === 0
      ? Object.fromEntries(value.map((ordinate, i) => [names[i], ordinate]))
      : value.map((item) => named(item, depth - 1, names));

  it.each(CASES)("reads a %s, interleaved or separated", async (encoding, depth, names, value, text) => {
    for (const [type, cell] of [
      [fixedSizeList(field(names, float64()), names.length), value],
      [separated(names), named(value, depth, names)],
    ]) {
      const bytes = fromFlechette({ geometry: [nested(type, depth), [null, cell, cell]] }, encoding);
      expect(textsOf(await read(bytes))).toEqual(["null", text, text]);
    }
  });

  it.each(CASES)("writes a %s", async (encoding, depth, names, value, text) => {
    const table = arrow.tableFromIPC(await write([{ geometry: null }, readWKT(text)], "arrow"));
    expect(table.schema.fields[0].metadata.get("ARROW:extension:name")).toBe(`geoarrow.${encoding}`);
    expect(table.toArray()).toEqual([{ geometry: null }, { geometry: named(value, depth, names) }]);
  });

  it("reads unions of them, and collections", async () => {
    const members = [field("Point", separated("xy")), field("LineString", list(separated("xy")))];
    const mixed = arrow.union(arrow.UnionMode.Dense, members, [1, 2], (value) => (Array.isArray(value) ? 2 : 1));
    const values = [{ x: 1, y: 2 }, named(RING.slice(2), 1, "xy")];
    const texts = ["POINT (1 2)", "LINESTRING (1 1, 0 0)"];
    expect(textsOf(await read(fromFlechette({ geometry: [mixed, values] }, "geometry")))).toEqual(texts);
    const collections = fromFlechette({ geometry: [list(mixed), [values]] }, "geometrycollection");
    expect(textsOf(await read(collections))).toEqual([`GEOMETRYCOLLECTION (${texts.join(", ")})`]);
  });

  it("refuses a null ordinate, and closes a ring only if asked", async () => {
    const hole = fromFlechette({ geometry: [separated("xy"), [{ x: 1, y: null }]] }, "point");
    await expect(read(hole)).rejects.toThrow(/row 1: a geometry has a null inside/);
    const open = fromFlechette(
      { geometry: [nested(separated("xy"), 2), [named([RING.slice(0, 3)], 2, "xy")]] },
      "polygon",
    );
    await expect(read(open)).rejects.toThrow(/closeRings/);
    expect(textsOf(await read(open, { closeRings: true }))).toEqual(["POLYGON ((0 0, 1 0, 1 1, 0 0))"]);
  });
});

it.each([
  [{}, 0, []],
  [{ crs: "EPSG:25832" }, 25832, []],
  [{ crs: "3857", crs_type: "srid" }, 3857, []],
  [{ crs: "OGC:CRS84", edges: "spherical" }, 4326, [expect.stringMatching(/spherical/)]],
])("takes the metadata %j of a column of WKT", async (details, srid, said) => {
  const dataset = await read(fromFlechette({ geometry: [arrow.utf8(), ["POINT (1 2)"]] }, "wkt", details));
  expect([dataset.srid, dataset.features[0].geometry.srid, dataset.said]).toEqual([srid, srid, said]);
});

it.each(["arrow", "arrows"])("writes %s that flechette reads, with WKB where types differ", async (format) => {
  const properties = { b: true, i: 7, l: 2n ** 62n, r: 0.5, t: "Åby", at: new Date(1500), x: new Uint8Array([1]) };
  const texts = ["POINT M (1 2 3)", "LINESTRING (1 2, 3 4)"];
  const bytes = await write(
    texts.map((text, i) => ({ geometry: readWKT(text).withSRID(25832), properties: i ? {} : properties })),
    format,
  );
  const table = arrow.tableFromIPC(new Uint8Array(bytes), { useBigInt: true, useDate: true });
  const rows = table.toArray().map((row) => ({ ...row, geometry: String(readWKB(row.geometry)) }));
  expect(rows).toEqual([
    { ...properties, geometry: texts[0] },
    { ...Object.fromEntries(Object.keys(properties).map((key) => [key, null])), geometry: texts[1] },
  ]);
  const { crs, crs_type } = JSON.parse(table.schema.fields.at(-1).metadata.get("ARROW:extension:metadata"));
  expect([crs.id.code, crs_type, bytes.toString("latin1", 0, 6) === "ARROW1"]).toEqual([
    25832,
    "projjson",
    format === "arrow",
  ]);
});
