// The part of a region that is in one cell, as the points that span it.
import type { Geometry } from "@planimeter/core";
import {
  EXTERIOR,
  hypot,
  indexOf,
  lerp,
  locationCodeOf,
  type RunVisitor,
  type SegmentTree,
  visitNear,
} from "@planimeter/core/internal";

/** A rectangle of the search. */
export interface Cell {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
  /** Whether it is known to be wholly in the region. */
  isInside: boolean;
}

/** Cutting more segments than this to a cell costs more than it saves. */
const MOST_SEGMENTS = 12;

export function cornersOf({ minX, minY, maxX, maxY }: Cell): number[] {
  return [minX, minY, maxX, minY, maxX, maxY, minX, maxY];
}

export function diagonalOf({ minX, minY, maxX, maxY }: Cell): number {
  return hypot(maxX - minX, maxY - minY);
}

/** Across the longer side. */
export function halvesOf({ minX, minY, maxX, maxY, isInside }: Cell): Cell[] {
  const isWide = maxX - minX > maxY - minY;
  const x = (minX + maxX) / 2;
  const y = (minY + maxY) / 2;
  return [
    { minX, minY, maxX: isWide ? x : maxX, maxY: isWide ? maxY : y, isInside },
    { minX: isWide ? x : minX, minY: isWide ? minY : y, maxX, maxY, isInside },
  ];
}

export class Region implements RunVisitor {
  bound = Infinity;
  /** Whether the last cell held too much of the outline, so that its points are only some of those that span it. */
  isCrowded = false;
  readonly #geometry: Geometry;
  readonly #tree: SegmentTree;
  #cell: Cell;
  #points: number[] = [];

  constructor(geometry: Geometry) {
    this.#geometry = geometry;
    this.#tree = indexOf(geometry).tree;
    this.#cell = this.wholeCell();
  }

  wholeCell(): Cell {
    const { minX, minY, maxX, maxY } = this.#geometry.envelope;
    return { minX, minY, maxX, maxY, isInside: false };
  }

  holds(x: number, y: number): boolean {
    return locationCodeOf(this.#geometry, x, y) !== EXTERIOR;
  }

  /** The X and Y of points of the region whose hull holds all of it that is in the cell. Sets the cell's `isInside`. */
  pointsIn(cell: Cell): number[] {
    const corners = cornersOf(cell);
    this.isCrowded = false;
    if (cell.isInside) return corners;
    const points: number[] = [];
    const x = (cell.minX + cell.maxX) / 2;
    const y = (cell.minY + cell.maxY) / 2;
    this.#cell = cell;
    this.#points = points;
    // Twice what reaches the corners, so that rounding loses nothing there.
    this.bound = diagonalOf(cell) ** 2 / 2;
    visitNear(this.#tree, x, y, this);
    if (points.length === 0) {
      cell.isInside = this.holds(x, y);
      return cell.isInside ? corners : points;
    }
    for (let at = 0; at < corners.length && !this.isCrowded; at += 2)
      if (this.holds(corners[at], corners[at + 1])) points.push(corners[at], corners[at + 1]);
    return points;
  }

  visit(from: number, to: number): void {
    for (let segment = from; segment < to; segment++) this.#addEnds(segment);
    this.isCrowded = this.#points.length > 4 * MOST_SEGMENTS;
    // No box is within a negative bound, so the search ends.
    if (this.isCrowded) this.bound = -1;
  }

  /** Adds the ends of the part of a segment that is in the cell. */
  #addEnds(segment: number): void {
    const { xy } = this.#tree;
    const { minX, minY, maxX, maxY } = this.#cell;
    let enter = 0;
    let leave = 1;
    const at = 2 * segment;
    for (let axis = 0; axis < 2; axis++) {
      const run = xy[at + 2 + axis] - xy[at + axis];
      const toLow = (axis === 0 ? minX : minY) - xy[at + axis];
      const toHigh = (axis === 0 ? maxX : maxY) - xy[at + axis];
      if (toLow > Math.max(run, 0) || toHigh < Math.min(run, 0)) return;
      if (run === 0) continue;
      enter = Math.max(enter, (run > 0 ? toLow : toHigh) / run);
      leave = Math.min(leave, (run > 0 ? toHigh : toLow) / run);
    }
    if (enter > leave) return;
    this.#points.push(lerp(xy[at], xy[at + 2], enter), lerp(xy[at + 1], xy[at + 3], enter));
    this.#points.push(lerp(xy[at], xy[at + 2], leave), lerp(xy[at + 1], xy[at + 3], leave));
  }
}
