import { type Coordinate, type CoordinateLike, GeometryError, isGeometry } from "@planimeter/core";
import {
  checkComputable,
  commonSRID,
  halfPerimeter,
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
import { Podium } from "./podium.js";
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
  readonly #podium: Podium;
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
    this.#podium = new Podium(this.#tree?.xy ?? new Float64Array(0));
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
    if (!this.#tree) track.search(point, from.vertex, (segment) => this.#measure(segment, point));
    else if (from !== START || !this.#findClearWinner(this.#tree))
      visitNear(this.#tree, point.x, point.y, this, from.vertex);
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

  /** The usual case, with no tie to settle, needs only squared distances. False if it is not that case. */
  #findClearWinner(tree: SegmentTree): boolean {
    const { xy, boxes } = tree;
    const x = this.#x;
    const y = this.#y;
    const podium = this.#podium;
    podium.start(
      x,
      y,
      4 * ROUNDING * (Math.abs(x) + Math.abs(y) + Math.abs(boxes[0]) + Math.abs(boxes[1]) + halfPerimeter(boxes, 0)),
    );
    visitNear(tree, x, y, podium);
    const i = 2 * podium.winner;
    const fraction = nearestFraction(x, y, xy[i], xy[i + 1], xy[i + 2], xy[i + 3]);
    if (podium.second <= podium.bound) {
      // Two segments tie wherever the nearest point is the vertex between them, and that is no contest.
      const neighbour = fraction === 0 ? podium.winner - 1 : fraction === 1 ? podium.winner + 1 : -1;
      if (podium.third <= podium.bound || podium.runnerUp !== neighbour || podium.second !== podium.first) return false;
      const j = 2 * neighbour;
      if (nearestFraction(x, y, xy[j], xy[j + 1], xy[j + 2], xy[j + 3]) !== 1 - fraction) return false;
    }
    this.#segment = podium.winner;
    this.#fraction = fraction;
    this.distance = Math.sqrt(podium.first);
    return true;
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
    this.bound = (distance + this.#slack) * (distance + this.#slack);
  }
}
