import { badArgument, checkFinite, checkNumber, checkNumbers, isIterable } from "../errors/checks.js";
import { refuseMetric } from "../errors/metric-option.js";
import { gap } from "../numeric/boxes.js";
import { compareNumbers } from "../numeric/order.js";
import { hypot, inBox } from "../numeric/segments.js";
import { Coordinate, type CoordinateLike, isCoordinateLike, toCoordinate } from "./coordinate.js";

/** minX, minY, maxX, maxY: the GeoJSON order. */
export type BBox = [minX: number, minY: number, maxX: number, maxY: number];

/** The queries of an {@link Envelope}, without the methods that change it. */
export interface ReadonlyEnvelope {
  /** The left side; Infinity on the null envelope. */
  readonly minX: number;
  /** The right side; -Infinity on the null envelope. */
  readonly maxX: number;
  /** The bottom; Infinity on the null envelope. */
  readonly minY: number;
  /** The top; -Infinity on the null envelope. */
  readonly maxY: number;
  /** Whether this is the envelope of nothing. Its sizes are 0, and it intersects and covers nothing. */
  readonly isNull: boolean;
  /** The extent in X. */
  readonly width: number;
  /** The extent in Y. */
  readonly height: number;
  /** Width times height. */
  readonly area: number;
  /** The middle; undefined on the null envelope. */
  readonly centre: Coordinate | undefined;
  /** The length of the diagonal. */
  readonly diameter: number;
  /** The lesser of width and height. */
  readonly minExtent: number;
  /** The greater of width and height. */
  readonly maxExtent: number;
  /** Whether a point or an envelope lies inside or on the edge. */
  covers(x: number, y: number): boolean;
  covers(other: CoordinateLike | ReadonlyEnvelope): boolean;
  /** The same as `covers`: the edge counts. */
  contains(x: number, y: number): boolean;
  contains(other: CoordinateLike | ReadonlyEnvelope): boolean;
  /** Whether `other` is covered and not equal. */
  containsProperly(other: ReadonlyEnvelope): boolean;
  /** Whether this shares a point with a point, an envelope, or the box between two corners. */
  intersects(x: number, y: number): boolean;
  intersects(other: CoordinateLike | ReadonlyEnvelope): boolean;
  intersects(corner: CoordinateLike, opposite: CoordinateLike): boolean;
  /** The opposite of `intersects`. */
  disjoint(other: ReadonlyEnvelope): boolean;
  /** The least distance between the two; Infinity if either is null. */
  distance(other: ReadonlyEnvelope): number;
  /** The shared part, which may be null. */
  intersection(other: ReadonlyEnvelope): Envelope;
  /** A new envelope that covers both. */
  expandedBy(other: ReadonlyEnvelope): Envelope;
  /** Whether all four sides are equal, or both are null. */
  equals(other: ReadonlyEnvelope): boolean;
  /** Orders by minX, minY, maxX and maxY, with the null envelope first. */
  compareTo(other: ReadonlyEnvelope): number;
  /** A copy that may be changed. */
  copy(): Envelope;
  /** The sides in the GeoJSON order; undefined on the null envelope. */
  toBBox(): BBox | undefined;
  /** Such as `Env[0 : 4, 1 : 2]`, X first, or `Env[Null]`. `Envelope.parse` reads it back. */
  toString(): string;
}

/** Anything that has an envelope of its own: a position, any number of them, or an envelope. */
export type EnvelopeSource = CoordinateLike | Iterable<CoordinateLike> | ReadonlyEnvelope;

/**
 * A mutable rectangle with sides parallel to the axes. Sides may be infinite.
 *
 * @example
 * ```ts
 * const box = new Envelope(0, 4, 0, 2); // x1, x2, y1, y2
 * box.expandToInclude(5, 1).toBBox(); // => [0, 0, 5, 2]
 * ```
 */
export class Envelope implements ReadonlyEnvelope {
  // `declare` keeps these fields doubles: see Coordinate.
  declare minX: number;
  declare maxX: number;
  declare minY: number;
  declare maxY: number;

  /** From nothing (the null envelope), two X and two Y values in any order, two corners, or a source. */
  constructor();
  constructor(x1: number, x2: number, y1: number, y2: number);
  constructor(corner: CoordinateLike, opposite: CoordinateLike);
  constructor(source: EnvelopeSource);
  constructor(a?: number | EnvelopeSource, b?: number | CoordinateLike, y1?: number, y2?: number) {
    this.minX = Infinity;
    this.maxX = -Infinity;
    this.minY = Infinity;
    this.maxY = -Infinity;
    if (typeof a === "number") {
      include(this, a, y1);
      include(this, b, y2);
    } else if (a !== undefined || b !== undefined) {
      this.expandToInclude(a as EnvelopeSource);
      if (b !== undefined) includePosition(this, b as CoordinateLike);
    }
  }

