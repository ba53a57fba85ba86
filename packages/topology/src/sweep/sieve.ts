// The pairs of segments that may meet, among so few that building an index would take longer than using it.
//
// A grid is laid over the segments. For each column, a set of bits says which of them start in it or further west, and
// another which end in it or further east; and likewise for each row. Those that may meet a given segment are in four
// of these sets at once, which is tested for 32 segments at a time and with no branch.
import type { PairLimits } from "@planimeter/core/internal";
import type { Paths } from "./sweep.js";

/** The work grows with the square of the number of vertices, and beyond this an index is quicker. */
const MOST_SIEVED = 256;
/** A set is held in words, each for 2^5 consecutive segments. */
const WORD_SHIFT = 5;
const MOST_WORDS = MOST_SIEVED >> WORD_SHIFT;

// The sides of a box. A side's cell is a column or a row.
const WEST = 0;
const SOUTH = 1;
const EAST = 2;
const NORTH = 3;
const SIDES = 4;

/** Along each side of the grid. Finer cells cost more to fill than they save. */
const cellsFor = (vertexCount: number): number => 8 + (vertexCount >> 2);

// Scratch for one search, whose visitors are ours and start no other: never live across a user's callback.
/** For each side of each segment's box, `SIDES` times its cell plus the side. That is where its set is within a word's. */
const places = /* @__PURE__ */ new Int32Array(SIDES * MOST_SIEVED);
/** For each word, its part of every set. */
const sets = /* @__PURE__ */ new Int32Array(MOST_WORDS * SIDES * /* @__PURE__ */ cellsFor(MOST_SIEVED));
const changedSet = /* @__PURE__ */ new Int32Array(MOST_WORDS);

export function fitsSieve(vertexCount: number): boolean {
  return vertexCount <= MOST_SIEVED;
}

/**
 * As `somePairWithin`, for finite paths that fit the sieve, but it also visits segments that only come near each other.
 * The earlier of the two comes first.
 */
export function somePairBySieve(
  paths: Paths,
  visit: (a: number, b: number) => boolean,
  { changed, isSimple }: Omit<PairLimits, "region">,
): boolean {
  const { xy, starts } = paths;
  const wordSize = fillSets(paths, changed);
  for (let path = 0; path + 1 < starts.length; path++) {
    const first = starts[path];
    const skipsOwn = isSimple?.(path) === true;
    // The path has kept its way in X, and in Y, since these segments. None of them can meet the latest.
    let steadyInX = first;
    let steadyInY = first;
    for (let b = first, last = starts[path + 1] - 1; b < last; b++) {
      if (b > first) {
        steadyInX += (b - steadyInX) * turnsAt(xy, 2 * b);
        steadyInY += (b - steadyInY) * turnsAt(xy, 2 * b + 1);
      }
      const end = skipsOwn ? first : Math.min(steadyInX, steadyInY);
      const isChanged = (changedSet[b >> WORD_SHIFT] >> b) & 1;
      // What meets this box starts no further east than this ends, and so on round.
      const west = places[SIDES * b + EAST] - EAST + WEST;
      const south = places[SIDES * b + NORTH] - NORTH + SOUTH;
      const east = places[SIDES * b + WEST] - WEST + EAST;
      const north = places[SIDES * b + SOUTH] - SOUTH + NORTH;
      for (let word = 0, at = 0; word << WORD_SHIFT < end; word++, at += wordSize) {
        let near = sets[at + west] & sets[at + south] & sets[at + east] & sets[at + north];
        near &= changedSet[word] | -isChanged;
        if (word === end >> WORD_SHIFT) near &= ~(-1 << end);
        for (; near !== 0; near &= near - 1) {
          const a = (word << WORD_SHIFT) + 31 - Math.clz32(near & -near);
          if (visit(a, b)) return true;
        }
      }
    }
  }
  return false;
}

/** Gives the number of sets. A shift by a segment's number counts only its low five bits, which are its place in a word. */
function fillSets({ xy, starts }: Paths, changed: Int32Array | undefined): number {
  const vertexCount = starts[starts.length - 1];
  const cells = cellsFor(vertexCount);
  const wordSize = SIDES * cells;
  const words = ((vertexCount - 1) >> WORD_SHIFT) + 1;
  placeSides(xy, vertexCount, WEST, cells);
  placeSides(xy, vertexCount, SOUTH, cells);
  sets.fill(0, 0, words * wordSize);
  for (let word = 0; word < words; word++) changedSet[word] = changed ? 0 : -1;
  for (let path = 0; path + 1 < starts.length; path++) {
    for (let segment = starts[path], last = starts[path + 1] - 1; segment < last; segment++) {
      const at = (segment >> WORD_SHIFT) * wordSize;
      const bit = 1 << segment;
      sets[at + places[SIDES * segment + WEST]] |= bit;
      sets[at + places[SIDES * segment + SOUTH]] |= bit;
      sets[at + places[SIDES * segment + EAST]] |= bit;
      sets[at + places[SIDES * segment + NORTH]] |= bit;
      if (changed && changed[segment + 1] !== changed[segment]) changedSet[segment >> WORD_SHIFT] |= bit;
    }
  }
  for (let word = 0; word < words; word++) accumulate(word * wordSize, cells);
  return wordSize;
}

/**
 * Places the two sides of each segment's box along one axis. Rounding keeps order, so boxes that meet get cells that do.
 * Where the scale is not finite, every cell is 0.
 */
function placeSides(xy: Float64Array, vertexCount: number, axis: number, cells: number): void {
  let least = Infinity;
  let most = -Infinity;
  for (let i = axis; i < 2 * vertexCount; i += 2) {
    if (xy[i] < least) least = xy[i];
    if (xy[i] > most) most = xy[i];
  }
  const scale = (cells - 1) / (most - least);
  let from = ((xy[axis] - least) * scale) | 0;
  for (let segment = 0; segment + 1 < vertexCount; segment++) {
    const to = ((xy[2 * segment + 2 + axis] - least) * scale) | 0;
    // The step if it is backwards, or else 0. Which it is cannot be predicted, so there is no branch.
    const back = (to - from) & ((to - from) >> 31);
    places[SIDES * segment + axis] = SIDES * (from + back) + axis;
    places[SIDES * segment + axis + EAST] = SIDES * (to - back) + axis + EAST;
    from = to;
  }
}

/** Adds to each cell's sets the segments that start before it, and those that end after it. */
function accumulate(start: number, cells: number): void {
  let west = 0;
  let south = 0;
  let east = 0;
  let north = 0;
  for (let rising = start, falling = start + SIDES * (cells - 1); falling >= start; rising += SIDES, falling -= SIDES) {
    sets[rising + WEST] = west |= sets[rising + WEST];
    sets[rising + SOUTH] = south |= sets[rising + SOUTH];
    sets[falling + EAST] = east |= sets[falling + EAST];
    sets[falling + NORTH] = north |= sets[falling + NORTH];
  }
}

/** 0 if a path surely keeps its way through a vertex, in the ordinate at offset `i`, and otherwise 1. */
function turnsAt(xy: Float64Array, i: number): number {
  return 1 - +((xy[i] - xy[i - 2]) * (xy[i + 2] - xy[i]) > 0);
}
