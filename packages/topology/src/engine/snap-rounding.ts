// Snap rounding (Greene and Hobby). Each vertex and each crossing makes its grid cell hot (a "hot pixel"), and every
// segment is rerouted through the centre of each hot cell that it passes. Paths may then touch or coincide, but not
// cross. The work is done in units of the grid, where a cell's corners are exact, and no vertex is rounded before the
// crossings are found.
import {
  crossingPoint,
  forEachRunIn,
  homogeneousCrossing,
  orient,
  powerOfTwo,
  reciprocal,
  type SegmentTree,
  segmentsMeet,
  somePairWithin,
  toIntegers,
} from "@planimeter/core/internal";
import { PointTable } from "../support/point-table.js";
import { largestOrdinate } from "./leeway.js";
import { ADDED, arena, type Linework, LineworkBuilder, treeOf, vertexCount } from "./linework.js";

/** Of a cell's size and its reciprocal, the one above 1 is the one that a double holds exactly. */
export interface SnapGrid {
  toCells(value: number): number;
  fromCells(cells: number): number;
}

/** Beyond this many cells from the origin, doubles are too coarse to tell a cell's corners from its centre. */
const MOST_CELLS = 2 ** 50;
/** The finest grid puts the largest ordinate between 2^49 and 2^50 cells out, which is just within `MOST_CELLS`. */
const FINEST_GRID_BITS = 49;
/** `powerOfTwo` goes no lower. Smaller powers are subnormal, and are reached by dividing a larger one. */
const LEAST_NORMAL_EXPONENT = -1022;
/** More than the 52 powers of two that are subnormal. */
const SUBNORMAL_SHIFT = 60;

/** Scratch, read straight after it is written: never live across a user's callback. */
const crossing = /* @__PURE__ */ new Float64Array(2);

export function gridOf(size: number): SnapGrid {
  const scale = reciprocal(size);
  if (size < 1 && Number.isInteger(scale))
    return { toCells: (value) => value * scale, fromCells: (cells) => cells / scale + 0 };
  return { toCells: (value) => value / size, fromCells: (cells) => cells * size + 0 };
}

/** The nearest point of the grid; halves round up. */
export function snapped(grid: SnapGrid, value: number): number {
  const cells = grid.toCells(value);
  return Math.abs(cells) > MOST_CELLS ? value : grid.fromCells(Math.round(cells));
}

/** 2 to the exponent, or the least positive double if that is more. */
function positivePowerOfTwo(exponent: number): number {
  if (exponent >= LEAST_NORMAL_EXPONENT) return powerOfTwo(exponent);
  const shifted = powerOfTwo(Math.max(exponent + SUBNORMAL_SHIFT, LEAST_NORMAL_EXPONENT));
  return Math.max(Number.MIN_VALUE, shifted / 2 ** SUBNORMAL_SHIFT);
}

/** A power of two, so that scaling is exact, and at most 2^-48 of the largest ordinate. */
export function finestGrid(work: Linework): SnapGrid {
  const size = positivePowerOfTwo(Math.floor(Math.log2(largestOrdinate(work))) - FINEST_GRID_BITS);
  const largest = Math.floor(Number.MAX_VALUE / size);
  return {
    toCells: (value) => value / size,
    fromCells: (cells) => Math.min(Math.max(cells, -largest), largest) * size + 0,
  };
}

/** A grid too fine for doubles to hold leaves the linework as it is. */
export function snapRound(work: Linework, grid: SnapGrid): Linework {
  if (!(grid.toCells(largestOrdinate(work)) <= 2 * MOST_CELLS)) return work;
  const { starts, sources, profile } = work;
  const count = vertexCount(work);
  const xy = arena.doubles(2 * count);
  for (let i = 0; i < 2 * count; i++) xy[i] = grid.toCells(work.xy[i]);
  const tree = treeOf({ xy, starts });
  const hot = hotCells(tree);
  const passed = cellsPassed(tree, hot);

  let added = 0;
  for (const cells of passed.values()) added += cells.length;
  const builder = new LineworkBuilder(count + added, profile?.withRoomFor(added));
  for (let path = 0; path < sources.length; path++) {
    for (let vertex = starts[path], i = 2 * vertex; vertex < starts[path + 1]; vertex++, i += 2) {
      builder.add(grid.fromCells(Math.round(xy[i])), grid.fromCells(Math.round(xy[i + 1])), work.flags[vertex] & ADDED);
      // Of a run of vertices in one cell, the first and the last give it their Z and M.
      const isEnd = vertex === starts[path] || vertex + 1 === starts[path + 1];
      if (profile && (isEnd || leavesCell(xy, vertex - 1) || leavesCell(xy, vertex))) builder.takeZM(work, vertex);
      const cells = passed.get(vertex);
      if (!cells) continue;
      const [east, north] = [xy[i + 2] < xy[i] ? -1 : 1, xy[i + 3] < xy[i + 1] ? -1 : 1];
      for (const at of cells.sort((a, b) => east * (hot[a] - hot[b]) || north * (hot[a + 1] - hot[b + 1]))) {
        builder.add(grid.fromCells(hot[at]), grid.fromCells(hot[at + 1]), ADDED);
        builder.interpolateZM(work, vertex);
      }
    }
    builder.endPath(sources[path]);
  }
  return builder.finish();
}

