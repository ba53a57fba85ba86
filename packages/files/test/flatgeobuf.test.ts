import { point } from "@planimeter/core";
import { readWKT } from "@planimeter/io";
import { Builder } from "flatbuffers";
import { expect, it } from "vitest";
import { opened, written } from "#support/datasets";

/** Adds a table from its values by slot: a byte, a bigint, text, a typed array, a table, or a list of tables. */
function addTable(builder, values) {
  const offsetOf = (value) => {
    if (typeof value === "string") return builder.createString(value);
    if (value instanceof Uint8Array) return builder.createByteVector(value);
    if (value.length === undefined) return addTable(builder, value);
    const items = Array.isArray(value) ? value.map(offsetOf) : value;
    const [size, add] = Array.isArray(value)
      ? [4, "addOffset"]
      : value instanceof Uint32Array
        ? [4, "addInt32"]
        : [8, "addFloat64"];
    builder.startVector(size, items.length, size);
    for (const item of items.toReversed()) builder[add](item);
    return builder.endVector();
  };
  const adders = { number: "addFieldInt8", bigint: "addFieldInt64" };
  const fields = Object.entries(values).map(([slot, value]) =>
    adders[typeof value] ? [adders[typeof value], slot, value] : ["addFieldOffset", slot, offsetOf(value)],
  );
  builder.startObject(14);
  for (const [add, slot, value] of fields) builder[add](Number(slot), value, 0);
  return builder.endObject();
}

/** A header and features, with no index. */
function fileOf(...tables) {
  const records = tables.map((table) => {
    const builder = new Builder();
    builder.finishSizePrefixed(addTable(builder, table));
    return builder.asUint8Array();
  });
  return Buffer.concat([Buffer.from("fgb\x03fgb\x01"), ...records]);
}

const xy = (...ordinates) => Float64Array.from(ordinates);
const POINT = { 0: { 1: xy(1, 2), 6: 1 } };

it("reads a file with no count and no index", async () => {
  const { count, features } = await opened(fileOf({}, POINT, {}));
  expect([count, features.map(({ geometry }) => String(geometry))]).toEqual([undefined, ["POINT (1 2)", "null"]]);
  expect((await opened(fileOf({}, POINT, {}), { bbox: [0, 0, 5, 5] })).features).toHaveLength(1);
});

it("reads narrow and unsigned numbers, in a feature's own columns", async () => {
  const columns = [0, 1, 3, 4, 6, 8, 9].map((type) => ({ 0: "n", 1: type }));
  const ones = [1, 1, 2, 2, 4, 8].flatMap((size, column) => [column, 0, ...Array(size).fill(255)]);
  const { features } = await opened(fileOf({}, { 1: Uint8Array.of(...ones, 6, 0, 0, 0, 0xc0, 0x3f), 2: columns }));
  expect(Object.values(features[0].properties)).toEqual([-1, 255, -1, 65535, 2 ** 32 - 1, 2n ** 64n - 1n, 1.5]);
});

it.each([
  [[{ 8: 2n ** 60n }, POINT], /expected \d+ features, found the end/],
  [[{}, { 0: { 1: xy(1, 2, 3), 6: 2 } }], /a Y for every X/],
  [[{ 3: 1 }, { 0: { 1: xy(1, 2, 3, 4), 2: xy(1), 6: 2 } }], /each of 2 vertices/],
  [[{ 2: 5 }, { 0: { 0: Uint32Array.of(2, 9), 1: xy(1, 2, 3, 4) } }], /vertex 9 of 2/],
  [[{ 2: 3 }, { 0: { 1: xy(0, 0, 1, 0, 1, 1, 0, 1) } }], /closeRings/],
  [[{ 2: 16 }, { 0: { 1: xy(0, 0, 1, 0, 1, 1, 0, 0) } }], /TIN/],
  [[{}, { 1: Uint8Array.of(3, 0, 1) }], /found number 3/],
])("refuses %o", async (tables, message) => {
  await expect(opened(fileOf(...tables))).rejects.toMatchObject({
    format: "fgb",
    message: expect.stringMatching(message),
  });
});

it("says that it leaves out the times of vertices", async () => {
  expect((await opened(fileOf({ 5: 1 }, POINT))).said).toEqual([expect.stringMatching(/T and TM/)]);
});

it("reads only the features that the index finds", async () => {
  const { bytes } = await written(
    Array.from({ length: 40 }, (_, i) => point([i, i])),
    { format: "fgb" },
  );
  await expect(opened(Buffer.concat([bytes, Buffer.alloc(9)]))).rejects.toThrow(/after 40 features/);
  const last = (await opened(bytes)).features[39].geometry;
  const damaged = bytes.slice(0, -1);
  await expect(opened(damaged, { bbox: [last.x, last.y, last.x, last.y] })).rejects.toThrow(/end of the file/);
  expect((await opened(damaged, { bbox: [3, 3, 5, 5] })).features).toHaveLength(3);
});

it("says that it widens layouts", async () => {
  const { bytes, said } = await written([readWKT("POINT Z (1 2 3)"), readWKT("POINT M (1 2 4)")], { format: "fgb" });
  const texts = (await opened(bytes)).features.map(({ geometry }) => String(geometry));
  expect([texts, said]).toEqual([["POINT ZM (1 2 3 NaN)", "POINT ZM (1 2 NaN 4)"], [expect.stringMatching(/NaN/)]]);
});
