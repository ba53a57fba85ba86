// The point of a region that is furthest from some obstacles, by branch and bound.
//
// The distance from one segment is convex, so within a cell it is greatest at one of a few points. So is the mean of the
// distances from two segments, which is constant midway between parallel ones. That bound settles a whole ridge at once,
// where a bound from the size of the cell would follow it in steps as small as the tolerance.
import { Coordinate, type Geometry, GeometryError } from "@planimeter/core";
import { indexOf, lerp, MinHeap } from "@planimeter/core/internal";
import { NearestSegment, squaredDistanceTo } from "../support/nearest-segment.js";
import { roundingOf } from "../support/rounding.js";
import type { Circle } from "./enclosing.js";
import { interiorPoint } from "./interior-point.js";
import { type Cell, cornersOf, diagonalOf, halvesOf, Region } from "./region-cells.js";

/** Hairlines side by side defeat both bounds. The search then stops while its cells still fit in memory. */
const MOST_CELLS = 1_000_000;
/** Where many circles tie, as on a grid, each is followed down to the tolerance. */
const MORE_CELLS_PER_VERTEX = 200;

/**
 * A circle with its centre in the region, clear of the obstacles' points, lines and rings, and within the tolerance of the
 * largest. The search gives up on any that is no larger than `toBeat`. Neither geometry may be empty.
 */
export function furthestIn(region: Geometry, obstacles: Geometry, tolerance: number, toBeat = 0): Circle {
  const search = new Search(region, obstacles, tolerance, toBeat);
  const { x, y } = interiorPoint(region);
  search.offer(x, y);
  return search.run(MOST_CELLS + MORE_CELLS_PER_VERTEX * (region.numPoints + obstacles.numPoints));
}

class Search {
  readonly #region: Region;
  readonly #xy: Float64Array;
  readonly #nearest: NearestSegment;
  readonly #rounding: number;
  readonly #tolerance: number;
  readonly #toBeat: number;
  readonly #centre = new Coordinate(Number.NaN, Number.NaN);
  #radius = -Infinity;

  constructor(region: Geometry, obstacles: Geometry, tolerance: number, toBeat: number) {
    const { tree } = indexOf(obstacles);
    this.#region = new Region(region);
    this.#xy = tree.xy;
    this.#nearest = new NearestSegment(tree);
    this.#rounding = roundingOf(region);
    this.#tolerance = Math.max(tolerance, this.#rounding);
    this.#toBeat = toBeat;
  }

  run(mostCells: number): Circle {
    const cells = [this.#region.wholeCell()];
    // The cell with the greatest bound is first.
    const heap = new MinHeap();
    heap.push(0, -this.#boundOf(cells[0]));
    while (-heap.leastKey > this.#worthFinding) {
      if (cells.length > mostCells) {
        const gap = -heap.leastKey - this.#radius;
        throw new GeometryError(
          "LIMIT_EXCEEDED",
          `the largest circle cannot be found to within ${this.#tolerance}; give a tolerance of over ${gap}`,
        );
      }
      for (const half of halvesOf(cells[heap.pop()])) {
        const bound = this.#boundOf(half);
        if (bound > this.#worthFinding) heap.push(cells.push(half) - 1, -bound);
      }
    }
    return { centre: this.#centre, radius: this.#radius };
  }

  /** Tries a point of the region as the centre, and gives the segment that is nearest to it. */
  offer(x: number, y: number): number {
    const segment = this.#nearest.find(x, y);
    const radius = Math.sqrt(this.#nearest.bound);
    // A point that was rounded off the outline of a sliver must not win by that alone.
    if (radius > this.#radius && (radius > this.#rounding || this.#region.holds(x, y))) this.#keep(x, y, radius);
    return segment;
  }

  #keep(x: number, y: number, radius: number): void {
    this.#centre.x = x;
    this.#centre.y = y;
    this.#radius = radius;
  }

  get #worthFinding(): number {
    return Math.max(this.#radius, this.#toBeat) + this.#tolerance;
  }

  /** No less than the largest radius in a cell, or -Infinity if the cell is done with. It tries some centres on the way. */
  #boundOf(cell: Cell): number {
    const region = this.#region;
    const x = (cell.minX + cell.maxX) / 2;
    const y = (cell.minY + cell.maxY) / 2;
    const first = this.#nearest.find(x, y);
    const clearance = Math.sqrt(this.#nearest.bound);
    if (clearance > this.#radius && (cell.isInside || region.holds(x, y))) this.#keep(x, y, clearance);
    if (greatest(this.#distances(first, cornersOf(cell))) <= this.#worthFinding) return -Infinity;
    const points = region.pointsIn(cell);
    if (points.length === 0) return -Infinity;
    if (diagonalOf(cell) <= this.#tolerance) {
      this.offer(points[0], points[1]);
      return -Infinity;
    }
    return region.isCrowded ? greatest(this.#distances(first, cornersOf(cell))) : this.#boundAmong(points, first);
  }

  /** The bound from one segment, and from that with the one which is nearest to the point furthest from it. */
  #boundAmong(points: readonly number[], first: number): number {
    const fromFirst = this.#distances(first, points);
    const most = greatest(fromFirst);
    if (most <= this.#worthFinding) return most;
    const far = fromFirst.indexOf(most);
    const fromSecond = this.#distances(this.offer(points[2 * far], points[2 * far + 1]), points);
    const leads = fromSecond.map((distance, i) => distance - fromFirst[i]);
    const near = leads.indexOf(greatest(leads));
    // Between those two points the segments are equally far, which is on the ridge if the cell has one.
    const share = leads[near] / (leads[near] - leads[far]);
    if (share >= 0 && share <= 1 && lerp(fromFirst[near], most, share) > this.#radius) {
      const x = lerp(points[2 * near], points[2 * far], share);
      const y = lerp(points[2 * near + 1], points[2 * far + 1], share);
      if (this.#region.holds(x, y)) this.offer(x, y);
    }
    return Math.min(most, greatest(fromSecond), greatest(leads.map((lead, i) => fromFirst[i] + lead / 2)));
  }

  #distances(segment: number, points: readonly number[]): number[] {
    const distances: number[] = [];
    for (let at = 0; at < points.length; at += 2)
      distances.push(Math.sqrt(squaredDistanceTo(this.#xy, segment, points[at], points[at + 1])));
    return distances;
  }
}

function greatest(values: readonly number[]): number {
  let most = -Infinity;
  for (let i = 0; i < values.length; i++) if (values[i] > most) most = values[i];
  return most;
}
