import { badArgument, checkFinite, checkIndex } from "../errors/checks.js";
import { GeometryError } from "../errors/geometry-error.js";
import { refuseMetric } from "../errors/metric-option.js";
import { crossingPoint } from "../numeric/crossing.js";
import { type Orientation, orient } from "../numeric/orientation.js";
import {
  hypot,
  isSafeSquare,
  nearestFraction,
  onSegment,
  projectionFactor,
  segmentDistanceSquared,
  segmentsMeet,
} from "../numeric/segments.js";
import { interpolate, offsetPoint } from "./along.js";
import { Coordinate, type CoordinateLike, toCoordinate, toFiniteCoordinate } from "./coordinate.js";

/** Scratch, read straight after it is written: never live across a callback. */
const crossing = /* @__PURE__ */ new Float64Array(2);

/**
 * A mutable segment from `p0` to `p1`. Points that it makes have Z and M interpolated.
 *
 * @example
 * ```ts
 * const segment = new LineSegment(0, 0, 10, 0);
 * segment.distance([4, 3]); // => 3
 * segment.orientationIndex([4, 3]); // => 1
 * ```
 */
export class LineSegment {
  /** The start. */
  p0: Coordinate;
  /** The end. */
  p1: Coordinate;

  /** The ends are copied. */
  constructor(p0: CoordinateLike, p1: CoordinateLike);
  constructor(x0: number, y0: number, x1: number, y1: number);
  constructor(a: CoordinateLike | number, b: CoordinateLike | number, x1?: number, y1?: number) {
    this.p0 = typeof a === "number" ? new Coordinate(a, b as number) : toCoordinate(a);
    this.p1 = typeof a === "number" ? new Coordinate(x1 as number, y1 as number) : toCoordinate(b as CoordinateLike);
  }

  /** The distance between the ends. */
  get length(): number {
    return hypot(this.p1.x - this.p0.x, this.p1.y - this.p0.y);
  }

  /** The direction in radians from the X axis, between -π and π. */
  get angle(): number {
    return Math.atan2(this.p1.y - this.p0.y, this.p1.x - this.p0.x);
  }

  /** The point halfway along. */
  get midPoint(): Coordinate {
    return this.pointAlong(0.5);
  }

  /** The lesser X. */
  get minX(): number {
    return Math.min(this.p0.x, this.p1.x);
  }

  /** The greater X. */
  get maxX(): number {
    return Math.max(this.p0.x, this.p1.x);
  }

  /** The lesser Y. */
  get minY(): number {
    return Math.min(this.p0.y, this.p1.y);
  }

  /** The greater Y. */
  get maxY(): number {
    return Math.max(this.p0.y, this.p1.y);
  }

  /** Whether the ends have the same Y. */
  get isHorizontal(): boolean {
    return this.p0.y === this.p1.y;
  }

  /** Whether the ends have the same X. */
  get isVertical(): boolean {
    return this.p0.x === this.p1.x;
  }

  /** `p0` for 0 and `p1` for 1. */
  getCoordinate(index: number): Coordinate {
    return checkIndex(index, 2, "end") === 0 ? this.p0 : this.p1;
  }

