// When a sweep beats the index. The index looks into every two paths whose boxes meet, and nested rings' all do.
import { countPathsIn, orient, SegmentTree, somePair } from "@planimeter/core/internal";
import { boxOfVertices } from "../support/vertex-box.js";
import type { Paths } from "./sweep.js";

/** With fewer other boxes over the average path's, the index is quicker however short the paths are. */
const FEWEST_NEIGHBOURS = 48;
/** So many paths stand for them all. */
const SAMPLE_SIZE = 16;
/** Its multiples, less their whole parts, spread a sample evenly and fall in step with no pattern in the input. */
const GOLDEN_RATIO = 1.618033988749895;
/** A sweep also finds where each side crosses itself, which is wasted. This bounds that work, against the index's. */
const MOST_OWN_PAIRS_EACH = 8;
/** A sweep pays for each crossing at least what the index pays for this many pairs of paths. */
const PAIRS_PER_CROSSING = 4;

export function isDeeplyNested(tree: SegmentTree): boolean {
  const paths = pathCount(tree);
  if (paths <= FEWEST_NEIGHBOURS || paths * paths <= vertexCount(tree)) return false;
  return pairsOfBoxes(tree, tree) > Math.max(FEWEST_NEIGHBOURS * paths, vertexCount(tree));
}

/** A tree for `isDeeplyNested`, unless the paths are too few to be a nest. */
export function treeOfMany({ xy, starts }: Paths): SegmentTree | undefined {
  return starts.length - 1 > FEWEST_NEIGHBOURS ? new SegmentTree(xy, starts) : undefined;
}

/** Whether the paths of one tree are deeply nested with those of another. */
export function areDeeplyNested(a: SegmentTree, b: SegmentTree): boolean {
  if (Math.min(pathCount(a), pathCount(b)) <= FEWEST_NEIGHBOURS) return false;
  const pairs = pairsOfBoxes(a, b);
  return (
    pairs > Math.max(FEWEST_NEIGHBOURS * (pathCount(a) + pathCount(b)), vertexCount(a) + vertexCount(b)) &&
    MOST_OWN_PAIRS_EACH * pairs > pairsOfBoxes(a, a) + pairsOfBoxes(b, b) &&
    pairs > PAIRS_PER_CROSSING * (crossings(a, b) + (crossings(a, a) + crossings(b, b)) / 2)
  );
}

/** About how many pairs of a path of `a` and one of `b` have boxes that meet. */
function pairsOfBoxes(a: SegmentTree, b: SegmentTree): number {
  return sumOverPaths(a, (start, end) => countPathsIn(b, boxOfVertices(a.xy, start, end - 1)));
}

/** About how many times a segment of `a` crosses one of `b`. Paths that cross as often as their boxes meet are a heap. */
function crossings(a: SegmentTree, b: SegmentTree): number {
  return sumOverPaths(a, (start, end) => {
    const path = new SegmentTree(a.xy.subarray(2 * start, 2 * end), [0, end - start]);
    let count = 0;
    somePair(path, b, (i, j) => {
      if (straddles(path.xy, 2 * i, b.xy, 2 * j) && straddles(b.xy, 2 * j, path.xy, 2 * i)) count++;
      return false;
    });
    return count;
  });
}

/** Whether the segment at offset `i` has an end on each side of the line through the one at `j`. */
function straddles(p: Float64Array, i: number, q: Float64Array, j: number): boolean {
  const sideOf = (at: number): number => orient(q[j], q[j + 1], q[j + 2], q[j + 3], p[at], p[at + 1]);
  return sideOf(i) * sideOf(i + 2) < 0;
}

/**
 * Estimates the sum of a count for each path, which is given as a range of vertices. The sample's largest count is left
 * out, since one shell round many holes is no nest.
 */
function sumOverPaths(tree: SegmentTree, countFor: (start: number, end: number) => number): number {
  const counts = Array.from({ length: SAMPLE_SIZE }, (_, i) => {
    const path = Math.floor((((i + 1) * GOLDEN_RATIO) % 1) * pathCount(tree));
    return countFor(tree.starts[path], tree.starts[path + 1]);
  });
  return (pathCount(tree) * (counts.reduce((sum, count) => sum + count) - Math.max(...counts))) / (SAMPLE_SIZE - 1);
}

function pathCount({ starts }: SegmentTree): number {
  return starts.length - 1;
}

function vertexCount({ starts }: SegmentTree): number {
  return starts[starts.length - 1];
}