function leavesCell(xy: Float64Array, segment: number): boolean {
  const i = 2 * segment;
  return Math.round(xy[i]) !== Math.round(xy[i + 2]) || Math.round(xy[i + 1]) !== Math.round(xy[i + 3]);
}

/** The X and Y of each hot cell's centre. */
function hotCells(tree: SegmentTree): number[] {
  const { xy, starts } = tree;
  const count = starts[starts.length - 1];
  const cells = new PointTable(count);
  for (let i = 0; i < 2 * count; i += 2) cells.add(Math.round(xy[i]), Math.round(xy[i + 1]));
  somePairWithin(tree, (first, second) => {
    const i = 2 * first;
    const j = 2 * second;
    if (isEndOf(xy, i, j) || isEndOf(xy, i + 2, j)) return false;
    const ends = [xy[i], xy[i + 1], xy[i + 2], xy[i + 3], xy[j], xy[j + 1], xy[j + 2], xy[j + 3]] as const;
    if (segmentsMeet(...ends) && crossingPoint(...ends, crossing)) {
      cells.add(cellOfCrossing(ends, 0, crossing[0]), cellOfCrossing(ends, 1, crossing[1]));
    }
    return false;
  });
  return cells.xy;
}

/** Whether the vertex at offset `at` is at an end of the segment at offset `i`. */
function isEndOf(xy: Float64Array, at: number, i: number): boolean {
  return (xy[at] === xy[i] && xy[at + 1] === xy[i + 1]) || (xy[at] === xy[i + 2] && xy[at + 1] === xy[i + 3]);
}

/** A crossing that rounds to a cell's lower edge may really be just short of it. */
function cellOfCrossing(ends: readonly number[], axis: number, rounded: number): number {
  const cell = Math.round(rounded);
  if (cell - rounded !== 0.5) return cell;
  const { integers } = toIntegers([...ends, rounded]);
  const exact = homogeneousCrossing(integers);
  const edge = integers[ends.length];
  return (exact[axis] - edge * exact[2]) * exact[2] < 0n ? cell - 1 : cell;
}

/** For each segment that passes hot cells other than those of its ends, their offsets in `hot`. */
function cellsPassed(tree: SegmentTree, hot: readonly number[]): Map<number, number[]> {
  const { xy } = tree;
  const passed = new Map<number, number[]>();
  const box = arena.doubles(4);
  let at = 0;
  const tryRun = (from: number, to: number): void => {
    const x = hot[at];
    const y = hot[at + 1];
    for (let segment = from, i = 2 * from; segment < to; segment++, i += 2) {
      if (isBeside(xy, i, box) || isInCell(xy, i, box) || isInCell(xy, i + 2, box)) continue;
      if (!passesCell(xy[i], xy[i + 1], xy[i + 2], xy[i + 3], x, y)) continue;
      if (passed.has(segment)) passed.get(segment)?.push(at);
      else passed.set(segment, [at]);
    }
  };
  for (; at < hot.length; at += 2) {
    for (let side = 0; side < 4; side++) box[side] = hot[at + (side & 1)] + (side < 2 ? -0.5 : 0.5);
    forEachRunIn(tree, box, tryRun);
  }
  return passed;
}

/** Whether the segment at offset `i` is wholly to one side of a box. Which side cannot be predicted, so none has a branch. */
function isBeside(xy: Float64Array, i: number, box: Float64Array): boolean {
  const inX = (+(xy[i] < box[0]) & +(xy[i + 2] < box[0])) | (+(xy[i] > box[2]) & +(xy[i + 2] > box[2]));
  const inY = (+(xy[i + 1] < box[1]) & +(xy[i + 3] < box[1])) | (+(xy[i + 1] > box[3]) & +(xy[i + 3] > box[3]));
  return (inX | inY) !== 0;
}

function isInCell(xy: Float64Array, at: number, box: Float64Array): boolean {
  return xy[at] >= box[0] && xy[at + 1] >= box[1] && xy[at] < box[2] && xy[at + 1] < box[3];
}

/** A cell holds its left and bottom edges, and of its corners only the lower left. Exact. */
function passesCell(ax: number, ay: number, bx: number, by: number, x: number, y: number): boolean {
  if (ax > bx) return passesCell(bx, by, ax, ay, x, y);
  const [left, right, bottom, top] = [x - 0.5, x + 0.5, y - 0.5, y + 0.5];
  if (ax >= right || bx < left || Math.min(ay, by) >= top || Math.max(ay, by) < bottom) return false;
  if (ax === bx || ay === by) return true;
  // The line must pass between the two corners that lie furthest to its sides. Of those, it may touch only the lower
  // left.
  if (ay < by) return orient(ax, ay, bx, by, left, top) > 0 && orient(ax, ay, bx, by, right, bottom) < 0;
  return orient(ax, ay, bx, by, right, top) > 0 && orient(ax, ay, bx, by, left, bottom) <= 0;
}
