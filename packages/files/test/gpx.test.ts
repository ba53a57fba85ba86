import { lineString, point } from "@planimeter/core";
import { readFeatures, writeFeatures } from "@planimeter/io";
import { expect, test } from "vitest";
import { writeDataset } from "../src/index.js";

test("lines that wait in a temporary file come out whole, after the waypoints", async () => {
  const line = lineString(Array.from({ length: 5000 }, (_, i) => [i / 100, 1]));
  const features = [line, { geometry: line.reverse(), gpx: { kind: "route" } }, point([1, 2])];
  const chunks = [];
  await writeDataset(features, new WritableStream({ write: (chunk) => void chunks.push(chunk) }), { format: "gpx" });
  const text = await new Blob(chunks).text();
  expect(text).toBe(writeFeatures(features, { format: "gpx" }));
  expect(readFeatures(text).map(({ geometry }) => geometry.toCoordinates().at(-1).x)).toEqual([1, 0, 49.99]);
});
