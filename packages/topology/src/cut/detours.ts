// The second step of snapping: bending paths through the target's vertices that they pass.
import type { Geometry } from "@planimeter/core";
import { nearestFraction, REBUILD, type RunVisitor, type SegmentTree, visitNear } from "@planimeter/core/internal";
import { squaredDistanceTo } from "../support/nearest-segment.js";
import { temporaryIndex } from "../validity/validate.js";
import { type Place, withPlaces } from "./places.js";

/** A new vertex, and how far along its segment it is. */
interface Detour extends Place {
  fraction: number;
}

/** Each path takes each of some vertices at most once, on its nearest segment, and only between that segment's ends. */
export function withDetours(
  geometry: Geometry,
  xy: Float64Array,
  vertices: readonly number[],
  tolerance: number,
): Geometry {
  if (vertices.length === 0 || geometry.dimension < 1 || geometry.isEmpty) return geometry;
  const { tree } = temporaryIndex(geometry);
  const search = new DetourSearch(tree, tolerance);
  for (const vertex of vertices) search.offer(xy[2 * vertex], xy[2 * vertex + 1]);
  if (search.detours.size === 0) return geometry;
  let next = 0;
  return geometry[REBUILD](
    (path) => {
      const detours = path.size > 0 ? search.detours.get(next++) : undefined;
      return detours ? withPlaces(path, inOrder(detours)) : path;
    },
    geometry.layout,
    geometry.srid,
  );
}

/** Each position once. */
function inOrder(detours: Detour[]): Detour[] {
  return detours
    .sort((a, b) => a.vertex - b.vertex || a.fraction - b.fraction || a.x - b.x || a.y - b.y)
    .filter(({ x, y }, i) => i === 0 || x !== detours[i - 1].x || y !== detours[i - 1].y);
}

class DetourSearch implements RunVisitor {
  bound = Infinity;
  /** For each path that has any. */
  readonly detours = new Map<number, Detour[]>();
  readonly #tree: SegmentTree;
  readonly #tolerance: number;
  /** The paths near the latest point; and for each path, its nearest segment and the squared distance to that. */
  readonly #near: number[] = [];
  readonly #segments: number[];
  readonly #squares: number[];
  #x: number = Number.NaN;
  #y: number = Number.NaN;

  constructor(tree: SegmentTree, tolerance: number) {
    this.#tree = tree;
    this.#tolerance = tolerance;
    this.#segments = tree.starts.map(() => -1);
    this.#squares = tree.starts.map(() => Infinity);
  }

  offer(x: number, y: number): void {
    if (x === this.#x && y === this.#y) return;
    this.#x = x;
    this.#y = y;
    this.bound = this.#tolerance ** 2;
    visitNear(this.#tree, x, y, this);
    for (let path = this.#near.pop(); path !== undefined; path = this.#near.pop()) {
      this.#add(path, this.#segments[path], x, y);
      this.#squares[path] = Infinity;
    }
  }

  visit(from: number, to: number, path: number): void {
    const { xy, starts } = this.#tree;
    for (let segment = from; segment < to; segment++) {
      const squared = squaredDistanceTo(xy, segment, this.#x, this.#y);
      if (squared > this.bound || squared >= this.#squares[path]) continue;
      if (this.#squares[path] === Infinity) this.#near.push(path);
      this.#squares[path] = squared;
      this.#segments[path] = segment;
      // With more paths than one, a nearer segment of this one rules out nothing.
      if (starts.length === 2) this.bound = squared;
    }
  }

  #add(path: number, segment: number, x: number, y: number): void {
    const { xy, starts } = this.#tree;
    const at = 2 * segment;
    const fraction = nearestFraction(x, y, xy[at], xy[at + 1], xy[at + 2], xy[at + 3]);
    if (fraction === 0 || fraction === 1) return;
    const detours = this.detours.get(path) ?? [];
    detours.push({ vertex: segment - starts[path], x, y, fraction });
    this.detours.set(path, detours);
  }
}
