// The segments of one geometry, as geodesics, in a tree of boxes in space.
import type { Geometry } from "@planimeter/core";
import { indexOf, type SegmentTree } from "@planimeter/core/internal";
import {
  BOX_SIZE,
  boxGap,
  bulgeOf,
  chordBetween,
  includeBox,
  inSpace,
  LEAST_RADIUS,
  leastOverSurface,
  MARGIN,
  mostOverSurface,
  type Vector,
} from "./space.js";
import { type LeafVisitor, SpaceTree } from "./space-tree.js";
import { type LonLat, RADIANS } from "./wgs84.js";

export class ArcTree {
  readonly segments: SegmentTree;
  readonly #space: SpaceTree;
  readonly #xyz: Float64Array;
  readonly #bulges: Float64Array;

  constructor(geometry: Geometry) {
    this.segments = indexOf(geometry).tree;
    const { xy } = this.segments;
    const xyz = new Float64Array(1.5 * xy.length);
    for (let i = 0, at = 0; i < xy.length; i += 2, at += 3) {
      const { x, y, z } = inSpace(xy[i], xy[i + 1]);
      xyz[at] = x;
      xyz[at + 1] = y;
      xyz[at + 2] = z;
    }
    this.#xyz = xyz;
    this.#bulges = new Float64Array(xy.length / 2);
    const box = new Float64Array(BOX_SIZE);
    this.#space = new SpaceTree(this.segments, (leaf, boxes, at) => {
      for (let segment = this.segments.firstVertex(leaf); segment < this.segments.lastVertex(leaf); segment++) {
        this.#bulges[segment] = bulgeOf(chordBetween(this.place(segment), this.place(segment + 1)));
        includeBox(boxes, at, this.boxOf(segment, box), 0);
      }
    });
  }

  vertex(index: number): LonLat {
    return { x: this.segments.xy[2 * index], y: this.segments.xy[2 * index + 1] };
  }

  /** A vertex in space. */
  place(index: number): Vector {
    const xyz = this.#xyz;
    return { x: xyz[3 * index], y: xyz[3 * index + 1], z: xyz[3 * index + 2] };
  }

  /** Offers segments from `first` on, roughly nearest first, until none can be within what `visit` last returned. */
  search(point: LonLat, first: number, visit: (segment: number) => number, bound = Infinity): void {
    const target = inSpace(point.x, point.y);
    this.#space.search(target, target, new NearSegments(this, target, first, visit, bound), first);
  }

  /** Visits each segment that may cross the meridian between a point and the North Pole. */
  forEachToTheNorth(point: LonLat, visit: (segment: number, path: number) => void): void {
    const { boxes } = this.#space;
    const { segments } = this;
    const lowest = inSpace(point.x, point.y).z - MARGIN;
    const [cos, sin] = [Math.cos(point.x * RADIANS), Math.sin(point.x * RADIANS)];
    const reaches = (at: number, dx: number, dy: number): boolean =>
      dx * boxes[at + (dx > 0 ? 3 : 0)] + dy * boxes[at + (dy > 0 ? 4 : 1)] >= -MARGIN;
    for (const pending = [segments.root]; pending.length > 0; ) {
      const node = pending.pop() as number;
      const at = this.#space.boxAt(node);
      if (boxes[at + 5] < lowest || !reaches(at, cos, sin) || !reaches(at, -sin, cos) || !reaches(at, sin, -cos))
        continue;
      for (
        let child = segments.firstChild(node), end = segments.childrenEnd(node);
        child < end;
        child = segments.nextSibling(child)
      )
        pending.push(child);
      if (!segments.isLeaf(node)) continue;
      for (let i = segments.firstVertex(node); i < segments.lastVertex(node); i++) visit(i, segments.pathOf(node));
    }
  }

  /** The most that two places under a node can be apart, over the surface. */
  spanOf(node: number): number {
    const { boxes } = this.#space;
    const at = this.#space.boxAt(node);
    return (
      mostOverSurface(
        Math.hypot(boxes[at + 3] - boxes[at], boxes[at + 4] - boxes[at + 1], boxes[at + 5] - boxes[at + 2]),
      ) + MARGIN
    );
  }

  /** No less than a segment's length. */
  lengthBound(segment: number): number {
    return Math.sqrt(8 * LEAST_RADIUS * this.#bulges[segment]) + MARGIN;
  }

  /** The least that a place can be from a segment, in a straight line. */
  gapFrom(place: Vector, segment: number): number {
    const xyz = this.#xyz;
    const at = 3 * segment;
    const dx = xyz[at + 3] - xyz[at];
    const dy = xyz[at + 4] - xyz[at + 1];
    const dz = xyz[at + 5] - xyz[at + 2];
    const px = place.x - xyz[at];
    const py = place.y - xyz[at + 1];
    const pz = place.z - xyz[at + 2];
    const ahead = px * dx + py * dy + pz * dz;
    const squared = dx * dx + dy * dy + dz * dz;
    const t = ahead <= 0 ? 0 : ahead >= squared ? 1 : ahead / squared;
    return Math.sqrt((px - t * dx) ** 2 + (py - t * dy) ** 2 + (pz - t * dz) ** 2) - this.#bulges[segment];
  }

  /** Writes the box of one segment. */
  boxOf(segment: number, out: Float64Array): Float64Array {
    const xyz = this.#xyz;
    for (let axis = 0, at = 3 * segment; axis < 3; axis++, at++) {
      out[axis] = Math.min(xyz[at], xyz[at + 3]) - this.#bulges[segment];
      out[axis + 3] = Math.max(xyz[at], xyz[at + 3]) + this.#bulges[segment];
    }
    return out;
  }

  /** The least that anything under a node can be from anything under a node of another tree, in a straight line. */
  gapBetween(node: number, other: ArcTree, otherNode: number): number {
    return boxGap(this.#space.boxes, this.#space.boxAt(node), other.#space.boxes, other.#space.boxAt(otherNode));
  }
}

/** Offers the segments of each leaf that may be within the bound. The likeliest goes first, and usually rules out the rest. */
class NearSegments implements LeafVisitor {
  bound = Infinity;
  readonly #tree: ArcTree;
  readonly #target: Vector;
  readonly #first: number;
  readonly #offer: (segment: number) => number;

  constructor(tree: ArcTree, target: Vector, first: number, offer: (segment: number) => number, bound: number) {
    this.bound = bound;
    this.#tree = tree;
    this.#target = target;
    this.#first = first;
    this.#offer = offer;
  }

  visit(leaf: number): void {
    const tree = this.#tree;
    const from = Math.max(this.#first, tree.segments.firstVertex(leaf));
    const to = tree.segments.lastVertex(leaf);
    let likeliest = -1;
    let least = Infinity;
    let nextLeast = Infinity;
    for (let segment = from; segment < to; segment++) {
      const gap = tree.gapFrom(this.#target, segment);
      nextLeast = Math.min(nextLeast, Math.max(least, gap));
      if (gap >= least) continue;
      least = gap;
      likeliest = segment;
    }
    if (likeliest < 0 || !this.#reaches(least)) return;
    this.bound = this.#offer(likeliest);
    for (let segment = from; segment < to && this.#reaches(nextLeast); segment++) {
      if (segment !== likeliest && this.#reaches(tree.gapFrom(this.#target, segment)))
        this.bound = this.#offer(segment);
    }
  }

  #reaches(gap: number): boolean {
    return leastOverSurface(gap) <= this.bound;
  }
}

/** A cache of trees, which never change once built. */
const trees = /* @__PURE__ */ new WeakMap<Geometry, ArcTree>();

/** The geometry's tree, built on first use and then kept. */
export function arcTreeOf(geometry: Geometry): ArcTree {
  const tree = trees.get(geometry) ?? new ArcTree(geometry);
  if (geometry.type !== "Point") trees.set(geometry, tree);
  return tree;
}
