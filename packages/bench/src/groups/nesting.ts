// How time grows with the number of rings, where each lies inside the next.
import { type Geometry, multiLineString, multiPolygon } from "@planimeter/core";
import { isValid, simplify, unionAll } from "@planimeter/topology";
import { figure, timed } from "../race.js";
import { WINDING_CASES } from "./winding.js";

function ring(corners: number, radiusAt: (angle: number) => number): [number, number][] {
  return Array.from({ length: corners + 1 }, (_, i) => {
    const angle = (2 * Math.PI * (i % corners)) / corners;
    return [radiusAt(angle) * Math.cos(angle), radiusAt(angle) * Math.sin(angle)];
  });
}

function contours(count: number): Geometry {
  const relief = (angle: number): number => 1 + 0.15 * Math.sin(5 * angle) + 0.03 * Math.sin(37 * angle);
  return multiLineString(Array.from({ length: count }, (_, k) => ring(200, (angle) => (50 + 5 * k) * relief(angle))));
}

function bands(count: number): Geometry {
  return multiPolygon(Array.from({ length: count }, (_, k) => [ring(32, () => 2 * k + 2), ring(32, () => 2 * k + 1)]));
}

const CASES: [string, number, (count: number) => Geometry, (input: Geometry) => unknown][] = [
  ["simplify, contour lines", 40, contours, (lines) => simplify(lines, 10)],
  ["validity, concentric bands", 250, bands, isValid],
  ["union, concentric bands", 60, bands, (input) => unionAll([input])],
];

export function* nestingTable(): Iterable<string> {
  yield "| nested rings, or vertices of a winding line | time for 4 times as many | for 16 times |\n| --- | ---: | ---: |";
  for (const [title, count, make, step] of [...CASES, ...WINDING_CASES]) {
    const [base, ...larger] = [1, 4, 16].map((scale) => {
      const inputs = Array.from({ length: 3 }, () => make(scale * count));
      return Math.min(...inputs.map((input) => timed(() => step(input))));
    });
    yield `| ${title} | ${larger.map((time) => figure(time / base)).join(" | ")} |`;
  }
}
