// Contour lines run side by side on a slant, so a span's box meets those of many that are nowhere near it. Each node of
// this tree therefore also has a band: two parallel lines, along one of its spans, with all its spans between them.
import { boxTree, type SegmentTree } from "@planimeter/core/internal";
import type { Span } from "./span.js";

/** A band's unit normal, and the least and greatest offset along it. */
const BAND_SIZE = 4;

export class SpanTree {
  readonly #xy: Float64Array;
  readonly #spans: readonly Span[];
  readonly #tree: SegmentTree;
  readonly #bands: Float64Array;

  constructor(xy: Float64Array, spans: readonly Span[]) {
    this.#xy = xy;
    this.#spans = spans;
    this.#tree = boxTree(spans.map(({ box }) => box));
    this.#bands = new Float64Array(BAND_SIZE * this.#tree.slotCount);
    this.#fitBands(this.#tree.root, []);
  }

  /** Visits each span that may meet this one or the area that it sweeps. */
  forEachNear(span: Span, visit: (other: Span) => void, node: number = this.#tree.root): void {
    const tree = this.#tree;
    if (!tree.meets(node, span.box)) return;
    const band = BAND_SIZE * tree.slotOf(node);
    if (this.#least(span, band) > this.#bands[band + 3] || this.#most(span, band) < this.#bands[band + 2]) return;
    if (tree.isLeaf(node)) visit(this.#spans[tree.pathOf(node)]);
    for (let child = tree.firstChild(node), end = tree.childrenEnd(node); child < end; child = tree.nextSibling(child))
      this.forEachNear(span, visit, child);
  }

  /** Adds the node's spans to `seen`. */
  #fitBands(node: number, seen: Span[]): void {
    const [tree, xy, bands] = [this.#tree, this.#xy, this.#bands];
    const first = seen.length;
    if (tree.isLeaf(node)) seen.push(this.#spans[tree.pathOf(node)]);
    for (let child = tree.firstChild(node), end = tree.childrenEnd(node); child < end; child = tree.nextSibling(child))
      this.#fitBands(child, seen);
    const { from, to } = seen[(first + seen.length) >> 1];
    const direction = Math.atan2(xy[2 * to + 1] - xy[2 * from + 1], xy[2 * to] - xy[2 * from]);
    const band = BAND_SIZE * tree.slotOf(node);
    bands.set([-Math.sin(direction), Math.cos(direction), Infinity, -Infinity], band);
    for (let i = first; i < seen.length; i++) {
      bands[band + 2] = Math.min(bands[band + 2], this.#least(seen[i], band));
      bands[band + 3] = Math.max(bands[band + 3], this.#most(seen[i], band));
    }
  }

  #least({ from, to, reach }: Span, band: number): number {
    return Math.min(this.#offset(from, band), this.#offset(to, band)) - reach;
  }

  #most({ from, to, reach }: Span, band: number): number {
    return Math.max(this.#offset(from, band), this.#offset(to, band)) + reach;
  }

  #offset(vertex: number, band: number): number {
    return this.#bands[band] * this.#xy[2 * vertex] + this.#bands[band + 1] * this.#xy[2 * vertex + 1];
  }
}
