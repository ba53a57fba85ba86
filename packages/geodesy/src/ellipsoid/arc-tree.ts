// Lower bounds on distances over the ellipsoid.
//
// Boxes of longitude and latitude are no bounds at all: a geodesic bulges out of them, and they break at the
// antimeridian and the poles. These boxes are in space, where no path is shorter than the straight line. They hang on
// the nodes of core's segment tree.
import type { Geometry } from "@planimeter/core";
import { gap, indexOf, MinHeap, type SegmentTree, Spare } from "@planimeter/core/internal";
import type { LonLat } from "./arc.js";

const EQUATORIAL_RADIUS = 6_378_137;
const POLAR_RADIUS = 6_356_752.314245179;
const ECCENTRICITY_SQUARED = 0.0066943799901413165;
/** No geodesic bends more sharply than a circle of this radius. */
const LEAST_RADIUS = 6_335_439;
/** Covers the rounding of the bounds, in metres. At the Earth's radius, a double is good to about a nanometre. */
export const MARGIN = 1e-6;
/** A box in space is the X, Y and Z of its least corner, and then of its greatest. */
export const BOX_SIZE = 6;
/** A chord of this many metres is 0.1% short of the way over the surface. Beyond it, dearer bounds pay for themselves. */
export const LONG_CHORD = 1e6;
/** Just under the diameter of the sharpest circle, past which that circle gives no bound. */
const LONGEST_BOUNDED_CHORD = 1.2e7;
/** Just over half a meridian, which is the longest of all shortest paths. */
const LONGEST_GEODESIC = 2.001e7;

/** A search calls a user's Metric, which may search the same tree. So each search borrows its queue. */
const spareQueue = /* @__PURE__ */ new Spare(() => new MinHeap());

function putInSpace(longitude: number, latitude: number, out: Float64Array, at: number): void {
  const [lambda, phi] = [(longitude * Math.PI) / 180, (latitude * Math.PI) / 180];
  const normal = EQUATORIAL_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.sin(phi) ** 2);
  out[at] = normal * Math.cos(phi) * Math.cos(lambda);
  out[at + 1] = normal * Math.cos(phi) * Math.sin(lambda);
  out[at + 2] = normal * (1 - ECCENTRICITY_SQUARED) * Math.sin(phi);
}

function boxOfPoint({ x, y }: LonLat): Float64Array {
  const box = new Float64Array(BOX_SIZE);
  putInSpace(x, y, box, 0);
  return box.copyWithin(3, 0, 3);
}

/** The least way over the surface between places that are at least `chord` apart. Far out, the inner sphere's is longer. */
export function leastOverSurface(chord: number): number {
  if (chord < LONG_CHORD) return Math.max(0, chord - MARGIN);
  const level = Math.sqrt(chord ** 2 - (EQUATORIAL_RADIUS - POLAR_RADIUS) ** 2);
  return Math.max(chord, 2 * POLAR_RADIUS * Math.asin(Math.min(1, level / (2 * EQUATORIAL_RADIUS)))) - MARGIN;
}

/** The most that the way over the surface can be between places that are at most `chord` apart. */
function mostOverSurface(chord: number): number {
  return chord < LONGEST_BOUNDED_CHORD ? 2 * LEAST_RADIUS * Math.asin(chord / (2 * LEAST_RADIUS)) : LONGEST_GEODESIC;
}

/** The furthest that a geodesic strays from its chord. */
function bulgeOf(chord: number): number {
  return mostOverSurface(chord) ** 2 / (8 * LEAST_RADIUS);
}

/** Between boxes of six numbers: the least corner, then the greatest. */
export function boxGap(a: Float64Array, i: number, b: Float64Array, j: number): number {
  let squared = 0;
  for (let axis = 0; axis < 3; axis++) squared += gap(a[i + axis], a[i + 3 + axis], b[j + axis], b[j + 3 + axis]) ** 2;
  return Math.sqrt(squared);
}

export class ArcTree {
  readonly segments: SegmentTree;
  /** A box in space for each node of the segment tree. */
  readonly #boxes: Float64Array;
  readonly #xyz: Float64Array;
  readonly #bulges: Float64Array;

