import { boxTree, forEachRunIn, type SegmentTree } from "@planimeter/core/internal";
import type { DouglasPeucker } from "./douglas-peucker.js";

/** From one kept vertex to the next, with the box of all the vertices between. */
export interface Span {
  from: number;
  to: number;
  box: number[];
}

export function spanBetween(xy: Float64Array, from: number, to: number): Span {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 2 * from; i <= 2 * to + 1; i++) {
    box[i & 1] = Math.min(box[i & 1], xy[i]);
    box[2 + (i & 1)] = Math.max(box[2 + (i & 1)], xy[i]);
  }
  return { from, to, box };
}

/** Finds spans by their boxes while they are being split. Pieces stay in the box of the whole, so one tree serves. */
export class SpanIndex {
  readonly #simplifier: DouglasPeucker;
  readonly #startingAt: Span[];
  readonly #wholes: Span[];
  readonly #tree: SegmentTree;

  constructor(simplifier: DouglasPeucker, starts: readonly number[]) {
    this.#simplifier = simplifier;
    this.#startingAt = new Array(simplifier.isKept.length);
    this.#wholes = starts.slice(1).flatMap((end, path) => this.#record(starts[path], end - 1));
    this.#tree = boxTree(this.#wholes.map(({ box }) => box));
  }

  /** Splits the span that starts at a vertex, and returns its pieces. */
  refine(from: number): Span[] {
    const { to } = this.#startingAt[from];
    this.#simplifier.refine(from, to);
    return this.#record(from, to);
  }

  /** Visits each other span whose box meets this one's. */
  forEachNear(span: Span, visit: (other: Span) => void): void {
    const { box } = span;
    forEachRunIn(this.#tree, box, (_first, _last, whole) => {
      for (let { from, to } = this.#wholes[whole]; from < to; ) {
        const other = this.#startingAt[from];
        const near = other.box;
        if (other !== span && near[0] <= box[2] && near[1] <= box[3] && near[2] >= box[0] && near[3] >= box[1])
          visit(other);
        from = other.to;
      }
    });
  }

  #record(first: number, last: number): Span[] {
    const kept = this.#simplifier.kept(first, last);
    const spans = kept.slice(1).map((to, i) => spanBetween(this.#simplifier.xy, kept[i], to));
    for (const span of spans) this.#startingAt[span.from] = span;
    return spans;
  }
}