  /** The least distance to a point or a segment; exactly 0 where they meet. */
  distance(other: CoordinateLike | LineSegment): number;
  distance(other: CoordinateLike | LineSegment, options?: unknown): number {
    refuseMetric(options, "LineSegment.distance");
    if (other instanceof LineSegment) {
      if (this.#meets(other)) return 0;
      return Math.min(
        this.distance(other.p0),
        this.distance(other.p1),
        other.distance(this.p0),
        other.distance(this.p1),
      );
    }
    const point = toFiniteCoordinate(other);
    if (this.#ask(onSegment, point)) return 0;
    const squared = this.#ask(segmentDistanceSquared, point);
    const fits = isSafeSquare(squared) && isSafeSquare(this.length ** 2);
    return fits ? Math.sqrt(squared) : this.closestPoint(point).distance(point);
  }

  /** The nearest point of the segment. */
  closestPoint(point: CoordinateLike): Coordinate {
    return this.pointAlong(this.segmentFraction(point));
  }

  /** The nearest pair of points: the first on this segment and the second on `other`. */
  closestPoints(other: LineSegment): [Coordinate, Coordinate] {
    const shared = this.intersection(other);
    if (shared) return [shared, other.#lift(shared)];
    const pairs: [Coordinate, Coordinate][] = [
      [this.closestPoint(other.p0), other.p0.copy()],
      [this.closestPoint(other.p1), other.p1.copy()],
      [this.p0.copy(), other.closestPoint(this.p0)],
      [this.p1.copy(), other.closestPoint(this.p1)],
    ];
    return pairs.reduce((best, pair) => (pair[0].distance(pair[1]) < best[0].distance(best[1]) ? pair : best));
  }

  /** The distance to the infinite line. At zero length, the distance to `p0`. */
  distancePerpendicular(point: CoordinateLike): number;
  distancePerpendicular(point: CoordinateLike, options?: unknown): number {
    refuseMetric(options, "LineSegment.distancePerpendicular");
    const { x, y } = toFiniteCoordinate(point);
    const { p0, p1, length } = checkFiniteSegment(this);
    if (length === 0) return p0.distance(point);
    const unit = isSafeSquare(length * length) ? 1 : length;
    return Math.abs((x - p0.x) * ((p1.y - p0.y) / unit) - (y - p0.y) * ((p1.x - p0.x) / unit)) / (length / unit);
  }

  /** Where a point projects on the infinite line: 0 at `p0`, 1 at `p1`, and NaN at zero length. */
  projectionFactor(point: CoordinateLike): number {
    return this.#ask(projectionFactor, toFiniteCoordinate(point)) + 0;
  }

  /** The projection factor clamped to 0..1; 0 at zero length. */
  segmentFraction(point: CoordinateLike): number {
    return this.#ask(nearestFraction, toFiniteCoordinate(point));
  }

  /** The foot of the perpendicular on the infinite line. At zero length, `p0`. */
  project(point: CoordinateLike): Coordinate;
  /** The part of this segment in the other's shadow. It may have zero length, and is undefined if there is none. */
  project(segment: LineSegment): LineSegment | undefined;
  project(other: CoordinateLike | LineSegment): Coordinate | LineSegment | undefined {
    if (!(other instanceof LineSegment)) return this.pointAlong(this.projectionFactor(other) || 0);
    const from = this.projectionFactor(other.p0);
    const to = this.projectionFactor(other.p1);
    if ((from < 0 && to < 0) || (from > 1 && to > 1)) return undefined;
    return new LineSegment(this.closestPoint(other.p0), this.closestPoint(other.p1));
  }

  /** A point's mirror image in the infinite line, with its own Z and M. */
  reflect(point: CoordinateLike): Coordinate {
    const { x, y, z, m } = toFiniteCoordinate(point);
    const foot = this.project(point);
    return new Coordinate(2 * foot.x - x, 2 * foot.y - y, z, m);
  }

  /**
   * 1 if a point is to the left, -1 if to the right, and 0 on the line. Exact.
   * A segment gives 1 or -1 if it lies in that closed half-plane, and 0 if it crosses the line or lies on it.
   */
  orientationIndex(other: CoordinateLike | LineSegment): Orientation {
    if (other instanceof LineSegment) {
      return Math.sign(this.orientationIndex(other.p0) + this.orientationIndex(other.p1)) as Orientation;
    }
    const { x, y } = toFiniteCoordinate(other);
    const { p0, p1 } = checkFiniteSegment(this);
    return orient(p0.x, p0.y, p1.x, p1.y, x, y);
  }

  /** One point that the segments share, or undefined. Whether there is one is decided exactly. */
  intersection(other: LineSegment): Coordinate | undefined {
    if (!this.#meets(other)) return undefined;
    const end =
      [other.p0, other.p1].find((point) => this.#ask(onSegment, point)) ??
      [this.p0, this.p1].find((point) => other.#ask(onSegment, point));
    return end ? this.#lift(end) : this.lineIntersection(other);
  }

  /** Where the infinite lines cross, correctly rounded; undefined if they are parallel or the same. */
  lineIntersection(other: LineSegment): Coordinate | undefined {
    const { p0: a, p1: b } = checkFiniteSegment(this);
    const { p0: c, p1: d } = checkFiniteSegment(other);
    if (!crossingPoint(a.x, a.y, b.x, b.y, c.x, c.y, d.x, d.y, crossing)) return undefined;
    const point = new Coordinate(crossing[0], crossing[1]);
    return point.isValid ? this.#lift(point) : undefined;
  }

  /** The point at a fraction of the length, which may be outside 0..1. */
  pointAlong(fraction: number): Coordinate {
    const { p0, p1 } = checkFiniteSegment(this);
    return interpolate(p0, p1, checkFinite(fraction, "fraction"));
  }

  /** As `pointAlong`, moved `distance` to the left. A segment of zero length has no left, and throws. */
  pointAlongOffset(fraction: number, distance: number): Coordinate;
  pointAlongOffset(fraction: number, distance: number, options?: unknown): Coordinate {
    refuseMetric(options, "LineSegment.pointAlongOffset");
    const { p0, p1, length } = checkFiniteSegment(this);
    checkFinite(fraction, "fraction");
    if (checkFinite(distance, "distance") === 0) return interpolate(p0, p1, fraction);
    if (length === 0) throw new GeometryError("ZERO_LENGTH", `cannot offset from the zero-length segment at ${p0}`);
    return offsetPoint(p0, p1, fraction, distance);
  }

  /** A parallel segment, `distance` to the left. */
  offset(distance: number): LineSegment;
  offset(distance: number, options?: unknown): LineSegment {
    refuseMetric(options, "LineSegment.offset");
    return new LineSegment(this.pointAlongOffset(0, distance), this.pointAlongOffset(1, distance));
  }

  /** Whether the ends are the same in X and Y, in the same order. */
  equals(other: LineSegment): boolean {
    return this.compareTo(other) === 0;
  }

  /** Whether the ends are the same in X and Y, in either order. */
  equalsTopologically(other: LineSegment): boolean {
    return this.equals(other) || this.copy().reverse().equals(other);
  }

  /** Orders by `p0`, then `p1`. */
  compareTo(other: LineSegment): number {
    return this.p0.compareTo(checkSegment(other).p0) || this.p1.compareTo(other.p1);
  }

  /** An independent copy. */
  copy(): LineSegment {
    return new LineSegment(this.p0, this.p1);
  }

  /** The segment as WKT, in X and Y. */
  toString(): string {
    return `LINESTRING (${this.p0.x} ${this.p0.y}, ${this.p1.x} ${this.p1.y})`;
  }

  /** Takes copies of two points, or of another segment's ends. */
  setCoordinates(p0: CoordinateLike, p1: CoordinateLike): this;
  setCoordinates(segment: LineSegment): this;
  setCoordinates(a: CoordinateLike | LineSegment, b?: CoordinateLike): this {
    return Object.assign(this, a instanceof LineSegment ? a.copy() : new LineSegment(a, b as CoordinateLike));
  }

  /** Swaps the ends, in place. */
  reverse(): this {
    [this.p0, this.p1] = [this.p1, this.p0];
    return this;
  }

  /** Puts the lesser end first, in place. */
  normalize(): this {
    return this.p1.compareTo(this.p0) < 0 ? this.reverse() : this;
  }

  #ask<T>(question: (x: number, y: number, ax: number, ay: number, bx: number, by: number) => T, point: Coordinate): T {
    const { p0, p1 } = checkFiniteSegment(this);
    return question(point.x, point.y, p0.x, p0.y, p1.x, p1.y);
  }

  #meets(other: LineSegment): boolean {
    const { p0: a, p1: b } = checkFiniteSegment(this);
    const { p0: c, p1: d } = checkFiniteSegment(other);
    return segmentsMeet(a.x, a.y, b.x, b.y, c.x, c.y, d.x, d.y);
  }

  /** A point of the line, with the Z and M that the line has there. */
  #lift(point: Coordinate): Coordinate {
    const { z, m } = this.project(point);
    return new Coordinate(point.x, point.y, z, m);
  }
}

/** A segment may hold NaN, as a line may, but nothing can be computed from it. */
function checkFiniteSegment(segment: LineSegment): LineSegment {
  if (checkSegment(segment).p0.isValid && segment.p1.isValid) return segment;
  throw new GeometryError("NON_FINITE", `a segment must have finite X and Y, found ${segment}`);
}

function checkSegment(value: LineSegment): LineSegment {
  if (!(value instanceof LineSegment)) throw badArgument("segment", "a LineSegment", value);
  return value;
}
