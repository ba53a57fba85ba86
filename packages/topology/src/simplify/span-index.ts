import { boxesMeet, type SegmentTree } from "@planimeter/core/internal";
import { rootsNear } from "../support/roots.js";
import type { DouglasPeucker } from "./douglas-peucker.js";
import { Span } from "./span.js";
import { SpanTree } from "./span-tree.js";

/**
 * Finds spans while they are being split. Pieces stay within the box and the reach of the whole, so one tree serves.
 * Building it costs more than settling a few conflicts, so given a tree of the paths it first walks along those nearby.
 */
export class SpanIndex {
  readonly #simplifier: DouglasPeucker;
  readonly #starts: readonly number[];
  readonly #paths: SegmentTree | undefined;
  /** A span is described when it is first needed. */
  readonly #spans: Span[] = [];
  /** For each vertex, the place in that list of the span that starts there, counted from 1; or else 0. */
  readonly #numberAt: Int32Array;
  #tree: SpanTree | undefined;
  /** How many more spans may be walked over before the tree is worth building. */
  #stepsLeft: number;

  constructor(simplifier: DouglasPeucker, starts: readonly number[], paths?: SegmentTree) {
    this.#simplifier = simplifier;
    this.#starts = starts;
    this.#paths = paths;
    this.#numberAt = new Int32Array(simplifier.isKept.length);
    this.#stepsLeft = simplifier.isKept.length;
  }

  all(): Span[] {
    return this.#starts.slice(1).flatMap((end, path) => this.#between(this.#starts[path], end - 1));
  }

  /** Splits the span that starts at a vertex, and returns its pieces. */
  refine(from: number): Span[] {
    const { to } = this.#at(from);
    this.#simplifier.refine(from, to);
    this.#numberAt[from] = 0;
    return this.#between(from, to);
  }

  /** Visits each other span that may meet this one or the area that it sweeps. */
  forEachNear(span: Span, visit: (other: Span) => void): void {
    const walk = (first: number, last: number): void => {
      for (let from = first; from < last; this.#stepsLeft--) {
        const other = this.#at(from);
        if (other !== span && boxesMeet(other.box, 0, span.box, 0)) visit(other);
        from = other.to;
      }
    };
    const paths = this.#paths;
    if (paths && this.#stepsLeft > 0) {
      for (const root of rootsNear(paths, span.box)) walk(paths.firstVertex(root), paths.lastVertex(root));
      return;
    }
    this.#tree ??= new SpanTree(this.#simplifier.xy, this.all());
    this.#tree.forEachNear(span, (whole) => walk(whole.from, whole.to));
  }

  #at(from: number): Span {
    const simplifier = this.#simplifier;
    this.#numberAt[from] ||= this.#spans.push(new Span(simplifier, from, simplifier.isKept.indexOf(1, from + 1)));
    return this.#spans[this.#numberAt[from] - 1];
  }

  #between(first: number, last: number): Span[] {
    const spans: Span[] = [];
    for (let from = first; from < last; from = spans[spans.length - 1].to) spans.push(this.#at(from));
    return spans;
  }
}
