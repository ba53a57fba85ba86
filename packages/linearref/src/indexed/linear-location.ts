import { Coordinate, type CoordinateLike, type CoordinateSequence, type Geometry, LineSegment } from "@planimeter/core";
import {
  badArgument,
  checkIndex,
  checkInteger,
  checkNumber,
  compareNumbers,
  interpolate,
  refuseMetric,
} from "@planimeter/core/internal";
import { checkLineal, componentOf, emptyLineError } from "../route/parts.js";

const LARGEST_INDEX = 2 ** 31 - 1;

/**
 * A mutable position on a line: a part, a segment of it, and a fraction of that segment.
 * The end of a part is its last vertex with fraction 0.
 *
 * @example
 * ```ts
 * const line = lineString([[0, 0], [4, 0], [4, 4]]);
 * [...new LinearLocation(1, 0.25).getCoordinate(line)]; // => [4, 1]
 * ```
 */
export class LinearLocation {
  /** The member of a MultiLineString; 0 for any other line. */
  componentIndex: number;
  /** The vertex at which the segment starts. */
  segmentIndex: number;
  /** How far along the segment, from 0 to 1. */
  segmentFraction: number;

  /** The fraction is clamped to 0..1, and 1 becomes the next index with fraction 0. With no arguments, the start. */
  constructor();
  constructor(segmentIndex: number, segmentFraction: number);
  constructor(componentIndex: number, segmentIndex: number, segmentFraction: number);
  constructor(...values: number[]) {
    const [component, segment, fraction] =
      values.length === 0 ? [0, 0, 0] : values.length === 2 ? [0, ...values] : values;
    const isNext = checkNumber(fraction, "segmentFraction") >= 1;
    this.componentIndex = checkInteger(component, "componentIndex", 0, LARGEST_INDEX);
    this.segmentIndex = checkInteger(segment, "segmentIndex", 0, LARGEST_INDEX) + (isNext ? 1 : 0);
    this.segmentFraction = isNext || fraction <= 0 ? 0 : fraction;
  }

  /** The end of the last part that has any vertices. */
  static getEndLocation(line: Geometry): LinearLocation {
    return new LinearLocation().setToEnd(line);
  }

  /** The point at a fraction, clamped to 0..1, of the way from `p0` to `p1`, with Z and M interpolated. */
  static pointAlongSegmentByFraction(p0: CoordinateLike, p1: CoordinateLike, fraction: number): Coordinate {
    return interpolate(
      Coordinate.from(p0),
      Coordinate.from(p1),
      Math.min(Math.max(checkNumber(fraction, "fraction"), 0), 1),
    );
  }

  /** Orders two locations that are given as numbers: -1, 0 or 1. */
  static compareLocationValues(
    component0: number,
    segment0: number,
    fraction0: number,
    component1: number,
    segment1: number,
    fraction1: number,
  ): number {
    const compare = (a: number, b: number, name: string): number =>
      compareNumbers(checkNumber(a, name), checkNumber(b, name));
    return (
      compare(component0, component1, "componentIndex") ||
      compare(segment0, segment1, "segmentIndex") ||
      compare(fraction0, fraction1, "segmentFraction")
    );
  }

  /** Whether the fraction is 0 or 1. */
  get isVertex(): boolean {
    return this.segmentFraction <= 0 || this.segmentFraction >= 1;
  }

  /** The point on a line, with Z and M interpolated. Past the end of its part, it is that end. */
  getCoordinate(line: Geometry): Coordinate {
    const segment = this.getSegment(line);
    return this.isEndpoint(line) ? segment.p1 : segment.pointAlong(this.segmentFraction);
  }

  /** The segment that this is on; at the end of a part, its last. */
  getSegment(line: Geometry): LineSegment {
    const part = this.#part(line);
    const index = Math.min(this.segmentIndex, part.size - 2);
    return new LineSegment(part.get(index), part.get(index + 1));
  }

  /** The length of `getSegment`. */
  getSegmentLength(line: Geometry): number;
  getSegmentLength(line: Geometry, options?: unknown): number {
    refuseMetric(options, "getSegmentLength");
    return this.getSegment(line).length;
  }

  /** Whether this is at the end of its part, or past it. */
  isEndpoint(line: Geometry): boolean {
    return this.segmentIndex + Math.floor(this.segmentFraction) >= this.#part(line).size - 1;
  }

