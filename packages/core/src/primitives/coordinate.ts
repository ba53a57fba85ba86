import { badArgument, checkIndex, checkNonNegative, checkOrdinate } from "../errors/checks.js";
import { GeometryError } from "../errors/geometry-error.js";
import { refuseMetric } from "../errors/metric-option.js";
import { compareNumbers, sameNumber } from "../numeric/order.js";
import { hypot } from "../numeric/segments.js";

/** A position as an object or as an array of x, y and optionally z and m. A Coordinate or a Point will do. */
export type CoordinateLike =
  | { readonly x: number; readonly y: number; readonly z?: number; readonly m?: number }
  | readonly number[];

/** The name of an ordinate. */
export type Axis = "x" | "y" | "z" | "m";

export const AXES: readonly Axis[] = ["x", "y", "z", "m"];

/**
 * A mutable position. A missing Z or M is NaN. It destructures as `[x, y]`.
 *
 * @example
 * ```ts
 * new Coordinate(0, 0).distance([3, 4]); // => 5
 * ```
 */
export class Coordinate {
  // Without `declare`, a field starts as undefined. V8 then no longer treats it as a double, and allocates a new
  // number on each write. Fields that hold anything else gain nothing from it.

  /** Easting, or longitude. */
  declare x: number;
  /** Northing, or latitude. */
  declare y: number;
  /** Height, or NaN. */
  declare z: number;
  /** Measure, or NaN. */
  declare m: number;

  constructor(x: number, y: number, z: number = Number.NaN, m: number = Number.NaN) {
    if (typeof x !== "number" || typeof y !== "number" || typeof z !== "number" || typeof m !== "number")
      refuse([x, y, z, m]);
    this.x = x;
    this.y = y;
    this.z = z;
    this.m = m;
  }

  /** A new Coordinate from an object or an array. */
  static from(position: CoordinateLike): Coordinate {
    return toCoordinate(position);
  }

  /** Whether X and Y are finite. */
  get isValid(): boolean {
    return Number.isFinite(this.x) && Number.isFinite(this.y);
  }

  /** An independent copy. */
  copy(): Coordinate {
    return new Coordinate(this.x, this.y, this.z, this.m);
  }

  /** Whether X and Y each differ by at most `tolerance`. */
  equals2D(other: CoordinateLike, tolerance = 0): boolean {
    return this.equalsWithin(other, { x: tolerance, y: tolerance });
  }

  /** Whether X, Y and Z are equal. A missing Z equals a missing Z. */
  equals3D(other: CoordinateLike): boolean {
    return this.equalsWithin(other, { z: 0 });
  }

  /** Equality with a tolerance for each ordinate. X and Y default to 0; Z and M count only when they are given one. */
  equalsWithin(other: CoordinateLike, tolerances: Partial<Record<Axis, number>>): boolean {
    const that = toCoordinate(other);
    if (typeof tolerances !== "object" || tolerances === null) throw badArgument("tolerances", "an object", tolerances);
    const { x = 0, y = 0, z, m } = tolerances;
    const agree = (axis: Axis, tolerance: number | undefined): boolean =>
      tolerance === undefined || sameNumber(this[axis], that[axis], checkNonNegative(tolerance, "tolerance"));
    return agree("x", x) && agree("y", y) && agree("z", z) && agree("m", m);
  }

  /** The distance in the XY plane. */
  distance(other: CoordinateLike): number;
  distance(other: CoordinateLike, options?: unknown): number {
    refuseMetric(options, "Coordinate.distance");
    const { x, y } = toCoordinate(other);
    return hypot(x - this.x, y - this.y);
  }

  /** The distance in space. Where either Z is missing, the two count as level. */
  distance3D(other: CoordinateLike): number;
  distance3D(other: CoordinateLike, options?: unknown): number {
    refuseMetric(options, "Coordinate.distance3D");
    const { x, y, z } = toCoordinate(other);
    return Math.hypot(x - this.x, y - this.y, z - this.z || 0);
  }

  /** Orders by X, then Y: -1, 0 or 1. */
  compareTo(other: CoordinateLike): number {
    const { x, y } = toCoordinate(other);
    return compareNumbers(this.x, x) || compareNumbers(this.y, y);
  }

  /** Ordinate 0 is X, 1 is Y, 2 is Z and 3 is M. */
  getOrdinate(index: number): number {
    return this[AXES[checkIndex(index, 4, "ordinate")]];
  }

  /** Changes one ordinate, numbered as in `getOrdinate`. */
  setOrdinate(index: number, value: number): this {
    this[AXES[checkIndex(index, 4, "ordinate")]] = checkOrdinate(value, "value");
    return this;
  }

  /** Such as `(1, 2)`, `(1, 2, 3)` or `(1, 2, m=4)`. */
  toString(): string {
    const z = Number.isNaN(this.z) ? "" : `, ${this.z}`;
    const m = Number.isNaN(this.m) ? "" : `, m=${this.m}`;
    return `(${this.x}, ${this.y}${z}${m})`;
  }

  /** Yields X and Y. */
  *[Symbol.iterator](): IterableIterator<number> {
    yield this.x;
    yield this.y;
  }
}

function refuse(ordinates: unknown[]): void {
  for (const [i, value] of ordinates.entries()) checkOrdinate(value, AXES[i]);
}

/** A new Coordinate. With `thirdIsM`, an array of three numbers is x, y, m. */
export function toCoordinate(position: CoordinateLike, thirdIsM = false): Coordinate {
  if (typeof position === "object" && position !== null) {
    if ("x" in position) return new Coordinate(position.x, position.y, position.z, position.m);
    if (position.length === 3 && thirdIsM) return new Coordinate(position[0], position[1], Number.NaN, position[2]);
    if (position.length >= 2 && position.length <= 4) {
      return new Coordinate(position[0], position[1], position[2], position[3]);
    }
  }
  throw badArgument("a coordinate", "{ x, y } or an array of 2 to 4 numbers", position);
}

/** A new Coordinate that is fit to compute with. */
export function toFiniteCoordinate(position: CoordinateLike): Coordinate {
  const coordinate = toCoordinate(position);
  if (coordinate.isValid) return coordinate;
  throw new GeometryError("NON_FINITE", `a point must have finite X and Y, found ${coordinate}`);
}

/** Tells one position from a list of them. */
export function isCoordinateLike(value: unknown): value is CoordinateLike {
  return typeof value === "object" && value !== null && ("x" in value || typeof (value as unknown[])[0] === "number");
}
