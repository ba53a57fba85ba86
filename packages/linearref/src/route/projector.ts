import { type Coordinate, type CoordinateLike, GeometryError, isGeometry, Point } from "@planimeter/core";
import {
  checkComputable,
  commonSRID,
  indexOf,
  isComputable,
  nearestFraction,
  type RunVisitor,
  type SegmentTree,
  segmentDistanceSquared,
  toCoordinate,
  visitNear,
} from "@planimeter/core/internal";
import { type Metric, planar } from "../metric.js";
import { emptyLineError } from "./parts.js";
import { ROUNDING, START, type Track, type TrackLocation, trackLocation } from "./track.js";

/**
 * How far past one pass of a line the search for the next begins, as a share of the length: far beyond rounding, and
 * shorter than any real loop.
 */
export const NEXT_PASS_STEP = 1e-6;

/** Scanning this many vertices costs about as much as making the smallest index. */
const MOST_SCANNED = 128;

/** The nearest location of a track to a point, and how far from the point it is. */
export interface Projection {
  readonly location: TrackLocation;
  readonly distance: number;
}

/** Finds the nearest location of a track to a point. Of those that are equally near but for rounding, it takes the first. */
export class Projector {
  readonly #track: Track;
  /**
   * The planar metric runs none of a user's code, so one search can serve every query. Any other may project on to
   * this line in the middle of a query, so each of its queries gets a search of its own.
   */
  readonly #planarSearch: NearestSearch | undefined;

  constructor(track: Track) {
    if (track.size === 0) throw emptyLineError();
    checkComputable(track.line, "the line");
    this.#track = track;
    if (track.metric === planar) this.#planarSearch = new NearestSearch(track);
  }

  /** The nearest location at or after `from`. */
  nearest(position: CoordinateLike, from: TrackLocation = START): TrackLocation {
    return this.#idleSearch().run(projectable(this.#track, position), from);
  }

  /** As `nearest`, with the distance. */
  project(position: CoordinateLike, from: TrackLocation = START): Projection {
    const search = this.#idleSearch();
    const location = search.run(projectable(this.#track, position), from);
    return { location, distance: search.distance };
  }

  #idleSearch(): NearestSearch {
    return this.#planarSearch ?? new NearestSearch(this.#track);
  }
}

/** The state of a query while it is under way. */
class NearestSearch implements RunVisitor {
  /** The distance to the best location so far. */
  distance = Infinity;
  /** The square of the distance beyond which no segment can win. */
  bound = Infinity;
  readonly #track: Track;
  /** For the planar metric, once scanning has cost as much as it does. */
  #tree: SegmentTree | undefined;
  #scanned = 0;
  #point!: Coordinate;
  #from = START;
  // The best so far.
  #segment = -1;
  #fraction = 0;
  /** Another distance that is within this of the best is a tie. */
  #slack = 0;

  constructor(track: Track) {
    this.#track = track;
  }

  run(point: Coordinate, from: TrackLocation): TrackLocation {
    this.#point = point;
    this.#from = from;
    this.#segment = -1;
    this.distance = Infinity;
    this.#slack = 0;
    this.bound = Infinity;
    const track = this.#track;
    const first = from.vertex;
    // No segment starts at the end of a part, so no search would find it.
    if (track.endsPart(first)) this.#offer(first, 0, track.metric.length(track.vertex(first), point));
    if (track.metric === planar) this.#searchPlane();
    else if (track.search) track.search(point, first, (segment) => this.#measure(segment));
    else for (let segment = 0; segment < track.size; segment++) if (!track.endsPart(segment)) this.#measure(segment);
    if (this.#segment < 0)
      throw new GeometryError("NON_FINITE", `the distance from ${point} to the line is not finite`);
    return trackLocation(this.#segment, this.#fraction);
  }

  /** Makes no Coordinate for a segment. A short line is scanned until that has cost about as much as its index. */
  #searchPlane(): void {
    const { line, size, starts } = this.#track;
    if (!this.#tree) {
      this.#scanned += size;
      if (this.#scanned > MOST_SCANNED) this.#tree = indexOf(line).tree;
    }
    if (this.#tree) visitNear(this.#tree, this.#point.x, this.#point.y, this, this.#from.vertex);
    else for (let part = 0; part + 1 < starts.length; part++) this.visit(starts[part], starts[part + 1] - 1);
  }

  visit(first: number, end: number): void {
    const { ordinates: p, stride } = this.#track;
    const { x, y } = this.#point;
    const from = this.#from;
    const start = Math.max(first, from.vertex);
    let bx = +p[stride * start];
    let by = +p[stride * start + 1];
    for (let segment = start, at = stride * (start + 1); segment < end; segment++, at += stride) {
      const ax = bx;
      const ay = by;
      bx = +p[at];
      by = +p[at + 1];
      const squared = segmentDistanceSquared(x, y, ax, ay, bx, by);
      if (squared > this.bound) continue;
      const fraction = nearestFraction(x, y, ax, ay, bx, by);
      // The next segment of the run starts there, and takes the vertex.
      if (fraction === 1 && segment + 1 < end) continue;
      if (segment === from.vertex && fraction < from.fraction) this.#measure(segment);
      else this.#offer(segment, fraction, Math.sqrt(squared));
    }
  }

  /** Tries a segment by the metric, and gives the distance beyond which no segment can win. */
  #measure(segment: number): number {
    const track = this.#track;
    const from = this.#from;
    if (segment >= from.vertex) {
      const free = track.metric.project(track.vertex(segment), track.vertex(segment + 1), this.#point);
      const fraction = segment === from.vertex ? Math.max(free, from.fraction) : free;
      if (!this.#isLeftToNext(segment, fraction))
        this.#offer(segment, fraction, track.metric.length(track.pointAt(segment, fraction), this.#point));
    }
    return this.distance + this.#slack;
  }

  /**
   * A vertex in the middle of a part is left to the segment that starts there. Otherwise it would win a tie against a
   * foot just after it, which is nearer by less than rounding can show.
   */
  #isLeftToNext(segment: number, fraction: number): boolean {
    return fraction === 1 && !this.#track.endsPart(segment + 1);
  }

  #offer(segment: number, fraction: number, distance: number): void {
    const track = this.#track;
    if (this.#isLeftToNext(segment, fraction)) return;
    if (!(distance <= this.distance + this.#slack)) return;
    if (distance >= this.distance - this.#slack && segment > this.#segment) return;
    const { ordinates, stride, metric } = track;
    const { x, y } = this.#point;
    const size =
      Math.abs(ordinates[segment * stride]) + Math.abs(ordinates[segment * stride + 1]) + Math.abs(x) + Math.abs(y);
    this.#segment = segment;
    this.#fraction = fraction;
    this.distance = distance;
    this.#slack = Math.max(ROUNDING * (distance + size), metric.resolution ?? 0);
    this.bound = (distance + this.#slack) ** 2;
  }
}

/** A position that the track's metric can project. */
export function projectable(track: Track, position: CoordinateLike): Coordinate {
  return projectableIn(track.metric, track.line.srid, position);
}

/** A position that a metric can project on to lines with this SRID. */
export function projectableIn(metric: Metric, srid: number, position: CoordinateLike): Coordinate {
  if (isGeometry(position)) commonSRID(srid, position.srid);
  const point = toCoordinate(position);
  if (!isComputable(point.x) || !isComputable(point.y)) checkComputable(new Point(point.x, point.y), "the point");
  metric.check?.(point);
  return point;
}
