// A long path in stretches that each fit a local plane.
import { type Coordinate, type CoordinateSequence, coordinateSequence, LineString } from "@planimeter/core";
import { baseCurveOfLine } from "../buffer/base-curve.js";
import { densifiedOn } from "../shape/densify.js";
import { checkDrawableInStretches, type Job, reachOf } from "./job.js";

// As shares of a plane's reach. Together they leave a stretch within it.
const STEP = 0.6;
const LONGEST_SEGMENT = 0.15;
const OVERLAP = 0.05;

export interface Stretch {
  /** It meets its neighbours in the middle of a segment, so that every corner belongs to one stretch. */
  bare: LineString;
  /** It goes on some way into its neighbours, so that their flat ends leave no crack. */
  overlapping: LineString;
  /** Whether each end is an end of the whole path. A closed path has none, unless it is all one stretch. */
  ends: readonly [start: boolean, end: boolean];
}

export function stretchesOf(path: CoordinateSequence, job: Job): Stretch[] {
  checkDrawableInStretches(job);
  const { charts, frame } = job;
  const reach = reachOf(job);
  const vertices = [...densifiedOn(charts, path, LONGEST_SEGMENT * reach)];
  const lineOf = (part: Coordinate[]): LineString => new LineString(coordinateSequence(part, path.layout), frame.srid);
  /** The first vertex that is over a share of the reach from the given one, going either way, or else the end. */
  const beyond = (from: number, way: number, share: number): number => {
    let at = from;
    while (vertices[at + way] && charts.length(vertices[from], vertices[at]) <= share * reach) at += way;
    return at;
  };

  // Each cut is in the segment that ends at a vertex.
  const cuts: number[] = [];
  const last = vertices.length - 1;
  for (let at = beyond(0, 1, STEP); at < last; at = beyond(at, 1, STEP)) cuts.push(at);
  if (cuts.length === 0) return [{ bare: lineOf(vertices), overlapping: lineOf(vertices), ends: [true, true] }];
  const { isClosed } = baseCurveOfLine(path, false);
  if (isClosed) {
    // Going round again as far as the first cut makes the corner at the start.
    for (let i = 1; i <= cuts[0]; i++) vertices.push(vertices[i]);
    cuts.push(last + cuts[0]);
  }

  const middleAt = (cut: number | undefined): Coordinate[] =>
    cut ? [charts.along(vertices[cut - 1], vertices[cut], 0.5)] : [];
  const bounds = isClosed ? cuts : [undefined, ...cuts, undefined];
  return bounds.slice(1).map((to, i) => {
    const from = bounds[i];
    return {
      bare: lineOf([...middleAt(from), ...vertices.slice(from, to), ...middleAt(to)]),
      overlapping: lineOf(vertices.slice(from && beyond(from, -1, OVERLAP), to && to + 1)),
      ends: [from === undefined, to === undefined],
    };
  });
}
