// When a sweep beats the index. The index looks into every two paths whose boxes meet, and nested rings' all do.
import { countPathsIn, type SegmentTree } from "@planimeter/core/internal";
import { boxOfVertices } from "../support/vertex-box.js";

/** With fewer other boxes over the average path's, the index is quicker however short the paths are. */
const FEWEST_NEIGHBOURS = 48;
/** So many paths stand for them all. */
const SAMPLE_SIZE = 16;
/** Its multiples, less their whole parts, spread a sample evenly and fall in step with no pattern in the input. */
const GOLDEN_RATIO = 1.618033988749895;
/** A sweep also finds where each side crosses itself, which is wasted. This bounds that work, against the index's. */
const MOST_OWN_PAIRS_EACH = 8;

export function isDeeplyNested(tree: SegmentTree): boolean {
  const paths = pathCount(tree);
  if (paths <= FEWEST_NEIGHBOURS || paths * paths <= vertexCount(tree)) return false;
  return pairsOfBoxes(tree, tree) > Math.max(FEWEST_NEIGHBOURS * paths, vertexCount(tree));
}

/** Whether the paths of one tree are deeply nested with those of another. */
export function areDeeplyNested(a: SegmentTree, b: SegmentTree): boolean {
  if (Math.min(pathCount(a), pathCount(b)) <= FEWEST_NEIGHBOURS) return false;
  const pairs = pairsOfBoxes(a, b);
  return (
    pairs > Math.max(FEWEST_NEIGHBOURS * (pathCount(a) + pathCount(b)), vertexCount(a) + vertexCount(b)) &&
    MOST_OWN_PAIRS_EACH * pairs > pairsOfBoxes(a, a) + pairsOfBoxes(b, b)
  );
}

/**
 * About how many pairs of a path of `a` and one of `b` have boxes that meet. The sample's largest count is left out,
 * since one shell round many holes is no nest.
 */
function pairsOfBoxes(a: SegmentTree, b: SegmentTree): number {
  const counts = Array.from({ length: SAMPLE_SIZE }, (_, i) => {
    const path = Math.floor((((i + 1) * GOLDEN_RATIO) % 1) * pathCount(a));
    return countPathsIn(b, boxOfVertices(a.xy, a.starts[path], a.starts[path + 1] - 1));
  });
  return (pathCount(a) * (counts.reduce((sum, count) => sum + count) - Math.max(...counts))) / (SAMPLE_SIZE - 1);
}

function pathCount({ starts }: SegmentTree): number {
  return starts.length - 1;
}

function vertexCount({ starts }: SegmentTree): number {
  return starts[starts.length - 1];
}
