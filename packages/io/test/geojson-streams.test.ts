import { readFeatureStream, readFeatures } from "@planimeter/io";
import fc from "fast-check";
import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";

const RS = "\x1e";
const crs = (code) => ({ type: "name", properties: { name: `urn:ogc:def:crs:EPSG::${code}` } });
const feature = (x, properties = {}) => ({
  type: "Feature",
  properties,
  geometry: { type: "Point", coordinates: [x, 5] },
});
const json = JSON.stringify;
const pretty = (value) => JSON.stringify(value, null, 2);
const collection = (features, after = {}) => ({ type: "FeatureCollection", features, ...after });

function* cut(text, size) {
  for (let at = 0; at < text.length; at += size) yield text.slice(at, at + size);
}

/** What a stream gives: its features, the errors that were skipped, and the one that ended it. */
async function outcome(chunks, options = {}) {
  const result = { features: [], skipped: [], final: undefined };
  try {
    const onInvalid = (error) => result.skipped.push(error);
    for await (const each of readFeatureStream(chunks, { ...options, onInvalid })) result.features.push(each);
  } catch (error) {
    result.final = error;
  }
  return { ...result, xs: result.features.map(({ geometry }) => geometry.x) };
}

const TRICKY = { note: 'a "FeatureCollection" \\', features: [{ crs: "]}," }], 'x"features': [1], type: "\u001e\n" };
const three = [feature(1, TRICKY), { ...feature(2), id: 9, keywords: ["a"] }, { ...feature(3), crs: crs(3857) }];

test.each([
  ["one line", json(collection(three))],
  ["pretty", pretty(collection(three))],
  ["no indents, and CR", pretty(collection(three)).replace(/\n */g, "\r")],
  ["features before type", json({ features: three, type: "FeatureCollection" })],
  ["crs first", json({ crs: crs(2154), bbox: [0, 0, 9, 9], ...collection(three) })],
  ["crs last", pretty(collection(three, { crs: crs(2154) }))],
  ["a bare array", `\ufeff ${pretty(three)}`],
  ["empty lists", `${json(collection([]))}[ ]${json(three)}`],
  ["concatenated", json(collection(three, { crs: crs(2154) })) + json(three[0]) + pretty(collection(three))],
  ["one to a line", three.map((each) => `${json(each)}\r\n`).join("")],
  ["a text sequence", three.map((each, i) => `${RS}${i ? pretty(each) : json(each)}\n`).join("")],
  ["a sequence with no line endings", three.map((each) => RS + json(each)).join("")],
  [
    "a Feature with features",
    json({ ...three[0], features: [7] }) + json({ features: [7], ...three[1] }) + json(three[2]),
  ],
  ["an escaped name", json(collection(three)).replace("features", "f\\u0065atures")],
])("%s, cut anywhere, reads as the whole does", async (_, text) => {
  const features = readFeatures(text);
  expect(features.length).toBeGreaterThanOrEqual(3);
  for (const size of [1, 2, 7, 64, text.length])
    expect(await outcome(cut(text, size))).toMatchObject({ features, skipped: [], final: undefined });
});

/** A collection longer than is held back for a `crs`. It counts the features that it has given. */
function* long(before, after, given = { count: 0 }) {
  yield `{${before}"type":"FeatureCollection","features":[${json(feature(1))}`;
  for (; given.count < 100; given.count++) yield `,${json(feature(1, { filler: "x".repeat(50_000) }))}`;
  yield `]${after}}`;
}

test.each([
  [`"crs":${json(crs(2154))},`, 1],
  ["", 90],
])("with %j first, features come before the collection ends", async (before, most) => {
  const given = { count: 0 };
  await readFeatureStream(long(before, "", given)).next();
  expect(given.count).toBeLessThan(most);
});

test("a crs that comes too late to apply is an error, unless it changes nothing", async () => {
  const { final } = await outcome(long("", `,\n"crs":${json(crs(2154))}`));
  expect(final).toMatchObject({ code: "SRID_MISMATCH", message: expect.stringMatching(/2154: put the crs before/) });
  expect((await outcome(long("", `,"crs":${json(crs(4326))}`))).final).toBeUndefined();
});

