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
import { planar } from "../metric.js";
import { emptyLineError } from "./parts.js";
import { ROUNDING, type Spot, START, spotAt, type Track } from "./track.js";

/** Finds the nearest spot of a track to a point. Of spots that are equally near but for rounding, it takes the first. */
export class Projector implements RunVisitor {
  /** The distance to the spot that was found last. */
  distance = Infinity;
  bound = Infinity;
  readonly #track: Track;
  /** For the planar metric, which is searched without making a Coordinate for each segment. */
  readonly #tree: SegmentTree | undefined;
  #point!: Coordinate;
  #from = START;
  #segment = -1;
  #fraction = 0;
  #slack = 0;

  constructor(track: Track) {
    if (track.size === 0) throw emptyLineError();
    checkComputable(track.line, "the line");
    this.#track = track;
    if (track.metric === planar) this.#tree = indexOf(track.line).tree;
  }

  /** The nearest spot at or after `from`. */
  nearest(position: CoordinateLike, from: Spot = START): Spot {
    const track = this.#track;
    const point = projectable(track, position);
    this.#point = point;
    this.#from = from;
    this.#segment = -1;
    this.distance = this.bound = Infinity;
    this.#slack = 0;
    if (track.endsPart(from.vertex)) this.#offer(from.vertex, 0, track.metric.length(track.vertex(from.vertex), point));
    if (this.#tree) visitNear(this.#tree, point.x, point.y, this, from.vertex);
    else if (track.search) track.search(point, from.vertex, (segment) => this.#measure(segment));
    else for (let segment = 0; segment < track.size; segment++) if (!track.endsPart(segment)) this.#measure(segment);
    if (this.#segment < 0)
      throw new GeometryError("NON_FINITE", `the distance from ${point} to the line is not finite`);
    return spotAt(this.#segment, this.#fraction);
  }

  visit(first: number, end: number): void {
    const { xy } = this.#tree as SegmentTree;
    const { x, y } = this.#point;
    const from = this.#from;
    for (let segment = Math.max(first, from.vertex); segment < end; segment++) {
      const i = 2 * segment;
      const squared = segmentDistanceSquared(x, y, xy[i], xy[i + 1], xy[i + 2], xy[i + 3]);
      if (squared > this.bound) continue;
      const fraction = nearestFraction(x, y, xy[i], xy[i + 1], xy[i + 2], xy[i + 3]);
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
      this.#offer(segment, fraction, track.metric.length(track.pointAt(segment, fraction), this.#point));
    }
    return this.distance + this.#slack;
  }

  #offer(segment: number, fraction: number, distance: number): void {
    const track = this.#track;
    // A vertex in the middle of a part is left to the segment that starts there. Otherwise it would win a tie
    // against a foot just after it, which is nearer by less than rounding can show.
    if (fraction === 1 && !track.endsPart(segment + 1)) return;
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
  if (isGeometry(position)) commonSRID(track.line.srid, position.srid);
  const point = toCoordinate(position);
  if (!isComputable(point.x) || !isComputable(point.y)) checkComputable(new Point(point.x, point.y), "the point");
  track.metric.check?.(point);
  return point;
}
