// Which segments each stop can be on in a best ordered match.
//
// Trying every stop on every segment is quadratic. Instead the line is cut into cells, which are runs of segments, and
// each stop starts with all of them. Each round then does this, until a cell is one segment:
//
// 1. Halve the cells that each stop has left.
// 2. Put the stops on the first vertices of their cells. That is a real match, so the best one is no worse.
// 3. Bound each stop's distance to each of its cells from below. This needs only the triangle inequality, so it holds
//    for any metric.
// 4. Add up those bounds along the cheapest ordered match through each cell, and drop the cell if even that is worse
//    than the real match.
import type { Coordinate } from "@planimeter/core";
import type { Route } from "../route/route.js";
import type { Track } from "../route/track.js";

/** Totals are long sums, so a cell is kept if it loses by less than this share of the numbers that went into them. */
const SUM_TOLERANCE = 1e-9;
/** The quick search keeps what is within the length of this many average cells of the lowest bound. */
const QUICK_REACH = 2;

/** The cells, in rising order, that one stop may be in, and a cost for each. Cell `c` starts at vertex `c * width`. */
interface Row {
  cells: number[];
  costs: number[];
}

/**
 * For each stop, the segments in order. `floors` are the stops' distances from the whole line, and `total` is that of
 * some match. Without one, only cells close to the best are kept, which is quick but may miss the best match.
 */
export function candidateSegments(
  route: Route,
  stops: readonly Coordinate[],
  floors: readonly number[],
  total?: number,
): number[][] {
  const { track } = route;
  const travelled = travelledLengths(route);
  const wholeWay = travelled[track.size - 1];
  const metricError = stops.length * (track.metric.resolution ?? 0);
  const wholeWidth = 2 ** Math.ceil(Math.log2(track.size));
  let kept = stops.map(() => [0]);
  let bestKnown = total ?? Infinity;
  for (let width = wholeWidth / 2; width >= 1; width /= 2) {
    const halves = kept.map((cells) => halve(cells, width, track));

    const atStarts = halves.map((cells, i) => distancesToStarts(track, stops[i], cells, width));
    bestKnown = Math.min(bestKnown, leastTotal(totalsUpTo(atStarts)));

    const bounds = atStarts.map((row, i) => lowerBounds(track, travelled, stops[i], floors[i], row, width));

    const upTo = totalsUpTo(bounds);
    const onFrom = totalsOnFrom(bounds);
    const quickLimit = leastTotal(upTo) + (QUICK_REACH * width * wholeWay) / track.size;
    const toBeat = total === undefined ? Math.min(quickLimit, bestKnown) : bestKnown;
    const limit = toBeat + SUM_TOLERANCE * (bestKnown + wholeWay) + metricError;
    // Both totals include the cell's own cost.
    kept = bounds.map(({ cells, costs }, i) => cells.filter((_, k) => upTo[i][k] + onFrom[i][k] - costs[k] <= limit));
  }
  // The jump from one part to the next has been a cell, but is no segment.
  return kept.map((segments) => segments.filter((segment) => !track.endsPart(segment)));
}

/** The way travelled to each vertex. Unlike the chainage, it counts the jumps between parts. */
function travelledLengths({ track, chainage }: Route): Float64Array {
  const travelled = new Float64Array(track.size);
  for (let vertex = 1; vertex < track.size; vertex++) {
    const along = chainage.lengths[vertex] - chainage.lengths[vertex - 1];
    const step = along === 0 ? track.metric.length(track.vertex(vertex - 1), track.vertex(vertex)) : along;
    travelled[vertex] = travelled[vertex - 1] + step;
  }
  return travelled;
}

/** The halves of each cell, which are `width` segments wide, but for any that start past the last segment. */
function halve(cells: readonly number[], width: number, track: Track): number[] {
  return cells.flatMap((cell) => [2 * cell, 2 * cell + 1]).filter((half) => half * width < track.size - 1);
}

function distancesToStarts(track: Track, stop: Coordinate, cells: number[], width: number): Row {
  return { cells, costs: cells.map((cell) => track.metric.length(track.vertex(cell * width), stop)) };
}

/**
 * The least that a stop's distance to each cell can be. A point that is `s` along a cell of length `l` is at least
 * `toStart - s` and `toEnd - (l - s)` away, and so at least the mean of the two, in which `s` cancels.
 */
function lowerBounds(
  track: Track,
  travelled: Float64Array,
  stop: Coordinate,
  floor: number,
  { cells, costs: toStarts }: Row,
  width: number,
): Row {
  const costs = cells.map((cell, k) => {
    const start = cell * width;
    const end = Math.min(start + width, track.size - 1);
    const nextAdjoins = cells[k + 1] === cell + 1;
    const toEnd = nextAdjoins ? toStarts[k + 1] : track.metric.length(track.vertex(end), stop);
    const length = travelled[end] - travelled[start];
    return Math.max(floor, (toStarts[k] + toEnd - length) / 2);
  });
  return { cells, costs };
}

/** For each stop and each of its cells, the least total cost of that stop there and of the earlier stops no later. */
function totalsUpTo(rows: readonly Row[]): number[][] {
  const totals = [rows[0].costs];
  for (let i = 1; i < rows.length; i++) {
    const { cells, costs } = rows[i];
    const earlierCells = rows[i - 1].cells;
    const earlierTotals = totals[i - 1];
    const row: number[] = [];
    // Both lists of cells rise, so one pass over the earlier stop's serves all of this one's.
    let least = Infinity;
    let next = 0;
    for (let k = 0; k < cells.length; k++) {
      while (next < earlierCells.length && earlierCells[next] <= cells[k])
        least = Math.min(least, earlierTotals[next++]);
      row.push(least + costs[k]);
    }
    totals.push(row);
  }
  return totals;
}

/** As `totalsUpTo`, for the later stops. That is the same problem seen from the far end of the line. */
function totalsOnFrom(rows: readonly Row[]): number[][] {
  const mirrored = rows.map(({ cells, costs }) => ({
    cells: cells.map((cell) => -1 - cell).reverse(),
    costs: costs.slice().reverse(),
  }));
  const totals = totalsUpTo(mirrored.reverse());
  return totals.reverse().map((row) => row.reverse());
}

/** The cost of the best match of all the stops, from what `totalsUpTo` gives. */
function leastTotal(totals: readonly number[][]): number {
  return totals[totals.length - 1].reduce((a, b) => Math.min(a, b), Infinity);
}
