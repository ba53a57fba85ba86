// Lines to test on, and slow, plain answers about them.
import { lineString, multiLineString } from "@planimeter/core";
import { readWKT } from "@planimeter/io";
import { LengthIndexedLine } from "@planimeter/linearref";
import fc from "fast-check";
import { gridOrdinate, moderateOrdinate, shapes } from "#support/arbitraries";

export const BEND = "LINESTRING (0 0, 8 0, 8 6)";
export const GAP = "MULTILINESTRING (EMPTY, (0 0, 4 0), EMPTY, (10 0, 10 4), EMPTY)";
export const DOTS = "MULTILINESTRING ((9 9, 9 9), (0 0, 4 0), (7 7, 7 7), (10 0, 10 4))";
export const STUTTER = "LINESTRING (0 0, 0 0, 4 0, 4 0, 4 4, 4 4)";
export const LOOP = "LINEARRING (0 0, 4 0, 4 3, 0 0)";
export const BACK = "LINESTRING (0 0, 8 0, 0 0)";

export const indexed = (text, options) => new LengthIndexedLine(readWKT(text), options);
export const share = fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000);
export const probe = fc.tuple(gridOrdinate(24), gridOrdinate(24)).map((p) => p.map((v) => v / 2 - 2));

const step = fc.tuple(gridOrdinate(8), gridOrdinate(8));
const path = (minLength, maxLength) => fc.array(step, { minLength, maxLength, size: "max" });
export const shortLines = fc
  .oneof(...[gridOrdinate(3), moderateOrdinate].flatMap((o) => [shapes(o).line, shapes(o).multiLine]))
  .filter((line) => !line.isEmpty);
export const longLines = fc.oneof(
  path(257, 400).map((p) => lineString(p)),
  fc.array(path(2, 3), { minLength: 130, maxLength: 150 }).map((p) => multiLineString(p)),
);
export const lines = fc.oneof({ weight: 6, arbitrary: shortLines }, longLines);

export function segmentsOf(line) {
  const found = [];
  let start = 0;
  for (const sequence of line.sequences()) {
    for (let i = 1; i < sequence.size; i++) {
      const [a, b] = [sequence.get(i - 1), sequence.get(i)];
      const length = Math.hypot(b.x - a.x, b.y - a.y);
      const at = (along) => ["x", "y"].map((k) => a[k] + (length && ((b[k] - a[k]) * along) / length));
      found.push({ a, b, start, length, at });
      start += length;
    }
  }
  return found;
}

export function plainProject(line, [x, y], minimum = 0) {
  const feet = segmentsOf(line)
    .filter(({ start, length }) => start + length >= minimum)
    .map(({ a, b, start, length, at }) => {
      const free = length && ((x - a.x) * (b.x - a.x) + (y - a.y) * (b.y - a.y)) / length;
      const along = Math.min(Math.max(free, minimum - start, 0), length);
      const [footX, footY] = at(along);
      return { index: start + along, distance: Math.hypot(footX - x, footY - y) };
    });
  const least = feet.reduce((best, { distance }) => Math.min(best, distance), Infinity);
  return feet.find(({ distance }) => distance <= least + 1e-12).index;
}
