import { LEAST_GAP, segmentDistanceSquared } from "@planimeter/core/internal";

/** The number of consecutive vertices in a disc. */
export const DISC_SIZE = 16;

/** Far more than the share of a distance, or of the length of the segment that it is from, that rounding can change. */
const MARGIN = 1e-9;

/**
 * A disc round each run of vertices of flat X and Y, centred on the middle one. In a search for the vertex that is
 * furthest from a segment, one distance then rules out a whole run.
 */
export class Discs {
  readonly #xy: Float64Array;
  readonly #radii: Float64Array;
  /** For each disc that was last measured, a distance from the segment that none of its vertices exceeds. */
  readonly reaches: Float64Array;

  constructor(xy: Float64Array) {
    this.#xy = xy;
    this.#radii = new Float64Array(Math.floor(xy.length / (2 * DISC_SIZE)));
    this.reaches = new Float64Array(this.#radii.length);
    for (let disc = 0; disc < this.#radii.length; disc++) this.#fit(disc);
  }

  /**
   * Measures the discs that lie wholly between two vertices against the segment that joins those, and gives the distance
   * of the furthest centre.
   */
  measure(from: number, to: number): number {
    const xy = this.#xy;
    const ax = xy[2 * from];
    const ay = xy[2 * from + 1];
    const bx = xy[2 * to];
    const by = xy[2 * to + 1];
    const slack = MARGIN * (Math.abs(bx - ax) + Math.abs(by - ay)) + LEAST_GAP;
    let most = 0;
    for (let disc = discOf(from) + 1, end = discOf(to); disc < end; disc++) {
      const at = centreOf(disc);
      const distance = Math.sqrt(segmentDistanceSquared(xy[at], xy[at + 1], ax, ay, bx, by));
      this.reaches[disc] = (distance + this.#radii[disc]) * (1 + MARGIN) + slack;
      if (distance > most) most = distance;
    }
    return most;
  }

  #fit(disc: number): void {
    const xy = this.#xy;
    const x = xy[centreOf(disc)];
    const y = xy[centreOf(disc) + 1];
    let most = 0;
    for (let at = 2 * DISC_SIZE * disc, end = at + 2 * DISC_SIZE; at < end; at += 2) {
      const dx = xy[at] - x;
      const dy = xy[at + 1] - y;
      if (dx * dx + dy * dy > most) most = dx * dx + dy * dy;
    }
    this.#radii[disc] = Math.sqrt(most);
  }
}

export function discOf(vertex: number): number {
  return (vertex / DISC_SIZE) | 0;
}

/** The offset of the X of a disc's centre. */
function centreOf(disc: number): number {
  return 2 * DISC_SIZE * disc + DISC_SIZE;
}
