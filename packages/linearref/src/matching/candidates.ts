// Which segments each stop can be on in a best ordered match.
//
// Trying every stop on every segment is quadratic. Instead the line is cut into cells that are halved round by round.
// The distance to a cell's ends bounds the distance to all of it, by the triangle inequality alone, and a cell is
// dropped for a stop once no ordered match through it can beat one that is already known.
import type { Coordinate } from "@planimeter/core";
import type { Route } from "../route/route.js";

/** The cells, in order, that one stop may be in, and a cost for each. */
interface Row {
  cells: number[];
  costs: number[];
}

/** For each cell of each row, the least total of the rows so far, with cells that never go back. */
function leastTotals(rows: readonly Row[], backwards: boolean): number[][] {
  const totals: number[][] = [];
  const step = backwards ? -1 : 1;
  for (let i = backwards ? rows.length - 1 : 0; rows[i]; i += step) {
    const { cells, costs } = rows[i];
    const before = rows[i - step]?.cells ?? [];
    let least = rows[i - step] ? Infinity : 0;
    totals[i] = new Array(cells.length);
    for (let k = backwards ? cells.length - 1 : 0, j = backwards ? before.length - 1 : 0; k in cells; k += step) {
      for (; step * before[j] <= step * cells[k]; j += step) least = Math.min(least, totals[i - step][j]);
      totals[i][k] = least + costs[k];
    }
  }
  return totals;
}

function least(values: readonly number[]): number {
  return values.reduce((a, b) => Math.min(a, b), Infinity);
}

/**
 * For each stop, the segments in order. `floors` are the stops' distances from the whole line, and `total` is that of
 * some match. Without one, only cells close to the best are kept, which is quick but may miss the best match.
 */
export function candidateSegments(
  { track, ruler }: Route,
  stops: readonly Coordinate[],
  floors: readonly number[],
  total?: number,
): number[][] {
  const { metric, size } = track;
  // The way travelled to each vertex, with the jumps between parts.
  const travelled = new Float64Array(size);
  for (let vertex = 1; vertex < size; vertex++) {
    const along = ruler.lengths[vertex] - ruler.lengths[vertex - 1];
    travelled[vertex] =
      travelled[vertex - 1] + (along || metric.length(track.vertex(vertex - 1), track.vertex(vertex)));
  }
  let kept = stops.map(() => [0]);
  let known = total ?? Infinity;
  for (let width = 2 ** Math.ceil(Math.log2(size)) / 2; width >= 1; width /= 2) {
    const atStarts: Row[] = [];
    const bounds = stops.map((stop, i): Row => {
      const cells = kept[i].flatMap((cell) => [2 * cell, 2 * cell + 1]).filter((cell) => cell * width < size - 1);
      const distanceTo = (vertex: number): number => metric.length(track.vertex(vertex), stop);
      const starts = cells.map((cell) => distanceTo(cell * width));
      atStarts.push({ cells, costs: starts });
      const costs = cells.map((cell, k) => {
        const end = Math.min((cell + 1) * width, size - 1);
        const atEnd = cells[k + 1] === cell + 1 ? starts[k + 1] : distanceTo(end);
        return Math.max(floors[i], (starts[k] + atEnd - (travelled[end] - travelled[cell * width])) / 2);
      });
      return { cells, costs };
    });
    known = Math.min(known, least(leastTotals(atStarts, false)[stops.length - 1]));
    const [upTo, from] = [leastTotals(bounds, false), leastTotals(bounds, true)];
    const close = least(upTo[stops.length - 1]) + (2 * width * travelled[size - 1]) / size;
    const limit =
      (total === undefined ? Math.min(close, known) : known) +
      1e-9 * (known + travelled[size - 1]) +
      stops.length * (metric.resolution ?? 0);
    kept = bounds.map(({ cells, costs }, i) => cells.filter((_, k) => upTo[i][k] + from[i][k] - costs[k] <= limit));
  }
  return kept.map((segments) => segments.filter((segment) => !track.endsPart(segment)));
}
