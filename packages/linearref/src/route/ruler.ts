import { type Coordinate, GeometryError } from "@planimeter/core";
import {
  allocateOrdinates,
  checkComputable,
  checkNumber,
  firstAtLeast,
  hypot,
  isComputable,
  lastAtMost,
  type Ordinates,
} from "@planimeter/core/internal";
import { planar } from "../metric.js";
import { type Spot, START, spotAt, type Track } from "./track.js";
import { pointInside } from "./walk.js";

/** Converts between lengths along a track and spots on it. */
export class Ruler {
  declare readonly track: Track;
  /** The length from the start to each vertex. A gap between parts adds nothing. */
  declare readonly lengths: Ordinates;
  declare readonly total: number;
  /** The last vertex before each of many equal steps along the line, so that a search starts next to its answer. */
  #buckets: Int32Array | undefined;

  constructor(track: Track) {
    this.track = track;
    this.lengths = runningLengths(track);
    this.total = this.lengths[track.size - 1] ?? 0;
    if (
      track.size > 0 &&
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
    if (fraction === 0) return lengths[vertex] ?? 0;
    return Math.min(lengths[vertex] + fraction * (lengths[vertex + 1] - lengths[vertex]), lengths[vertex + 1]);
  }

  /** The spot at a clamped length. Where one part ends and the next starts, `resolveLower` takes the end. */
  spotAt(length: number, resolveLower = true): Spot {
    if (length === 0 && resolveLower) return START;
    const { lengths, track } = this;
    const vertex = this.#lastVertexAt(length);
    const beyond = length - lengths[vertex];
    if (beyond > 0) return spotAt(vertex, beyond / (lengths[vertex + 1] - lengths[vertex]));
    const firstPart = track.partOf(firstAtLeast(lengths, length));
    const lastPart = track.partOf(vertex);
    if (firstPart === lastPart && length > 0) return spotAt(vertex);
    return spotAt(resolveLower ? track.starts[firstPart + 1] - 1 : track.starts[lastPart]);
  }

  /** The point at a clamped length. Inside a segment of an XY line, it takes a short cut past `spotAt`. */
  pointAt(length: number): Coordinate {
    const { lengths, track } = this;
    if (track.stride === 2 && track.metric === planar) {
      const vertex = this.#lastVertexAt(length);
      const point = pointInside(track.ordinates, 2 * vertex, length, lengths[vertex], lengths[vertex + 1]);
      if (point) return point;
    }
    const { vertex, fraction } = this.spotAt(length);
    return track.pointAt(vertex, fraction);
  }

  #lastVertexAt(length: number): number {
    const { lengths } = this;
    const buckets = this.#buckets ?? this.#fillBuckets();
    const bucket = this.#bucketOf(length);
    let vertex = buckets[bucket];
    const last = buckets[bucket + 1];
    if (last - vertex > 8) return lastAtMost(lengths, length, vertex, last);
    while (lengths[vertex + 1] <= length) vertex++;
    return vertex;
  }

  #bucketOf(length: number): number {
    return ((length / this.total) * this.lengths.length) | 0;
  }

  #fillBuckets(): Int32Array {
    const { lengths } = this;
    const buckets = new Int32Array(lengths.length + 2);
    for (let vertex = 0; vertex < lengths.length; vertex++) buckets[this.#bucketOf(lengths[vertex]) + 1] = vertex;
    for (let i = 1; i < buckets.length; i++) buckets[i] ||= buckets[i - 1];
    this.#buckets = buckets;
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