  constructor(geometry: Geometry) {
    this.segments = indexOf(geometry).tree;
    const { xy, slotCount, root } = this.segments;
    this.#xyz = new Float64Array(1.5 * xy.length);
    for (let i = 0; i < xy.length; i += 2) putInSpace(xy[i], xy[i + 1], this.#xyz, 1.5 * i);
    this.#bulges = new Float64Array(xy.length / 2);
    this.#boxes = new Float64Array(BOX_SIZE * slotCount);
    this.#enclose(root, new Float64Array(BOX_SIZE));
  }

  vertex(index: number): LonLat {
    return { x: this.segments.xy[2 * index], y: this.segments.xy[2 * index + 1] };
  }

  /** Offers segments from `first` on, nearest bound first, until none can be within what `visit` last returned. */
  search(point: LonLat, first: number, visit: (segment: number) => number): void {
    const { segments } = this;
    const target = boxOfPoint(point);
    const queue = spareQueue.borrow();
    queue.size = 0;
    queue.push(segments.root, 0);
    for (let bound = Infinity; queue.size > 0 && leastOverSurface(queue.leastKey) <= bound; ) {
      // Segments are queued as negative numbers.
      const node = queue.pop();
      if (node < 0) bound = visit(~node);
      else if (segments.isLeaf(node)) {
        for (let i = Math.max(first, segments.firstVertex(node)); i < segments.lastVertex(node); i++)
          queue.push(~i, this.#gapToSegment(target, 0, i));
      } else {
        for (
          let child = segments.firstChild(node), end = segments.childrenEnd(node);
          child < end;
          child = segments.nextSibling(child)
        ) {
          if (segments.pathOf(child) < 0 || segments.lastVertex(child) > first)
            queue.push(child, boxGap(this.#boxes, this.#boxAt(child), target, 0));
        }
      }
    }
    spareQueue.giveBack(queue);
  }

  /** Visits each segment that may cross the meridian between a point and the North Pole. */
  forEachToTheNorth(point: LonLat, visit: (segment: number, path: number) => void): void {
    const boxes = this.#boxes;
    const { segments } = this;
    const lowest = boxOfPoint(point)[2] - MARGIN;
    const [cos, sin] = [Math.cos((point.x * Math.PI) / 180), Math.sin((point.x * Math.PI) / 180)];
    const reaches = (at: number, dx: number, dy: number): boolean =>
      dx * boxes[at + (dx > 0 ? 3 : 0)] + dy * boxes[at + (dy > 0 ? 4 : 1)] >= -MARGIN;
    for (const pending = [segments.root]; pending.length > 0; ) {
      const node = pending.pop() as number;
      const at = this.#boxAt(node);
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
    const boxes = this.#boxes;
    const at = this.#boxAt(node);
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

  /** The least that a vertex of another tree can be from a segment of this one, in a straight line. */
  gapFrom(other: ArcTree, vertex: number, segment: number): number {
    return this.#gapToSegment(other.#xyz, 3 * vertex, segment);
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
    return boxGap(this.#boxes, this.#boxAt(node), other.#boxes, other.#boxAt(otherNode));
  }

  #boxAt(node: number): number {
    return BOX_SIZE * this.segments.slotOf(node);
  }

  #gapToSegment(points: Float64Array, from: number, segment: number): number {
    const xyz = this.#xyz;
    const at = 3 * segment;
    const dx = xyz[at + 3] - xyz[at];
    const dy = xyz[at + 4] - xyz[at + 1];
    const dz = xyz[at + 5] - xyz[at + 2];
    const px = points[from] - xyz[at];
    const py = points[from + 1] - xyz[at + 1];
    const pz = points[from + 2] - xyz[at + 2];
    const t = Math.min(1, Math.max(0, (px * dx + py * dy + pz * dz) / (dx * dx + dy * dy + dz * dz) || 0));
    return Math.sqrt((px - t * dx) ** 2 + (py - t * dy) ** 2 + (pz - t * dz) ** 2) - this.#bulges[segment];
  }

  #enclose(node: number, segmentBox: Float64Array): void {
    const { segments } = this;
    const boxes = this.#boxes;
    const xyz = this.#xyz;
    const at = this.#boxAt(node);
    boxes.fill(Infinity, at, at + 3).fill(-Infinity, at + 3, at + 6);
    const include = (box: Float64Array, from: number): void => {
      for (let axis = 0; axis < 3; axis++) {
        boxes[at + axis] = Math.min(boxes[at + axis], box[from + axis]);
        boxes[at + 3 + axis] = Math.max(boxes[at + 3 + axis], box[from + 3 + axis]);
      }
    };
    for (
      let child = segments.firstChild(node), end = segments.childrenEnd(node);
      child < end;
      child = segments.nextSibling(child)
    ) {
      this.#enclose(child, segmentBox);
      include(boxes, this.#boxAt(child));
    }
    if (!segments.isLeaf(node)) return;
    for (let segment = segments.firstVertex(node); segment < segments.lastVertex(node); segment++) {
      const i = 3 * segment;
      this.#bulges[segment] = bulgeOf(
        Math.hypot(xyz[i + 3] - xyz[i], xyz[i + 4] - xyz[i + 1], xyz[i + 5] - xyz[i + 2]),
      );
      include(this.boxOf(segment, segmentBox), 0);
    }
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
