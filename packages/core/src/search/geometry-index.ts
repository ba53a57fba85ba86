import { INDEX, PARTS, type Role } from "../model/base-geometry.js";
import type { Geometry } from "../model/collection.js";
import { singlePartsOf } from "../model/geometries.js";
import { sequenceOrientation } from "../model/sequence-order.js";
import { lastAtMost } from "../numeric/sorted.js";
import type { Coordinate } from "../primitives/coordinate.js";
import { strideOf } from "../primitives/layout.js";
import { type CoordinateSequence, ordinatesOf } from "../primitives/sequence.js";
import { SegmentTree, treeByteLength } from "./segment-tree.js";

/** One non-empty point, line or ring of an indexed geometry. A point is indexed as a segment of zero length. */
export interface Path {
  readonly sequence: CoordinateSequence;
  readonly role: Exclude<Role, "ring">;
  /** For a ring, the number of the first path of its polygon; otherwise -1. */
  readonly polygon: number;
}

type Sequences = readonly Pick<Path, "sequence">[];

export type Allocator = (byteLength: number) => { buffer: ArrayBuffer; offset: number };

const ownStorage: Allocator = (byteLength) => ({ buffer: new ArrayBuffer(byteLength), offset: 0 });

/** Every segment of a geometry in one tree, and what each path of that tree is. */
export class GeometryIndex {
  readonly paths: readonly Path[];
  readonly tree: SegmentTree;
  readonly hasArea: boolean;
  /** Whether polygons may overlap or share edges, as only those of a GeometryCollection validly can. */
  readonly mayOverlap: boolean;

  /** The orientation of each ring that has been asked about. */
  readonly orientations: (number | undefined)[] = [];

  /** An index that is not kept can borrow its storage from `allocate`. */
  constructor(geometry: Geometry, allocate: Allocator = ownStorage) {
    this.paths = pathsOf(geometry);
    this.tree = treeOver(this.paths, allocate);
    this.hasArea = this.paths.some((path) => path.polygon >= 0);
    this.mayOverlap = geometry.type === "GeometryCollection" && this.hasArea;
  }
}

/** Whether a ring has its polygon on its left. */
export function hasInsideOnLeft({ paths, orientations }: GeometryIndex, path: number): boolean {
  const { sequence, role } = paths[path];
  orientations[path] ??= sequenceOrientation(sequence);
  return orientations[path] > 0 === (role === "shell");
}

/** A vertex of the tree, with its Z and M. */
export function vertexOf({ paths, tree }: GeometryIndex, vertex: number): Coordinate {
  const path = lastAtMost(tree.starts, vertex);
  const { sequence } = paths[path];
  return sequence.get(Math.min(vertex - tree.starts[path], sequence.size - 1));
}

/** The geometry's index, built on first use and then kept. */
export function indexOf(geometry: Geometry): GeometryIndex {
  const kept = geometry[INDEX];
  if (kept) return kept as GeometryIndex;
  const index = new GeometryIndex(geometry);
  geometry[INDEX] = index;
  return index;
}

export function pathsOf(geometry: Geometry): Path[] {
  const paths: Path[] = [];
  for (const part of singlePartsOf(geometry)) {
    if (part.type === "Polygon") {
      const polygon = paths.length;
      const rings = part[PARTS];
      for (let i = 0; i < rings.length; i++) {
        if (rings[i].size > 0) paths.push({ sequence: rings[i], role: i === 0 ? "shell" : "hole", polygon });
      }
    } else if (!part.isEmpty) {
      paths.push({ sequence: part.sequence, role: part.type === "Point" ? "point" : "line", polygon: -1 });
    }
  }
  return paths;
}

function treeOver(paths: readonly Path[], allocate: Allocator): SegmentTree {
  const starts = startsOf(paths);
  const own = ownXY(paths);
  if (own) return new SegmentTree(own, starts);
  // One buffer for the vertices and the tree, since allocating is most of the cost of a small index.
  const length = 2 * starts[paths.length];
  const { buffer, offset } = allocate(8 * length + treeByteLength(starts));
  const xy = copyPaths(paths, starts, new Float64Array(buffer, offset, length));
  return new SegmentTree(xy, starts, buffer, offset + 8 * length);
}

/** The `xy` and `starts` that a tree over these paths would have. Never change `xy`, which may be a path's own. */
export function flatten(paths: Sequences, allocate: Allocator): { xy: Float64Array; starts: number[] } {
  const starts = startsOf(paths);
  const own = ownXY(paths);
  if (own) return { xy: own, starts };
  const length = 2 * starts[paths.length];
  const { buffer, offset } = allocate(8 * length);
  return { xy: copyPaths(paths, starts, new Float64Array(buffer, offset, length)), starts };
}

function startsOf(paths: Sequences): number[] {
  const starts = [0];
  for (let i = 0; i < paths.length; i++) starts.push(starts[i] + Math.max(2, paths[i].sequence.size));
  return starts;
}

/** One long XY path needs no copy. */
function ownXY(paths: Sequences): Float64Array | undefined {
  if (paths.length !== 1 || paths[0].sequence.layout !== "XY") return undefined;
  const own = ordinatesOf(paths[0].sequence);
  return own instanceof Float64Array ? own : undefined;
}

function copyPaths(paths: Sequences, starts: readonly number[], xy: Float64Array): Float64Array {
  for (let i = 0; i < paths.length; i++) copyXY(paths[i].sequence, xy, 2 * starts[i]);
  return xy;
}

function copyXY(sequence: CoordinateSequence, xy: Float64Array, start: number): void {
  const ordinates = ordinatesOf(sequence);
  const stride = strideOf(sequence.layout);
  if (stride === 2) xy.set(ordinates, start);
  else
    for (let i = 0, at = start; i < ordinates.length; i += stride, at += 2) {
      xy[at] = ordinates[i];
      xy[at + 1] = ordinates[i + 1];
    }
  // A point is held as a segment from itself to itself.
  if (sequence.size === 1) {
    xy[start + 2] = ordinates[0];
    xy[start + 3] = ordinates[1];
  }
}
