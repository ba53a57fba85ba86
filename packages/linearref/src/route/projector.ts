import { type Coordinate, type CoordinateLike, GeometryError, isGeometry } from "@planimeter/core";
import {
  checkComputable,
  commonSRID,
  indexOf,
  isComputable,
  nearestFraction,
  type RunVisitor,
  type SegmentTree,
  segmentDistanceSquared,
  toFiniteCoordinate,
  visitNear,
} from "@planimeter/core/internal";
import { planar } from "../metric.js";
import { emptyLineError } from "./parts.js";
import { type Spot, START, spotAt, type Track } from "./track.js";

/** Distances that differ by less than this share of the numbers they came from are a tie. */
const ROUNDING = 8 * Number.EPSILON;

/** Finds the nearest spot of a track to a point. Of spots that are equally near but for rounding, it takes the first. */
export class Projector implements RunVisitor {
  /** The distance to the spot that was found last. */
  distance = Infinity;
  bound = Infinity;
  readonly #track: Track;
  /** For the planar metric, which is searched without making a Coordinate for each segment. */
  readonly #tree: SegmentTree | undefined;
  #x = Number.NaN;
  #y = Number.NaN;
  #from = START;
  #segment = -1;
  #fraction = Number.NaN;
  #slack = Number.NaN;

  constructor(track: Track) {
    if (track.size === 0) throw emptyLineError();
    checkComputable(track.line, "the line");
    this.#track = track;
    this.#tree = track.metric === planar ? indexOf(track.line).tree : undefined;
  }

  /** A position that the track's metric can project. */
  checked(position: CoordinateLike): Coordinate {
    if (isGeometry(position)) commonSRID(this.#track.line.srid, position.srid);
    const point = toFiniteCoordinate(position);
    if (!isComputable(point.x) || !isComputable(point.y))
      throw new GeometryError("LIMIT_EXCEEDED", `${point} is too far out to project`);
    this.#track.metric.check?.(point);
    return point;
  }

  /** The nearest spot at or after `from`. */
  nearest(position: CoordinateLike, from: Spot = START): Spot {
    const point = this.checked(position);
    const track = this.#track;
    this.#x = point.x;
    this.#y = point.y;
    this.#from = from;
    this.#segment = -1;
    this.distance = this.bound = Infinity;
    this.#slack = 0;
    if (from !== START && track.endsPart(from.vertex)) {
      this.#offer(from.vertex, 0, track.metric.length(track.vertex(from.vertex), point), false);
    }
    if (this.#tree) visitNear(this.#tree, point.x, point.y, this, from.vertex);
    else track.search(point, from.vertex, (segment) => this.#measure(segment, point));
    if (this.#segment < 0)
      throw new GeometryError("NON_FINITE", `the distance from ${point} to the line is not finite`);
    return spotAt(this.#segment, this.#fraction);
  }

  visit(first: number, end: number, path: number): void {
    const { xy, starts } = this.#tree as SegmentTree;
    const x = this.#x;
    const y = this.#y;
    const from = this.#from;
    for (let segment = Math.max(first, from.vertex); segment < end; segment++) {
      const i = 2 * segment;
      const squared = segmentDistanceSquared(x, y, xy[i], xy[i + 1], xy[i + 2], xy[i + 3]);
      if (squared > this.bound) continue;
      const fraction = nearestFraction(x, y, xy[i], xy[i + 1], xy[i + 2], xy[i + 3]);
      if (segment === from.vertex && fraction < from.fraction) {
        this.#offer(segment, from.fraction, this.#track.pointAt(segment, from.fraction).distance([x, y]), false);
      } else this.#offer(segment, fraction, Math.sqrt(squared), fraction === 1 && segment + 2 < starts[path + 1]);
    }
  }

  #measure(segment: number, point: Coordinate): number {
    const track = this.#track;
    const from = this.#from;
    if (segment >= from.vertex) {
      const free = track.metric.project(track.vertex(segment), track.vertex(segment + 1), point);
      const fraction = segment === from.vertex ? Math.max(free, from.fraction) : free;
      const distance = track.metric.length(track.pointAt(segment, fraction), point);
      this.#offer(segment, fraction, distance, fraction === 1 && !track.endsPart(segment + 1));
    }
    return this.distance + this.#slack;
  }

  /**
   * A vertex in the middle of a part is left to the segment that starts there. Otherwise it would win a tie
   * against a foot just after it, which is nearer by less than rounding can show.
   */
  #offer(segment: number, fraction: number, distance: number, leaveToNext: boolean): void {
    if (leaveToNext || !(distance <= this.distance + this.#slack)) return;
    if (distance >= this.distance - this.#slack && segment > this.#segment) return;
    const { ordinates, stride, metric } = this.#track;
    const size =
      Math.abs(ordinates[segment * stride]) +
      Math.abs(ordinates[segment * stride + 1]) +
      Math.abs(this.#x) +
      Math.abs(this.#y);
    this.#segment = segment;
    this.#fraction = fraction;
    this.distance = distance;
    this.#slack = Math.max(ROUNDING * (distance + size), metric.resolution ?? 0);
    this.bound = (distance + this.#slack) ** 2;
  }
}