  /** Whether this is on the line. */
  isValid(line: Geometry): boolean {
    const lineal = checkLineal(line);
    const { componentIndex, segmentIndex, segmentFraction } = this;
    if (!Number.isInteger(componentIndex) || componentIndex < 0 || componentIndex >= lineal.numGeometries) return false;
    if (!(Number.isInteger(segmentIndex) && segmentIndex >= 0 && segmentFraction >= 0 && segmentFraction <= 1))
      return false;
    return segmentIndex + Math.ceil(segmentFraction) < componentOf(lineal, componentIndex).size;
  }

  /** Whether one segment holds both, counting its far end. */
  isOnSameSegment(other: LinearLocation): boolean {
    const step = checkLocation(other).segmentIndex - this.segmentIndex;
    const touches =
      step === 0 || (step === 1 && other.segmentFraction === 0) || (step === -1 && this.segmentFraction === 0);
    return touches && other.componentIndex === this.componentIndex;
  }

  /** A copy in which the end of a part is its last segment with fraction 1. */
  toLowest(line: Geometry): LinearLocation {
    const lastSegment = this.#part(line).size - 2;
    return this.segmentIndex <= lastSegment ? this.copy() : this.copy().#set(this.componentIndex, lastSegment, 1);
  }

  /** Orders by part, segment and fraction: -1, 0 or 1. */
  compareTo(other: LinearLocation): number {
    return this.compareLocationValues(checkLocation(other).componentIndex, other.segmentIndex, other.segmentFraction);
  }

  /** As `compareTo`, with the other location as numbers. */
  compareLocationValues(componentIndex: number, segmentIndex: number, segmentFraction: number): number {
    return LinearLocation.compareLocationValues(
      this.componentIndex,
      this.segmentIndex,
      this.segmentFraction,
      componentIndex,
      segmentIndex,
      segmentFraction,
    );
  }

  /** An independent copy. */
  copy(): LinearLocation {
    return new LinearLocation().#set(this.componentIndex, this.segmentIndex, this.segmentFraction);
  }

  /** Such as `LinearLocation[0, 2, 0.5]`. */
  toString(): string {
    return `LinearLocation[${this.componentIndex}, ${this.segmentIndex}, ${this.segmentFraction}]`;
  }

  /** Moves back on to the line, in place. From an empty part, that is the start of the next one. */
  clamp(line: Geometry): this {
    const lineal = checkLineal(line);
    for (let component = this.componentIndex; component < lineal.numGeometries; component++) {
      const { size } = componentOf(lineal, checkIndex(component, lineal.numGeometries, "part"));
      if (size === 0) continue;
      if (component > this.componentIndex) return this.#set(component, 0, 0);
      return this.segmentIndex < size - 1 ? this : this.#set(component, size - 1, 0);
    }
    return this.setToEnd(line);
  }

  /** Moves to the end of the line, in place. */
  setToEnd(line: Geometry): this {
    const lineal = checkLineal(line);
    for (let component = lineal.numGeometries - 1; component >= 0; component--) {
      const { size } = componentOf(lineal, component);
      if (size > 0) return this.#set(component, size - 1, 0);
    }
    return this.#set(0, 0, 0);
  }

  /** Moves to the nearer end of the segment, in place, if that is less than `within` away. */
  snapToVertex(line: Geometry, within: number): this;
  snapToVertex(line: Geometry, within: number, options?: unknown): this {
    refuseMetric(options, "snapToVertex");
    const { componentIndex, segmentIndex, segmentFraction } = this;
    const distance = Math.min(segmentFraction, 1 - segmentFraction) * this.getSegmentLength(line);
    if (distance >= checkNumber(within, "within")) return this;
    return this.#set(componentIndex, segmentFraction <= 0.5 ? segmentIndex : segmentIndex + 1, 0);
  }

  #set(componentIndex: number, segmentIndex: number, segmentFraction: number): this {
    return Object.assign(this, { componentIndex, segmentIndex, segmentFraction });
  }

  #part(line: Geometry): CoordinateSequence {
    const lineal = checkLineal(line);
    if (lineal.isEmpty) throw emptyLineError();
    const part = componentOf(lineal, checkIndex(this.componentIndex, lineal.numGeometries, "part"));
    if (part.size === 0) throw emptyLineError();
    return part;
  }
}

export function checkLocation(value: LinearLocation): LinearLocation {
  if (!(value instanceof LinearLocation)) throw badArgument("location", "a LinearLocation", value);
  return value;
}
