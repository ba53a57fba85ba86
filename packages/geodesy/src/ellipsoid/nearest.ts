// The nearest pair of places on two outlines whose edges are geodesics.
import { MinHeap, signChange } from "@planimeter/core/internal";
import { type Arc, arcBetween, metresBetween } from "./arc.js";
import type { ArcTree } from "./arc-tree.js";
import { BOX_SIZE, boxGap, LONG_CHORD, leastOverSurface, MARGIN } from "./space.js";
import type { LonLat } from "./wgs84.js";

/** A fraction of one segment of a tree. */
export interface Foot {
  readonly segment: number;
  readonly fraction: number;
}

/** A search looks only below `limit` metres, and stops at the first find that is as near as `enough`. */
export interface Limits {
  readonly limit: number;
  readonly enough: number;
}

export function arcOf(tree: ArcTree, segment: number): Arc {
  return arcBetween(tree.vertex(segment), tree.vertex(segment + 1));
}

function footOn(tree: ArcTree, segment: number, point: LonLat): Foot & { distance: number } {
  const arc = arcOf(tree, segment);
  const fraction = arc.nearestFraction(point);
  return { segment, fraction, distance: metresBetween(arc.pointAt(fraction), point) };
}

/** From a point to an outline; `limit` if nothing is nearer than that. */
export function pointDistance(tree: ArcTree, point: LonLat, { limit, enough }: Limits): number {
  let least = limit;
  const visit = (segment: number): number => {
    least = Math.min(least, footOn(tree, segment, point).distance);
    return least <= enough ? -MARGIN : least;
  };
  tree.search(point, 0, visit, limit);
  return least;
}

export class NearestArcs {
  /** The limit, if nothing is nearer than that. */
  distance: number;
  readonly #a: ArcTree;
  readonly #b: ArcTree;
  readonly #boxA = new Float64Array(BOX_SIZE);
  readonly #boxB = new Float64Array(BOX_SIZE);
  #feet: [Foot, Foot] | undefined;
  /** Two segments that cross. Where they do is worked out only if it is asked for. */
  #crossing: [number, number] | undefined;

  /** Takes pairs of nodes in the order of their bounds, until none can hold anything nearer. */
  constructor(a: ArcTree, b: ArcTree, { limit, enough }: Limits) {
    this.#a = a;
    this.#b = b;
    this.distance = limit;
    const pairs: number[] = [a.segments.root, b.segments.root];
    const queue = new MinHeap();
    queue.push(0, 0);
    while (queue.leastKey < this.distance && this.distance > enough) {
      const at = queue.pop();
      const [nodeA, nodeB] = [pairs[at], pairs[at + 1]];
      if (a.segments.isLeaf(nodeA) && b.segments.isLeaf(nodeB)) {
        this.#compareRuns(nodeA, nodeB);
        continue;
      }
      for (const i of below(a, nodeA)) {
        for (const j of below(b, nodeB)) queue.push(pairs.push(i, j) - 2, nodeGap(a, i, b, j));
      }
    }
  }

  /** The place on each outline, for a search that found a pair. */
  get feet(): [Foot, Foot] {
    if (!this.#crossing) return this.#feet as [Foot, Foot];
    const [i, j] = this.#crossing;
    const arc = arcOf(this.#a, i);
    const fraction = crossingFraction(arc, arcOf(this.#b, j));
    return [{ segment: i, fraction }, footOn(this.#b, j, arc.pointAt(fraction))];
  }

  #compareRuns(nodeA: number, nodeB: number): void {
    const [a, b] = [this.#a, this.#b];
    for (let i = a.segments.firstVertex(nodeA); i < a.segments.lastVertex(nodeA); i++) {
      for (let j = b.segments.firstVertex(nodeB); j < b.segments.lastVertex(nodeB) && this.distance > 0; j++)
        this.#compareArcs(i, j);
    }
  }

  /** Two geodesics that do not cross are nearest at an end of one of them. */
  #compareArcs(i: number, j: number): void {
    const [a, b] = [this.#a, this.#b];
    const mayCross = boxGap(a.boxOf(i, this.#boxA), 0, b.boxOf(j, this.#boxB), 0) <= MARGIN;
    if (mayCross && arcsCross(a.vertex(i), a.vertex(i + 1), b.vertex(j), b.vertex(j + 1))) {
      this.distance = 0;
      this.#crossing = [i, j];
      return;
    }
    const isFar = this.distance > LONG_CHORD;
    if (isFar && metresBetween(a.vertex(i), b.vertex(j)) - a.lengthBound(i) - b.lengthBound(j) >= this.distance) return;
    for (let end = 0; end <= 1; end++) {
      const onB = this.#improve(a, i + end, b, j);
      if (onB) this.#feet = [{ segment: i, fraction: end }, onB];
    }
    for (let end = 0; end <= 1; end++) {
      const onA = this.#improve(b, j + end, a, i);
      if (onA) this.#feet = [onA, { segment: j, fraction: end }];
    }
  }

  /** The foot of a vertex on a segment, if it is the nearest so far. */
  #improve(ends: ArcTree, vertex: number, arcs: ArcTree, segment: number): Foot | undefined {
    if (leastOverSurface(arcs.gapFrom(ends.place(vertex), segment)) >= this.distance) return undefined;
    const foot = footOn(arcs, segment, ends.vertex(vertex));
    if (foot.distance >= this.distance) return undefined;
    this.distance = foot.distance;
    return foot;
  }
}

/** The least that anything under one node can be from anything under another. */
function nodeGap(a: ArcTree, i: number, b: ArcTree, j: number): number {
  const least = leastOverSurface(a.gapBetween(i, b, j));
  if (least < LONG_CHORD) return least;
  const between = metresBetween(a.vertex(a.segments.firstVertex(i)), b.vertex(b.segments.firstVertex(j)));
  return Math.max(least, between - a.spanOf(i) - b.spanOf(j));
}

/** A node's children. A leaf stands for itself. */
function below({ segments }: ArcTree, node: number): number[] {
  if (segments.isLeaf(node)) return [node];
  const children: number[] = [];
  for (
    let child = segments.firstChild(node), end = segments.childrenEnd(node);
    child < end;
    child = segments.nextSibling(child)
  )
    children.push(child);
  return children;
}

/** The last comparison tells a crossing from arcs on opposite sides of the Earth. */
function arcsCross(a: LonLat, b: LonLat, c: LonLat, d: LonLat): boolean {
  const first = arcBetween(a, b);
  const side = first.sideOf(c);
  if (side === 0 || first.sideOf(d) !== -side) return false;
  const second = arcBetween(c, d);
  return second.sideOf(a) === -side && second.sideOf(b) === side;
}

/** The fraction of an arc at which it crosses another, which it must. */
function crossingFraction(arc: Arc, other: Arc): number {
  const leftAt = (fraction: number): number => other.leftOf(arc.pointAt(fraction));
  return signChange(leftAt, leftAt(0) > 0);
}