  /**
   * From the GeoJSON order. A box of six numbers has its Z range ignored. An envelope is planar, so a box that crosses
   * the antimeridian, with west greater than east, has the two swapped and covers the other longitudes.
   */
  static fromBBox(bbox: ArrayLike<number>): Envelope {
    const half = checkNumbers(bbox, "bbox").length / 2;
    if (half !== 2 && half !== 3) throw badArgument("bbox", "4 or 6 numbers", bbox);
    return new Envelope(bbox[0], bbox[half], bbox[1], bbox[half + 1]);
  }

  /** Reads what `toString` writes. */
  static parse(text: string): Envelope {
    const inner = typeof text === "string" ? /^Env\[(.*)\]$/s.exec(text.trim())?.[1] : undefined;
    if (inner === "Null") return new Envelope();
    const fields = inner?.match(/^([^:,]+):([^:,]+),([^:,]+):([^:,]+)$/)?.slice(1);
    // `Number` would read a blank field as 0.
    const sides = fields?.map((field) => (field.trim() === "" ? Number.NaN : Number(field)));
    if (!sides || sides.some(Number.isNaN)) throw badArgument("text", "like Env[0 : 4, 1 : 2]", text);
    const [x1, x2, y1, y2] = sides;
    return new Envelope(x1, x2, y1, y2);
  }

  /** Whether the box with corners `p1` and `p2` meets the point `q1`, or the box with corners `q1` and `q2`. */
  static intersects(p1: CoordinateLike, p2: CoordinateLike, q1: CoordinateLike, q2: CoordinateLike = q1): boolean {
    return new Envelope(toCoordinate(p1), toCoordinate(p2)).intersects(toCoordinate(q1), toCoordinate(q2));
  }

  get isNull(): boolean {
    return this.minX > this.maxX;
  }

  get width(): number {
    return this.maxX > this.minX ? this.maxX - this.minX : 0;
  }

  get height(): number {
    return this.maxY > this.minY ? this.maxY - this.minY : 0;
  }

  get area(): number {
    return this.minExtent === 0 ? 0 : this.width * this.height;
  }

  get centre(): Coordinate | undefined {
    if (this.isNull) return undefined;
    // The middle of an interval that is infinite both ways is taken as 0.
    return new Coordinate(this.minX / 2 + this.maxX / 2 || 0, this.minY / 2 + this.maxY / 2 || 0);
  }

  get diameter(): number {
    return hypot(this.width, this.height);
  }

  get minExtent(): number {
    return Math.min(this.width, this.height);
  }

  get maxExtent(): number {
    return Math.max(this.width, this.height);
  }

  covers(x: number, y: number): boolean;
  covers(other: CoordinateLike | ReadonlyEnvelope): boolean;
  covers(a: number | CoordinateLike | ReadonlyEnvelope, y?: number): boolean {
    if (a instanceof Envelope) return !a.isNull && this.covers(a.minX, a.minY) && this.covers(a.maxX, a.maxY);
    const point = typeof a === "number" ? new Coordinate(a, y as number) : toCoordinate(a as CoordinateLike);
    return !this.isNull && inBox(point.x, point.y, this.minX, this.minY, this.maxX, this.maxY);
  }

  contains(x: number, y: number): boolean;
  contains(other: CoordinateLike | ReadonlyEnvelope): boolean;
  contains(a: number | CoordinateLike | ReadonlyEnvelope, y?: number): boolean {
    return this.covers(a as number, y as number);
  }

  containsProperly(other: ReadonlyEnvelope): boolean {
    return !this.equals(other) && this.covers(other);
  }

  intersects(x: number, y: number): boolean;
  intersects(other: CoordinateLike | ReadonlyEnvelope): boolean;
  intersects(corner: CoordinateLike, opposite: CoordinateLike): boolean;
  intersects(a: number | CoordinateLike | ReadonlyEnvelope, b?: number | CoordinateLike): boolean {
    if (a instanceof Envelope) return !this.disjoint(a);
    if (typeof b === "object") return !this.disjoint(new Envelope(a as CoordinateLike, b));
    return this.covers(a as number, b as number);
  }

  disjoint(other: ReadonlyEnvelope): boolean {
    const { isNull, minX, maxX, minY, maxY } = checkEnvelope(other);
    return isNull || this.isNull || minX > this.maxX || maxX < this.minX || minY > this.maxY || maxY < this.minY;
  }

