// Noding: splitting paths until they meet only at vertices, and marking those.
//
// Touches and overlaps split at vertices that exist. Only a proper crossing makes a point, and rounding that point bends
// both segments a little, so the bent pieces are checked again. No input vertex moves. The loop need not end, so after a
// few rounds the input is snap-rounded instead, on a grid a few units in the last place wide.
import { crossingPoint, inBox, orient, type SegmentTree } from "@planimeter/core/internal";
import { someMeetingWithin } from "../sweep/pairs.js";
import { fitsSieve, somePairBySieve } from "../sweep/sieve.js";
import { arena, BENT, type Linework, treeOf, vertexCount } from "./linework.js";
import { finestGrid, type SnapGrid, snapRound } from "./snap-rounding.js";
import { Splits } from "./splits.js";

/** Most input settles in two rounds. What is still moving after this many may never settle. */
const MOST_ROUNDS = 8;

export interface Noded extends Linework {
  /** Unless the linework was too small to need one. */
  tree: SegmentTree | undefined;
}

export interface NodingOptions {
  grid?: SnapGrid;
  /** Takes the way out that is otherwise rare, so that tests can cover it. */
  forceSnapping?: boolean;
}

/** Scratch, read straight after it is written: never live across a user's callback. */
const crossing = /* @__PURE__ */ new Float64Array(2);

export function node(input: Linework, { grid, forceSnapping }: NodingOptions): Noded {
  const work = grid ? snapRound(input, grid) : input;
  // Snap rounding leaves no crossings, so there the first round only marks the nodes.
  return (
    (forceSnapping ? undefined : nodeExactly(work, !grid)) ??
    (nodeExactly(snapRound(work, finestGrid(work)), false) as Noded)
  );
}

/** What was known of a path holds only while it is `unmoved`. */
function nodeExactly(input: Linework, unmoved: boolean): Noded | undefined {
  let work = input;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { xy } = work;
    const tree = fitsSieve(vertexCount(work)) ? undefined : treeOf(work);
    const splits = new Splits(work);
    const changed = round === 0 ? undefined : bentBefore(work);
    const visit = (i: number, j: number): boolean => {
      meet(xy, i, j, splits);
      return false;
    };
    const isSimple = round === 0 && unmoved ? (path: number): boolean => input.sources[path].isSimple : undefined;
    if (tree) someMeetingWithin(tree, visit, { changed, isSimple });
    else somePairBySieve(work, visit, { changed, isSimple });
    if (splits.count === 0) return nodedWith(work, tree);
    if (round === 0 && !tree && splits.areClear()) return nodedWith(splits.apply(), undefined);
    work = splits.apply();
  }
  return undefined;
}

function nodedWith({ xy, profile, flags, starts, sources }: Linework, tree: SegmentTree | undefined): Noded {
  return { xy, profile, flags, starts, sources, tree };
}

/** For each vertex, how many bent segments come before it. */
function bentBefore(work: Linework): Int32Array {
  const { flags } = work;
  const counts = arena.ints(vertexCount(work));
  for (let i = 0, count = 0, end = vertexCount(work); i < end; i++) {
    counts[i] = count;
    count += flags[i] & BENT;
  }
  return counts;
}

function meet(xy: Float64Array, first: number, second: number, splits: Splits): void {
  const ax = xy[2 * first];
  const ay = xy[2 * first + 1];
  const bx = xy[2 * first + 2];
  const by = xy[2 * first + 3];
  const cx = xy[2 * second];
  const cy = xy[2 * second + 1];
  const dx = xy[2 * second + 2];
  const dy = xy[2 * second + 3];
  const cIsEnd = (cx === ax && cy === ay) || (cx === bx && cy === by);
  const dIsEnd = (dx === ax && dy === ay) || (dx === bx && dy === by);
  const sideOfC = cIsEnd ? 0 : orient(ax, ay, bx, by, cx, cy);
  const sideOfD = dIsEnd ? 0 : orient(ax, ay, bx, by, dx, dy);
  // Consecutive segments that share only their joint make no node.
  if (sideOfC * sideOfD > 0 || (second === first + 1 && sideOfD !== 0)) return;
  if (sideOfC === 0 && (cIsEnd || inBox(cx, cy, ax, ay, bx, by))) splits.touch(first, second);
  if (sideOfD === 0 && (dIsEnd || inBox(dx, dy, ax, ay, bx, by))) splits.touch(first, second + 1);
  if (sideOfC * sideOfD === 0) {
    // Unless they are in line, that end of the second is the only point that they can share.
    if (sideOfC !== sideOfD || (cIsEnd && dIsEnd)) return;
    if (inBox(ax, ay, cx, cy, dx, dy)) splits.touch(second, first);
    if (inBox(bx, by, cx, cy, dx, dy)) splits.touch(second, first + 1);
    return;
  }
  const sideOfA = orient(cx, cy, dx, dy, ax, ay);
  const sideOfB = orient(cx, cy, dx, dy, bx, by);
  if (sideOfA * sideOfB === 0) splits.touch(second, sideOfA === 0 ? first : first + 1);
  else if (sideOfA !== sideOfB) {
    crossingPoint(ax, ay, bx, by, cx, cy, dx, dy, crossing);
    splits.add(first, crossing[0], crossing[1], true);
    splits.add(second, crossing[0], crossing[1], true);
  }
}
