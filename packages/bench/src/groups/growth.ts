// How time grows on shapes that could make an operation quadratic.
import type { Geometry } from "@planimeter/core";
import { figure, processorTime } from "../race.js";

/** A title, the smallest size, the operands of a size, and the operation. */
export type GrowthCase = [string, number, (size: number) => Geometry[], (a: Geometry, b: Geometry) => unknown];

const SCALES = [1, 4, 16];
/** The best of this many runs, each on new operands, since a geometry keeps its index. */
const RUNS = 3;

export function* growthTable(cases: readonly GrowthCase[]): Iterable<string> {
  yield "| operation and shape | size | ms | at 4 times the size | at 16 times |\n| --- | ---: | ---: | ---: | ---: |";
  for (const [title, size, make, step] of cases) {
    const best = (scale: number): number =>
      Math.min(
        ...Array.from({ length: RUNS }, () => make(scale * size)).map(([a, b]) => processorTime(() => step(a, b))),
      );
    // The largest goes first, so that the smallest does not pay for compiling.
    const durations = SCALES.toReversed().map(best).reverse();
    yield `| ${title} | ${size} | ${durations.map(figure).join(" | ")} |`;
  }
}
