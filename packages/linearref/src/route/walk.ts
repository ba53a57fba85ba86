// One point on a short line is found sooner by walking to it than by measuring the whole line first.
import { Coordinate, LineString } from "@planimeter/core";
import { hypot, isComputable, type Ordinates, ordinatesOf } from "@planimeter/core/internal";

/** In ordinates. Each query walks from the start, so a longer line is worth measuring once. */
const LONGEST_WALKED = 256;

/** The ordinates of a short XY LineString that a Route would accept; undefined for anything else. */
export function walkable(line: unknown): Ordinates | undefined {
  if (!(line instanceof LineString) || line.layout !== "XY") return undefined;
  const xy = ordinatesOf(line.sequence);
  if (xy.length > LONGEST_WALKED) return undefined;
  let size = 0;
  for (let i = 0; i < xy.length; i += 2) size += Math.abs(xy[i]) + Math.abs(xy[i + 1]);
  return isComputable(size) ? xy : undefined;
}

/** The same point, to the bit, as a Route gives. Undefined unless it is strictly inside a segment. */
export function walkTo(xy: Ordinates, length: number): Coordinate | undefined {
  for (let i = 2, before = 0; i < xy.length && before < length; i += 2) {
    const after = before + hypot(xy[i] - xy[i - 2], xy[i + 1] - xy[i - 1]);
    if (after > length) return pointInside(xy, i - 2, length, before, after);
    before = after;
  }
  return undefined;
}

/** The point at `length`, if it is strictly inside the XY segment at offset `at`, which runs from `before` to `after`. */
export function pointInside(
  xy: Ordinates,
  at: number,
  length: number,
  before: number,
  after: number,
): Coordinate | undefined {
  const fraction = (length - before) / (after - before);
  if (!(fraction > 0 && fraction < 1)) return undefined;
  return new Coordinate(xy[at] + fraction * (xy[at + 2] - xy[at]), xy[at + 1] + fraction * (xy[at + 3] - xy[at + 1]));
}
