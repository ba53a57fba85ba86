import { Readable } from "node:stream";
import {
  readFeatureStream,
  readFeatures,
  readGeometryStream,
  readWKT,
  writeFeatureStream,
  writeFeatures,
} from "@planimeter/io";
import fc from "fast-check";
import { expect, test } from "vitest";
import { geometries, moderateOrdinate } from "#support/arbitraries";

async function all(stream) {
  const items = [];
  for await (const item of stream) items.push(item);
  return items;
}

function cut(data, sizes) {
  const chunks = [];
  for (let at = 0, i = 0; at < data.length; at += chunks.at(-1).length)
    chunks.push(data.slice(at, at + sizes[i++ % sizes.length]));
  return chunks;
}

/** The geometries as WKT, and the lines of the bad records. */
async function lenient(source, options = {}) {
  const bad = [];
  const onInvalid = (error) => bad.push(error.line ?? error.offset);
  return { good: (await all(readGeometryStream(source, { ...options, onInvalid }))).map(String), bad };
}

test.each([
  [{ format: "ewkt" }, undefined],
  [{ format: "ewkb" }, undefined],
  [{ format: "wkb", byteOrder: "big" }, undefined],
  [{ format: "wkb", hex: true }, undefined],
  [{ format: "twkb" }, "twkb"],
  [{ format: "twkb", bbox: true }, "twkb"],
  [{ format: "twkb", size: true }, "twkb"],
  [{ format: "twkb", hex: true }, "twkb"],
  [{ format: "geojsonl" }, undefined],
  [{ format: "geojson" }, undefined],
])("a stream of %j, cut anywhere, reads as the whole does", async (options, format) => {
  const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(
      fc.array(geometries(moderateOrdinate), { minLength: 1, maxLength: 4 }),
      sizes,
      async (list, lengths) => {
        const whole = Buffer.from(writeFeatures(list, options));
        expect(Buffer.concat(await all(writeFeatureStream(list, options)))).toEqual(whole);
        expect(await all(readFeatureStream(cut(whole, lengths), { format }))).toEqual(readFeatures(whole, { format }));
      },
    ),
    { numRuns: 60 },
  );
});

test("Node streams, web streams and bare readers all serve", async () => {
  const chunks = () => Readable.from(cut(Buffer.from("\ufeffPOINT (1 2)\r\nPOINT (3 4)", "utf16le"), [3]));
  const web = Readable.toWeb(chunks());
  for (const source of [chunks(), Readable.toWeb(chunks()), { getReader: () => web.getReader() }]) {
    expect(await lenient(source)).toEqual({ good: ["POINT (1 2)", "POINT (3 4)"], bad: [] });
  }
});

test("a record comes out before the next has arrived, and the source is closed on an early stop", async () => {
  let pulled = 0;
  let closed = false;
  function* endless() {
    try {
      for (;;) yield writeFeatures([readWKT(`POINT (${++pulled} 0)`)], { format: "wkb" });
    } finally {
      closed = true;
    }
  }
  for await (const { x } of readGeometryStream(endless())) {
    expect(x).toBe(pulled);
    if (x === 3) break;
  }
  expect(closed).toBe(true);
});

test.each([
  [
    "WKT over several lines",
    "SRID=1;\nPOINT\nZ\n(1 2\n\n3)\nGEOMETRYCOLLECTION (\nPOINT (1 2),\nPOINT EMPTY\n)",
    2,
    [],
  ],
  ["a missing bracket", "POINT (1 2)\nPOINT (3 4\nPOINT (5 6)", 2, [2]],
  ["a row cut after a comma", "LINESTRING (0 0,\rPOINT (5 6)", 1, [1]],
  ["a collection cut after a comma", "GEOMETRYCOLLECTION (POINT (0 0),\nPOINT (5 6)\nPOINT (7 8)", 2, [1]],
  ["rows of other text", "POINT (1 2)\n\nn/a\nunknown\nPOINT (5 6)", 2, [3, 4]],
  ["bad hex", "0101000000\n010100000000000000000008400000000000001040", 1, [1]],
  ["a cut first line of GeoJSON", '{"type":"Point","coordinates":[1\n{"type":"Point","coordinates":[1,2]}', 1, [1]],
  [
    "a bad feature in a collection",
    '{"type":"FeatureCollection","features":[\n{"type":"Dot"},\n{"type":"Point","coordinates":[1,2]},\n7]}',
    1,
    [2, 4],
  ],
  ["nothing", " \n", 0, []],
])("%s", async (_, text, count, lines) => {
  const { good, bad } = await lenient(cut(text, [5]));
  expect([good.length, bad]).toEqual([count, lines]);
});

test("a bad binary record is skipped if its length is known, and otherwise ends the stream", async () => {
  const point = writeFeatures([readWKT("POINT (1 2)")], { format: "wkb" });
  const lineOfOnePoint = Buffer.from(`010200000001000000${"00".repeat(16)}`, "hex");
  expect(await lenient([point, lineOfOnePoint, point])).toEqual({ good: ["POINT (1 2)", "POINT (1 2)"], bad: [26] });
  await expect(lenient([point, Buffer.alloc(9, 7), point])).rejects.toMatchObject({
    code: "MALFORMED_INPUT",
    offset: 21,
  });
  await expect(all(readFeatureStream([point, point.slice(0, 12)]))).rejects.toMatchObject({ code: "UNEXPECTED_END" });
});

test.each([[5], [null], [[1]], [["POINT", new Uint8Array(3)]]])("%j is no source", async (source) => {
  await expect(all(readFeatureStream(source))).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
});