test("any lines that are cut short cost only themselves", async () => {
  const lengths = fc.array(fc.option(fc.integer({ min: 1, max: 90 }), { freq: 2 }), { maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(lengths, fc.integer({ min: 1, max: 50 }), async (cuts, size) => {
      const kept = [null, ...cuts];
      const lines = kept.map((length, i) => json(feature(i, { a: ['"\\', {}] })).slice(0, length ?? undefined));
      const { xs, skipped, final } = await outcome(cut(lines.join("\n"), size));
      expect([xs, skipped.map(({ line }) => line - 1), final]).toEqual([
        kept.flatMap((length, i) => (length === null ? [i] : [])),
        kept.flatMap((length, i) => (length === null ? [] : [i])),
        undefined,
      ]);
    }),
    { numRuns: 200 },
  );
});

const [one, two, last] = [1, 2, 3].map((x) => json(feature(x)));

test.each([
  ["a first line cut where a value may follow", `{"geometry":\n${two}\n${last}`, [2, 3], [1]],
  ["a bracket too many", `${one}\n${two}},"id":4}\n}\n${last}`, [1, 3], [2, 3]],
  ["lines of other text", `${one}\nn/a\n"{\n${last}`, [1, 3], [2, 3]],
  ["a cut collection among lines", `${one}\n${json(collection([feature(2)])).slice(0, 60)}\n${last}`, [1, 3], [2]],
  ["a cut record of a sequence", `${RS}${one}\n${RS}{"geometry":\n${two}\n${RS}${last}\n`, [1, 3], [4]],
  ["a cut string in a sequence", `${RS}{"a\n${two}\n${RS}${last}\n${RS}7`, [3], [1, 4]],
  [
    "bad syntax in a feature of a collection",
    `{"features":[${one},\n{"a":tru},\n${last}],"type":"FeatureCollection"}`,
    [1, 3],
    [2],
  ],
])("%s can be skipped", async (_, text, xs, lines) => {
  for (const size of [1, text.length]) {
    const result = await outcome(cut(text, size));
    expect([result.xs, result.skipped.map(({ line }) => line), result.final]).toEqual([xs, lines, undefined]);
  }
});

const whole = pretty(collection([feature(1), feature(2)], { name: "wells" }));

test.each([
  ["a cut collection", whole.slice(0, 300)],
  ["a missing comma", whole.replace("},\n    {", "}\n    {")],
  ["a missing quote", whole.replace('"Point"', '"Point')],
  ["a wrong bracket", whole.replace("]\n      }", "}\n      }")],
  ["a fault before the features", whole.replace('"type":', '"type"')],
  ["a fault after the features", whole.replace('"name":', '"name"')],
  ["no type", whole.replace('"type"', '"kind"')],
  ["a cut Feature of many lines", pretty(feature(1)).slice(0, -9).trimEnd()],
])("%s is an error where the whole text has it", async (name, text) => {
  const { code, offset, line, column } = thrownBy(() => readFeatures(text));
  for (const size of [3, text.length]) {
    const { final, skipped, xs } = await outcome(cut(text, size));
    expect(final ?? skipped[0]).toMatchObject({ code, offset, line, column });
    // Only a value that is damaged before its list starts is skipped, and then as a whole.
    if (!final) expect([name, xs]).toEqual(["a fault before the features", []]);
  }
});

test.each([json, pretty])("a bad feature has the path and position that the whole text gives", async (write) => {
  const text = write(collection([feature(1), feature("east"), feature(3)]));
  const { message, offset } = thrownBy(() => readFeatures(text));
  expect(message).toMatch(/features\[1\]\.geometry\.coordinates\[0\]/);
  expect(await outcome(cut(text, 5))).toMatchObject({ xs: [1, 3], skipped: [{ message, offset }] });
});

test("members of a collection that are left out are said once, before or after the features", async () => {
  const text = json({
    name: "wells",
    source: "survey",
    totalFeatures: 1,
    bbox: [0, 0, 9, 9],
    ...collection([feature(1)], { licence: "CC0" }),
  }).repeat(2);
  const [streamed, read] = [[], []];
  await outcome(cut(text, 9), { onLoss: (message) => streamed.push(message) });
  readFeatures(text, { onLoss: (message) => read.push(message) });
  expect(streamed).toEqual(
    ["source", "licence"].map((name) => `the member "${name}" of a FeatureCollection is left out`),
  );
  expect(read).toEqual(streamed);
});
