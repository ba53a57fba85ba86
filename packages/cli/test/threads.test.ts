// The parts of --jobs that a comparison of outputs cannot see.
import { Point } from "@planimeter/core";
import { Sink } from "@planimeter/files/internal";
import { readWKT } from "@planimeter/io";
import { describe, expect, it } from "vitest";
import { progressText } from "../src/input/progress.js";
import { EncodedText, print } from "../src/output/print.js";
import { BatchWorker } from "../src/threads/batch-worker.js";
import { Journal } from "../src/threads/journal.js";
import { pack, unpack } from "../src/threads/parcel.js";
import { Window } from "../src/threads/window.js";

const rows = (...numbers) => numbers.map((n) => ({ geometry: null, properties: { n } }));

describe("a parcel", () => {
  const carried = (features) => [...unpack(structuredClone(pack(features)))];

  it("keeps every kind of geometry", () => {
    const geometries = [
      "SRID=27700;POINT ZM (1 2 3 4)",
      "POINT M EMPTY",
      "LINEARRING (0 0, 1 0, 1 1, 0 0)",
      "POLYGON Z EMPTY",
      "MULTIPOINT (EMPTY, (1 2))",
      `LINESTRING M (${Array.from({ length: 999 }, (_, i) => `${i} 0.1 7`)})`,
      "SRID=4326;GEOMETRYCOLLECTION (MULTIPOLYGON (((0 0, 9 0, 9 9, 0 0), (5 1, 8 1, 8 4, 5 1))), MULTILINESTRING EMPTY)",
    ].map((text) => readWKT(text));
    geometries.push(new Point(Number.NaN, Number.NaN));
    const facts = ({ geometry }) => [String(geometry), geometry.srid, geometry.layout, geometry.isEmpty];
    const features = geometries.map((geometry) => ({ geometry, properties: {} }));
    expect(carried(features).map(facts)).toEqual(features.map(facts));
  });

  it("keeps every kind of value", () => {
    const features = [
      { geometry: null, id: 2n ** 60n, properties: { a: -0, b: new Date(5), c: [Number.NaN] }, bbox: [1, 2, 3, 4] },
      { geometry: null, properties: JSON.parse('{"__proto__": {"x": 1}, "a": null}'), gpx: { kind: "route" } },
    ];
    expect(carried(features)).toEqual(features);
    expect(Object.keys(carried(features)[1].properties)).toEqual(["__proto__", "a"]);
  });
});

describe("another thread", () => {
  function worker() {
    const journal = new Journal();
    const [counts, messages] = [journal.counts(), journal.messages()];
    function* change({ properties: { n } }) {
      counts.add("rows");
      if (n < 0) throw new Error("negative");
      if (n > 99) messages.sayOnce("large");
      do yield `${n};`.repeat(n === 0 ? 1e5 : 1);
      while (n === 0);
    }
    const batches = new BatchWorker(change, { write: (text) => text }, journal);
    const readable = (outcome) => (outcome.bytes ? [outcome.rows, String(outcome.bytes), outcome.counts] : outcome);
    return (index, ...numbers) => {
      const task = { index, features: pack(rows(...numbers)), writers: "all", tray: new SharedArrayBuffer(16) };
      return batches.work(task).outcomes.map(readable);
    };
  }

  it("writes runs of rows, and hands back those that fail, have a note or never end", () => {
    expect(worker()(0, 1, 2, -1, 100, 0, 101)).toEqual([
      [2, "1;2;", [["rows", 2]]],
      ...Array(3).fill("handed back"),
      [1, "101;", [["rows", 1]]],
    ]);
  });

  it("goes on past the end of its tray", () => {
    const numbers = Array.from({ length: 30 }, (_, i) => i + 1);
    expect(worker()(0, 7, -1, ...numbers)).toEqual([
      [1, "7;", [["rows", 1]]],
      "handed back",
      [30, `${numbers.join(";")};`, [["rows", 30]]],
    ]);
  });

  it("leaves alone a batch from before one that had a note", () => {
    const work = worker();
    work(5, 100);
    expect(work(4, 100)).toEqual([]);
  });
});

it("text from another thread keeps its place, and is made safe for a terminal alone", async () => {
  async function printed(isTerminal) {
    const written = [];
    const sink = new Sink({ write: (bytes) => written.push(bytes), commit() {} });
    const pieces = ["é", new EncodedText(Buffer.from("\ufeffü\x1b")), "z"];
    await print({ sink, isTerminal }, { write: (piece) => piece, end: () => [] }, (emit) => emit(pieces));
    return String(Buffer.concat(written));
  }
  expect([await printed(false), await printed(true)]).toEqual(["é\ufeffü\x1bz", "é\ufeffü\\u001bz"]);
});

it("the window reads only so far ahead, and keeps the reader's notes in their place", async () => {
  const window = new Window({ hasRoom: false, begin() {} }, 2);
  const seen = [];
  let read = 0;
  function* endless() {
    for (;;) {
      if (read === 3) window.inTurn(() => seen.push("note"));
      yield [{ line: read++ }];
    }
  }
  for await (const batch of window.over(endless(), undefined))
    if (seen.push(...batch.map(({ line }) => line)) === 100) break;
  expect(seen.slice(0, 5)).toEqual([0, 1, 2, "note", 3]);
  expect(read).toBeLessThan(120);
});

it("the progress line has the share done, the rate and the time left, as far as they are known", () => {
  expect(progressText(250_000, 10, 0.25)).toBe("250,000 rows (25%), 25,000 a second, 30 s left");
  expect(progressText(30, 90, 0.01)).toBe("30 rows (1%), 0.333 a second, 2 h 29 min left");
  expect(progressText(1234, 1, undefined)).toBe("1,234 rows, 1,230 a second");
});
