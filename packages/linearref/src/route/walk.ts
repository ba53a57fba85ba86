// One point on a short line is found sooner by walking to it than by measuring the whole line first.
import { Coordinate, LineString } from "@planimeter/core";
import { isComputable, type Ordinates, ordinatesOf } from "@planimeter/core/internal";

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

/** The same point, to the bit, as a Route gives. Undefined unless it is strictly inside a segment, after ordinary ones. */
export function walkTo(xy: Ordinates, length: number): Coordinate | undefined {
  for (let i = 2, before = 0; i < xy.length && before < length; i += 2) {
    const dx = xy[i] - xy[i - 2];
    const dy = xy[i + 1] - xy[i - 1];
    const squared = dx * dx + dy * dy;
    if ((squared <= 1e-290 && (dx !== 0 || dy !== 0)) || squared >= 1e290) return undefined;
    const after = before + Math.sqrt(squared);
    if (after > length) {
      const fraction = (length - before) / (after - before);
      return fraction > 0 && fraction < 1
        ? new Coordinate(xy[i - 2] + fraction * dx, xy[i - 1] + fraction * dy)
        : undefined;
    }
    before = after;
  }
  return undefined;
}
