// Neighbouring regions share their borders vertex for vertex. Such a seam is inside their union, and its two steps
// cancel, so it can be left out before any time goes on noding it.
import { copyOrdinates } from "@planimeter/core/internal";
import { arena, type InputPath, type Linework, load, vertexCount } from "../engine/linework.js";
import { hashPoint, slotCountFor } from "../support/point-table.js";

/** Paths of one operand, in X and Y, that give every point the same winding number. Rings may be left in pieces. */
export function withoutSeams(paths: readonly InputPath[]): readonly InputPath[] {
  const work = load(paths, false);
  const isSeam = findSeams(work);
  if (!isSeam) return paths;
  const { xy, starts, sources } = work;
  const pieces: InputPath[] = [];
  for (const [path, { operand, step, isSimple }] of sources.entries()) {
    for (let from = starts[path], vertex = from, last = starts[path + 1] - 1; vertex <= last; vertex++) {
      if (vertex < last && !isSeam[vertex]) continue;
      if (from < vertex)
        pieces.push({ ordinates: copyOrdinates(xy, 2 * from, 2 * vertex + 2), layout: "XY", operand, step, isSimple });
      from = vertex + 1;
    }
  }
  return pieces;
}

/** 1 for each segment that is paired with another between the same ends, whose area is on the other side. */
function findSeams(work: Linework): Int32Array | undefined {
  const { xy, starts, sources } = work;
  const isSeam = arena.filled(vertexCount(work), 0);
  /** Taken with its area on the left, a segment runs from its tail to its head. This is the head of each tail. */
  const heads = arena.ints(vertexCount(work));
  const mask = slotCountFor(vertexCount(work)) - 1;
  /** A hash table of tails. */
  const slots = arena.filled(mask + 1, -1);
  const isAt = (a: number, b: number): boolean => xy[2 * a] === xy[2 * b] && xy[2 * a + 1] === xy[2 * b + 1];
  let hasSeam = false;
  for (let path = 0; path < sources.length; path++) {
    const { step } = sources[path];
    if (step === 0) continue;
    let before = hashPoint(xy[2 * starts[path]], xy[2 * starts[path] + 1]);
    for (let segment = starts[path], last = starts[path + 1] - 1; segment < last; segment++) {
      const after = hashPoint(xy[2 * segment + 2], xy[2 * segment + 3]);
      const tail = step > 0 ? segment : segment + 1;
      heads[tail] = tail + step;
      for (let slot = (before + after) & mask; !isSeam[segment]; slot = (slot + 1) & mask) {
        const other = slots[slot];
        if (other < 0) {
          slots[slot] = tail;
          break;
        }
        const twin = Math.min(other, heads[other]);
        if (isSeam[twin] || !isAt(other, heads[tail]) || !isAt(heads[other], tail)) continue;
        isSeam[segment] = isSeam[twin] = 1;
        hasSeam = true;
      }
      before = after;
    }
  }
  return hasSeam ? isSeam : undefined;
}
