// How time and memory grow with size.
import { distance, type LineString, point } from "@planimeter/core";
import { readGeoJSON, readTWKB, readWKB, readWKT, writeGeoJSON, writeTWKB, writeWKB, writeWKT } from "@planimeter/io";
import { LengthIndexedLine } from "@planimeter/linearref";
import { fresh } from "../data.js";
import type { Untyped } from "../peers/untyped.js";
import { figure, joined, timed } from "../race.js";
import { bytesKept, walk } from "./memory.js";

const STEPS: [string, (line: LineString) => unknown, (input: Untyped) => unknown][] = [
  ["WKT read", (line) => joined(writeWKT(line)), readWKT],
  ["WKT write", fresh, (line) => joined(writeWKT(line))],
  ["WKB read", writeWKB, readWKB],
  ["WKB write", fresh, writeWKB],
  ["TWKB read", writeTWKB, readTWKB],
  ["TWKB write", fresh, writeTWKB],
  ["GeoJSON read", (line) => joined(writeGeoJSON(line)), readGeoJSON],
  ["GeoJSON write", fresh, (line) => joined(writeGeoJSON(line))],
  ["first distance", fresh, (line) => [distance(line, point([1, 1])), line]],
  [
    "first point at a length",
    fresh,
    (line) => [new LengthIndexedLine(line)].map((route) => [route, route.extractPoint(1)]),
  ],
];

export function* scalingTable(): Iterable<string> {
  yield "| from 200,000 vertices to 2,000,000 | time, times | memory kept, times |\n| --- | ---: | ---: |";
  const lines = [walk(200_000), walk(2_000_000)];
  for (const [title, prepare, step] of STEPS) {
    const [small, large] = lines.map((line) => {
      const inputs = Array.from({ length: 6 }, () => prepare(line));
      return {
        time: Math.min(...inputs.slice(1).map((input) => timed(() => step(input)))),
        bytes: bytesKept(() => step(inputs[0])),
        inputs,
      };
    });
    yield `| ${title} | ${figure(large.time / small.time)} | ${figure(large.bytes / small.bytes)} |`;
  }
}
