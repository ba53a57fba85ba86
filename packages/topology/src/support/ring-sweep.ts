// Deeply nested rings, whose boxes all overlap, so that an index of boxes rules out almost no pair.
//
// A line sweeps from west to east and holds the edges that it cuts, from south to north. Two edges are neighbours there
// before they cross (Shamos and Hoey), and the edge just south of a ring's first vertex says which ring holds it.
import { orient, type SegmentTree } from "@planimeter/core/internal";

/** How many rings' boxes must cover the average point before sorting the vertices beats searching the index. */
const DEEP = 24;
export const NO_RING = -1;

/** Its ends are offsets of X. Of two ends with the same X, the southern counts as further west. */
interface Edge {
  west: number;
  east: number;
  ring: number;
  runsEast: boolean;
}

interface Corner {
  at: number;
  before: number;
  after: number;
  ring: number;
}

export function isDeeplyNested({ xy, starts, box }: SegmentTree): boolean {
  if (starts.length <= DEEP) return false;
  let covered = 0;
  for (let ring = 0; ring + 1 < starts.length; ring++)
    covered +=
      spread(xy, 2 * starts[ring], 2 * starts[ring + 1]) * spread(xy, 2 * starts[ring] + 1, 2 * starts[ring + 1]);
  return covered > DEEP * (box[2] - box[0]) * (box[3] - box[1]);
}

function spread(xy: Float64Array, first: number, end: number): number {
  let least = Infinity;
  let most = -Infinity;
  for (let i = first; i < end; i += 2) {
    if (xy[i] < least) least = xy[i];
    if (xy[i] > most) most = xy[i];
  }
  return most - least;
}

/** The innermost ring round each ring, or undefined if any path is open, or meets itself or another. */
export function holdersOfRings({ xy, starts }: SegmentTree): Int32Array | undefined {
  const compare = (p: number, q: number): number => xy[p] - xy[q] || xy[p + 1] - xy[q + 1];
  if (starts.some((end, i) => i > 0 && compare(2 * starts[i - 1], 2 * end - 2) !== 0)) return undefined;
  const side = ({ west, east }: Edge, p: number): number =>
    Math.sign(orient(xy[west], xy[west + 1], xy[east], xy[east + 1], xy[p], xy[p + 1]));
  const straddles = (a: Edge, b: Edge): boolean => side(a, b.west) * side(a, b.east) < 0;
  const cut: Edge[] = [];
  const crossesEdgeBelow = (i: number): boolean =>
    i > 0 && i < cut.length && straddles(cut[i - 1], cut[i]) && straddles(cut[i], cut[i - 1]);
  const holders = new Int32Array(starts.length - 1).fill(NO_RING);
  const isCounterClockwise = new Array<boolean | undefined>(holders.length);
  const corners = cornersOf(xy, starts).sort((a, b) => compare(a.at, b.at));

  for (const [i, { at, before, after, ring }] of corners.entries()) {
    if (before === after || (i > 0 && compare(corners[i - 1].at, at) === 0)) return undefined;
    let low = 0;
    for (let high = cut.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (side(cut[middle], at) > 0) low = middle + 1;
      else high = middle;
    }
    let ending = 0;
    for (; low + ending < cut.length && side(cut[low + ending], at) === 0; ending++)
      if (cut[low + ending].east !== at) return undefined;

    const starting: Edge[] = [];
    if (compare(at, before) < 0) starting.push({ west: at, east: before, ring, runsEast: false });
    if (compare(at, after) < 0) starting.push({ west: at, east: after, ring, runsEast: true });
    if (starting.length === 2) {
      const turn = side(starting[0], after);
      if (turn === 0) return undefined;
      if (turn < 0) starting.reverse();
    }
    if (isCounterClockwise[ring] === undefined) {
      isCounterClockwise[ring] = starting[0].runsEast;
      if (low > 0) {
        const below = cut[low - 1];
        holders[ring] = below.runsEast === isCounterClockwise[below.ring] ? below.ring : holders[below.ring];
      }
    }
    cut.splice(low, ending, ...starting);
    if (crossesEdgeBelow(low) || crossesEdgeBelow(low + starting.length)) return undefined;
  }
  return isCounterClockwise.includes(undefined) ? undefined : holders;
}

/** Each ring's vertices with their neighbours, counting a repeated vertex once. */
function cornersOf(xy: Float64Array, starts: readonly number[]): Corner[] {
  const corners: Corner[] = [];
  for (let ring = 0; ring + 1 < starts.length; ring++) {
    const offsets: number[] = [];
    for (let i = 2 * starts[ring]; i + 2 < 2 * starts[ring + 1]; i += 2)
      if (xy[i] !== xy[i + 2] || xy[i + 1] !== xy[i + 3]) offsets.push(i);
    const count = offsets.length;
    for (let k = 0; k < count; k++)
      corners.push({ at: offsets[k], before: offsets[(k + count - 1) % count], after: offsets[(k + 1) % count], ring });
  }
  return corners;
}
