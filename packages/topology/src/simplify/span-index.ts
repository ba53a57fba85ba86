import { boxesMeet } from "@planimeter/core/internal";
import type { DouglasPeucker } from "./douglas-peucker.js";
import { type Span, spanBetween } from "./span.js";
import { SpanTree } from "./span-tree.js";

/** Finds spans while they are being split. Pieces stay within the box and the reach of the whole, so one tree serves. */
export class SpanIndex {
  /** The spans before any was split. */
  readonly wholes: readonly Span[];
  readonly #simplifier: DouglasPeucker;
  readonly #startingAt: Span[];
  readonly #tree: SpanTree;

  constructor(simplifier: DouglasPeucker, starts: readonly number[]) {
    this.#simplifier = simplifier;
    this.#startingAt = new Array(simplifier.isKept.length);
    this.wholes = starts.slice(1).flatMap((end, path) => this.#record(starts[path], end - 1));
    this.#tree = new SpanTree(simplifier.xy, this.wholes);
  }

  /** Splits the span that starts at a vertex, and returns its pieces. */
  refine(from: number): Span[] {
    const { to } = this.#startingAt[from];
    this.#simplifier.refine(from, to);
    return this.#record(from, to);
  }

  /** Visits each other span that may meet this one or the area that it sweeps. */
  forEachNear(span: Span, visit: (other: Span) => void): void {
    this.#tree.forEachNear(span, (whole) => {
      for (let { from } = whole; from < whole.to; ) {
        const other = this.#startingAt[from];
        if (other !== span && boxesMeet(other.box, 0, span.box, 0)) visit(other);
        from = other.to;
      }
    });
  }

  #record(first: number, last: number): Span[] {
    const kept = this.#simplifier.kept(first, last);
    const spans = kept.slice(1).map((to, i) => spanBetween(this.#simplifier, kept[i], to));
    for (const span of spans) this.#startingAt[span.from] = span;
    return spans;
  }
}
