import { orient } from "../numeric/orientation.js";
import { Coordinate, type CoordinateLike, toFiniteCoordinate } from "./coordinate.js";

/**
 * Three mutable corners, and the plane geometry of the triangle between them.
 *
 * @example
 * ```ts
 * const triangle = new Triangle([0, 0], [4, 0], [0, 3]);
 * [...triangle.incentre]; // => [1, 1]
 * ```
 */
export class Triangle {
  /** The first corner. */
  p0: Coordinate;
  /** The second corner. */
  p1: Coordinate;
  /** The third corner. */
  p2: Coordinate;

  /** The corners are copied. */
  constructor(p0: CoordinateLike, p1: CoordinateLike, p2: CoordinateLike) {
    this.p0 = toFiniteCoordinate(p0);
    this.p1 = toFiniteCoordinate(p1);
    this.p2 = toFiniteCoordinate(p2);
  }

  /** The area, positive when the corners run counter-clockwise. */
  get signedArea(): number {
    return cross(this.p0, this.p1, this.p2) / 2 + 0;
  }

  /** The area. */
  get area(): number {
    return Math.abs(this.signedArea);
  }

  /** The centre of mass. */
  get centroid(): Coordinate {
    return this.#weighted(1, 1, 1);
  }

  /** The centre of the inscribed circle. */
  get incentre(): Coordinate {
    const { p0, p1, p2 } = this;
    return this.longestSideLength === 0 ? p0.copy() : this.#weighted(p1.distance(p2), p0.distance(p2), p0.distance(p1));
  }

  /** The centre of the circle through the corners; undefined if they are collinear. */
  get circumcentre(): Coordinate | undefined {
    const { p0, p1, p2 } = this;
    // The formula cubes lengths. Working in units of a power of two keeps it in range and changes no rounding.
    const unit = 2 ** Math.round(Math.log2(this.longestSideLength));
    const [ax, ay, bx, by] = [p1.x - p0.x, p1.y - p0.y, p2.x - p0.x, p2.y - p0.y].map((side) => side / unit);
    const first = ax * ax + ay * ay;
    const second = bx * bx + by * by;
    const divisor = 2 * (ax * by - ay * bx);
    if (divisor === 0 || orient(p0.x, p0.y, p1.x, p1.y, p2.x, p2.y) === 0) return undefined;
    return new Coordinate(
      p0.x + unit * ((first * by - second * ay) / divisor),
      p0.y + unit * ((second * ax - first * bx) / divisor),
    );
  }

  /** Whether every angle is less than a right angle. */
  get isAcute(): boolean {
    const { p0, p1, p2 } = this;
    return dot(p0, p1, p2) > 0 && dot(p1, p2, p0) > 0 && dot(p2, p0, p1) > 0;
  }

  /** The length of the longest side. */
  get longestSideLength(): number {
    const { p0, p1, p2 } = this;
    return Math.max(p0.distance(p1), p1.distance(p2), p2.distance(p0));
  }

  /** The height at a point of the plane through the corners; undefined if they are collinear or one has no Z. */
  interpolateZ(point: CoordinateLike): number | undefined {
    const p = toFiniteCoordinate(point);
    const { p0, p1, p2 } = this;
    const { z } = this.#weighted(cross(p, p1, p2), cross(p, p2, p0), cross(p, p0, p1));
    return this.#isFlat || Number.isNaN(z) ? undefined : z;
  }

  /** Collinear, or so nearly that the area rounds to nothing. */
  get #isFlat(): boolean {
    const { p0, p1, p2 } = this;
    return this.signedArea === 0 || orient(p0.x, p0.y, p1.x, p1.y, p2.x, p2.y) === 0;
  }

  #weighted(w0: number, w1: number, w2: number): Coordinate {
    const { p0, p1, p2 } = this;
    const mean = (axis: "x" | "y" | "z" | "m"): number =>
      p0[axis] + (w1 * (p1[axis] - p0[axis]) + w2 * (p2[axis] - p0[axis])) / (w0 + w1 + w2);
    return new Coordinate(mean("x"), mean("y"), mean("z"), mean("m"));
  }
}

function cross(origin: Coordinate, a: Coordinate, b: Coordinate): number {
  return (a.x - origin.x) * (b.y - origin.y) - (a.y - origin.y) * (b.x - origin.x);
}

function dot(origin: Coordinate, a: Coordinate, b: Coordinate): number {
  return (a.x - origin.x) * (b.x - origin.x) + (a.y - origin.y) * (b.y - origin.y);
}
