import { Coordinate, GeometryError } from "@planimeter/core";
import {
  allocateOrdinates,
  checkComputable,
  checkNumber,
  hypot,
  isComputable,
  type Ordinates,
} from "@planimeter/core/internal";
import { planar } from "../metric.js";
import { firstAtLeast, lastAtMost } from "./parts.js";
import { type Spot, START, spotAt, type Track } from "./track.js";

/** A line with fewer vertices is searched as quickly without a table. */
const FEWEST_FOR_BUCKETS = 256;

/** Converts between lengths along a track and spots on it. */
export class Ruler {
  readonly track: Track;
  /** The length from the start to each vertex. A gap between parts adds nothing. */
  readonly lengths: Ordinates;
  readonly total: number;
  /** The last vertex before each of many equal steps along the line, so that a search starts next to its answer. */
  #buckets: Int32Array | undefined;

  constructor(track: Track) {
    this.track = track;
    this.lengths = runningLengths(track);
    this.total = this.lengths.length === 0 ? 0 : this.lengths[this.lengths.length - 1];
    if (
      this.lengths.length > 0 &&
      !(isComputable(this.total) && isComputable(track.ordinates[0]) && isComputable(track.ordinates[1]))
    ) {
      checkComputable(track.line, "the line");
      if (!Number.isFinite(this.total)) throw new GeometryError("NON_FINITE", `the line's length is ${this.total}`);
    }
  }

  /** A length from the start and within range. A negative one counts back from the end. */
  clamp(length: number): number {
    const forward = checkNumber(length, "length") < 0 ? this.total + length : length;
    return forward > 0 ? Math.min(forward, this.total) : 0;
  }

  lengthAt({ vertex, fraction }: Spot): number {
    const { lengths } = this;
    if (fraction === 0) return lengths.length === 0 ? 0 : lengths[vertex];
    return Math.min(lengths[vertex] + fraction * (lengths[vertex + 1] - lengths[vertex]), lengths[vertex + 1]);
  }

  /** The spot at a clamped length. Where one part ends and the next starts, `resolveLower` takes the end. */
  spotAt(length: number, resolveLower = true): Spot {
    if (length === 0) return resolveLower ? START : this.#lastStart();
    const { lengths, track } = this;
    const vertex = this.#lastVertexAt(length);
    const beyond = length - lengths[vertex];
    if (beyond > 0) return spotAt(vertex, beyond / (lengths[vertex + 1] - lengths[vertex]));
    const firstPart = track.partOf(firstAtLeast(lengths, length));
    const lastPart = track.partOf(vertex);
    if (firstPart === lastPart) return { vertex, fraction: 0 };
    return { vertex: resolveLower ? track.starts[firstPart + 1] - 1 : track.starts[lastPart], fraction: 0 };
  }

  /** The point at a clamped length. Inside a segment of a long XY line, it takes a short cut past `spotAt`. */
  pointAt(length: number): Coordinate {
    const { lengths, track } = this;
    const buckets = this.#buckets;
    const xy = track.ordinates;
    if (buckets && length > 0 && length < this.total && track.stride === 2 && track.metric === planar) {
      const bucket = this.#bucketOf(length);
      let vertex = buckets[bucket];
      if (buckets[bucket + 1] - vertex > 8) vertex = lastAtMost(lengths, length, vertex, buckets[bucket + 1]);
      while (lengths[vertex + 1] <= length) vertex++;
      const fraction = (length - lengths[vertex]) / (lengths[vertex + 1] - lengths[vertex]);
      const at = 2 * vertex;
      if (fraction > 0 && fraction < 1) {
        return new Coordinate(
          xy[at] + fraction * (xy[at + 2] - xy[at]),
          xy[at + 1] + fraction * (xy[at + 3] - xy[at + 1]),
        );
      }
    }
    return this.#pointAtSpot(length);
  }

  #pointAtSpot(length: number): Coordinate {
    const { vertex, fraction } = this.spotAt(length);
    return this.track.pointAt(vertex, fraction);
  }

  /** The start of the line, past any parts that have no length. */
  #lastStart(): Spot {
    const { lengths, track } = this;
    return { vertex: track.starts[track.partOf(lastAtMost(lengths, 0))], fraction: 0 };
  }

  #lastVertexAt(length: number): number {
    const { lengths } = this;
    if (lengths.length < FEWEST_FOR_BUCKETS) return lastAtMost(lengths, length);
    this.#buckets ??= this.#fillBuckets();
    const bucket = this.#bucketOf(length);
    return lastAtMost(lengths, length, this.#buckets[bucket], this.#buckets[bucket + 1]);
  }

  #bucketOf(length: number): number {
    return ((length / this.total) * this.lengths.length) | 0;
  }

  #fillBuckets(): Int32Array {
    const { lengths } = this;
    const buckets = new Int32Array(lengths.length + 2);
    for (let vertex = 0; vertex < lengths.length; vertex++) buckets[this.#bucketOf(lengths[vertex]) + 1] = vertex;
    for (let i = 1; i < buckets.length; i++) buckets[i] = Math.max(buckets[i], buckets[i - 1]);
    return buckets;
  }
}

function runningLengths(track: Track): Ordinates {
  const { ordinates, stride, starts, metric } = track;
  const lengths = allocateOrdinates(track.size);
  let total = 0;
  for (let part = 0; part + 1 < starts.length; part++) {
    const end = starts[part + 1];
    lengths[starts[part]] = total;
    for (let vertex = starts[part] + 1, at = vertex * stride; vertex < end; vertex++, at += stride) {
      if (metric !== planar) total += metric.length(track.vertex(vertex - 1), track.vertex(vertex));
      else total += hypot(ordinates[at] - ordinates[at - stride], ordinates[at + 1] - ordinates[at + 1 - stride]);
      lengths[vertex] = total;
    }
  }
  return lengths;
}
