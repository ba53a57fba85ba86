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
import { START, type Track, type TrackLocation, trackLocation } from "./track.js";
import { pointInside } from "./walk.js";

/** A bucket with more vertices than this is searched by halves, and any other one by one. */
const LONGEST_SCAN = 8;

/** The running length along a track. It converts between lengths and locations. */
export class Chainage {
  readonly track: Track;
  /** The length from the start to each vertex. A gap between parts adds nothing. */
  readonly lengths: Ordinates;
  readonly total: number;
  readonly #isPlainXY: boolean;
  /** The last vertex before each of many equal steps along the line, so that a search starts next to its answer. */
  #buckets: Int32Array | undefined;

  constructor(track: Track) {
    this.track = track;
    this.#isPlainXY = track.stride === 2 && track.metric === planar;
    this.lengths = runningLengths(track);
    this.total = track.size === 0 ? 0 : this.lengths[track.size - 1];
    if (track.size === 0) return;
    // No vertex is further from the first than the line is long, so these three numbers vouch for them all.
    const { ordinates } = track;
    if (!isComputable(this.total) || !isComputable(ordinates[0]) || !isComputable(ordinates[1])) {
      checkComputable(track.line, "the line");
      if (!Number.isFinite(this.total)) throw new GeometryError("NON_FINITE", `the line's length is ${this.total}`);
    }
  }

  /** A length from the start and within range. A negative one counts back from the end. */
  clamp(length: number): number {
    const forward = checkNumber(length, "length") < 0 ? this.total + length : length;
    return forward > 0 ? Math.min(forward, this.total) : 0;
  }

  lengthAt({ vertex, fraction }: TrackLocation): number {
    const { lengths } = this;
    if (fraction === 0) return lengths.length === 0 ? 0 : lengths[vertex];
    return Math.min(lengths[vertex] + fraction * (lengths[vertex + 1] - lengths[vertex]), lengths[vertex + 1]);
  }

  /** The location at a clamped length. Where one part ends and the next starts, `resolveLower` takes the end. */
  locationAt(length: number, resolveLower = true): TrackLocation {
    if (length === 0 && resolveLower) return START;
    const { lengths, track } = this;
    const vertex = this.#lastVertexAt(length);
    const beyond = length - lengths[vertex];
    if (beyond > 0) return trackLocation(vertex, beyond / (lengths[vertex + 1] - lengths[vertex]));
    const firstPart = track.partOf(firstAtLeast(lengths, length));
    const lastPart = track.partOf(vertex);
    if (firstPart === lastPart && length > 0) return trackLocation(vertex);
    return trackLocation(resolveLower ? track.starts[firstPart + 1] - 1 : track.starts[lastPart]);
  }

  /** The point at a clamped length. Inside a segment of an XY line, it takes a short cut past `locationAt`. */
  pointAt(length: number): Coordinate {
    if (!this.#isPlainXY) return this.#pointByLocation(length);
    const { lengths } = this;
    const vertex = this.#lastVertexAt(length);
    const point = pointInside(this.track.ordinates, 2 * vertex, length, lengths[vertex], lengths[vertex + 1]);
    return point ?? this.#pointByLocation(length);
  }

  #pointByLocation(length: number): Coordinate {
    const { vertex, fraction } = this.locationAt(length);
    return this.track.pointAt(vertex, fraction);
  }

  #lastVertexAt(length: number): number {
    const { lengths } = this;
    const buckets = this.#buckets ?? this.#fillBuckets();
    const bucket = this.#bucketOf(length);
    let vertex = buckets[bucket];
    const last = buckets[bucket + 1];
    if (last - vertex > LONGEST_SCAN) return lastAtMost(lengths, length, vertex, last);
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
    // A step with no vertex of its own takes the last one before it.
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