  distance(other: ReadonlyEnvelope): number;
  distance(other: ReadonlyEnvelope, options?: unknown): number {
    refuseMetric(options, "Envelope.distance");
    const { isNull, minX, maxX, minY, maxY } = checkEnvelope(other);
    if (isNull || this.isNull) return Infinity;
    return hypot(gap(this.minX, this.maxX, minX, maxX), gap(this.minY, this.maxY, minY, maxY));
  }

  intersection(other: ReadonlyEnvelope): Envelope {
    if (this.disjoint(other)) return new Envelope();
    return new Envelope(
      Math.max(this.minX, other.minX),
      Math.min(this.maxX, other.maxX),
      Math.max(this.minY, other.minY),
      Math.min(this.maxY, other.maxY),
    );
  }

  expandedBy(other: ReadonlyEnvelope): Envelope {
    return this.copy().expandToInclude(other);
  }

  equals(other: ReadonlyEnvelope): boolean {
    return this.compareTo(other) === 0;
  }

  compareTo(other: ReadonlyEnvelope): number {
    if (checkEnvelope(other).isNull || this.isNull) return Number(other.isNull) - Number(this.isNull);
    return (
      compareNumbers(this.minX, other.minX) ||
      compareNumbers(this.minY, other.minY) ||
      compareNumbers(this.maxX, other.maxX) ||
      compareNumbers(this.maxY, other.maxY)
    );
  }

  copy(): Envelope {
    return new Envelope(this);
  }

  toBBox(): BBox | undefined {
    return this.isNull ? undefined : [this.minX, this.minY, this.maxX, this.maxY];
  }

  toString(): string {
    return this.isNull ? "Env[Null]" : `Env[${this.minX} : ${this.maxX}, ${this.minY} : ${this.maxY}]`;
  }

  /** Starts again, from whatever the constructor takes. */
  init(): this;
  init(x1: number, x2: number, y1: number, y2: number): this;
  init(corner: CoordinateLike, opposite: CoordinateLike): this;
  init(source: EnvelopeSource): this;
  init(a?: number | EnvelopeSource, b?: number | CoordinateLike, y1?: number, y2?: number): this {
    return Object.assign(this, new Envelope(a as number, b as number, y1 as number, y2 as number));
  }

  /** Makes this the null envelope. */
  setToNull(): this {
    return this.init();
  }

  /** Grows just enough to cover a point, a list of points or an envelope. */
  expandToInclude(x: number, y: number): this;
  expandToInclude(source: EnvelopeSource): this;
  expandToInclude(a: number | EnvelopeSource, y?: number): this {
    if (typeof a === "number") {
      include(this, a, y);
    } else if (a instanceof Envelope) {
      if (a.isNull) return this;
      include(this, a.minX, a.minY);
      include(this, a.maxX, a.maxY);
    } else if (isCoordinateLike(a)) {
      includePosition(this, a);
    } else if (isIterable(a)) {
      for (const position of a) includePosition(this, position);
    } else {
      throw badArgument("an envelope's source", "numbers, coordinates or an Envelope", a);
    }
    return this;
  }

  /** Moves each side outwards. Shrinking past nothing gives the null envelope. */
  expandBy(dx: number, dy?: number): this;
  expandBy(dx: number, dy: number = dx, options?: unknown): this {
    refuseMetric(options, "Envelope.expandBy");
    checkNumber(dx, "dx");
    checkNumber(dy, "dy");
    const minX = this.minX - dx;
    const maxX = this.maxX + dx;
    const minY = this.minY - dy;
    const maxY = this.maxY + dy;
    return !this.isNull && minX <= maxX && minY <= maxY ? this.init(minX, maxX, minY, maxY) : this.setToNull();
  }

  /** Moves the whole envelope. */
  translate(dx: number, dy: number): this {
    checkFinite(dx, "dx");
    checkFinite(dy, "dy");
    return this.isNull ? this : this.init(this.minX + dx, this.maxX + dx, this.minY + dy, this.maxY + dy);
  }
}

export function checkEnvelope(value: ReadonlyEnvelope): ReadonlyEnvelope {
  if (!(value instanceof Envelope)) throw badArgument("envelope", "an Envelope", value);
  return value;
}

function includePosition(envelope: Envelope, position: CoordinateLike): void {
  const { x, y } = toCoordinate(position);
  include(envelope, x, y);
}

function include(envelope: Envelope, uncheckedX: unknown, uncheckedY: unknown): void {
  const x = checkNumber(uncheckedX, "x");
  const y = checkNumber(uncheckedY, "y");
  if (x < envelope.minX) envelope.minX = x;
  if (x > envelope.maxX) envelope.maxX = x;
  if (y < envelope.minY) envelope.minY = y;
  if (y > envelope.maxY) envelope.maxY = y;
}
