import { badArgument } from "../errors/checks.js";
import { GeometryError } from "../errors/geometry-error.js";
import { type Coordinate, type CoordinateLike, toCoordinate } from "../primitives/coordinate.js";
import { type Layout, strideOf } from "../primitives/layout.js";
import { CoordinateSequence, ordinatesOf } from "../primitives/sequence.js";
import type { SequenceChange } from "./base-geometry.js";
import { ADD_TO, BaseGeometry, carryOver, INDEX, PARTS, REBUILD, SUMMARY, summarise, TEXT } from "./base-geometry.js";
import type { GeoJSONByType } from "./geojson-types.js";
import { type Point, pointAt } from "./point.js";
import { isClosedSequence, normalLine, normalRing, sequenceOrientation } from "./sequence-order.js";
import { sequencePositions, sequenceText } from "./sequence-text.js";
import { checkSRID } from "./srid.js";
import { addPath, type Summary } from "./summary.js";

/** What LineString and LinearRing share: vertices joined by straight segments. */
export abstract class Curve extends BaseGeometry {
  userData: unknown;
  readonly #sequence: CoordinateSequence;
  readonly #srid: number;
  #summary: Summary | undefined;
  #index: object | undefined;

  protected constructor(sequence: CoordinateSequence, srid: number) {
    super();
    this.#sequence = sequence;
    this.#srid = checkSRID(srid);
  }

  get typeCode(): number {
    return 2;
  }

  get layout(): Layout {
    return this.#sequence.layout;
  }

  get srid(): number {
    return this.#srid;
  }

  get dimension(): 1 {
    return 1;
  }

  get boundaryDimension(): -1 | 0 {
    return this.isClosed || this.isEmpty ? -1 : 0;
  }

  get numPoints(): number {
    return this.#sequence.size;
  }

  get isEmpty(): boolean {
    return ordinatesOf(this.#sequence).length === 0;
  }

  /** The vertices. */
  get sequence(): CoordinateSequence {
    return this.#sequence;
  }

  /** Whether the last vertex equals the first in X and Y. An empty LineString is not closed. */
  get isClosed(): boolean {
    return isClosedSequence(this.#sequence);
  }

  /** The first vertex; undefined if there is none. */
  get startPoint(): Point | undefined {
    return this.isEmpty ? undefined : this.pointN(0);
  }

  /** The last vertex; undefined if there is none. */
  get endPoint(): Point | undefined {
    return this.isEmpty ? undefined : this.pointN(this.numPoints - 1);
  }

  /** A vertex as a Point. */
  pointN(index: number): Point {
    return pointAt(this.#sequence.get(index), this.layout, this.#srid);
  }

  /** A vertex as a new Coordinate. */
  coordinateN(index: number): Coordinate {
    return this.#sequence.get(index);
  }

  /** Whether some vertex has this X and Y. */
  isCoordinate(position: CoordinateLike): boolean {
    const { x, y } = toCoordinate(position);
    const ordinates = ordinatesOf(this.#sequence);
    const stride = strideOf(this.layout);
    for (let i = 0; i < ordinates.length; i += stride) {
      if (ordinates[i] === x && ordinates[i + 1] === y) return true;
    }
    return false;
  }

  /** The start and end of each segment in order, as new Coordinates. `new LineSegment(...ends)` takes them. */
  *segments(): IterableIterator<[Coordinate, Coordinate]> {
    for (let i = 1; i < this.numPoints; i++) yield [this.coordinateN(i - 1), this.coordinateN(i)];
  }

  override geometryN(index: number): this {
    return super.geometryN(index) as this;
  }

  /** This line alone. */
  *components(): IterableIterator<this> {
    yield this;
  }

  toJSON(): GeoJSONByType["LineString"] {
    return { type: "LineString", coordinates: sequencePositions(this.#sequence) };
  }

  /** @hidden */
  get [PARTS](): readonly CoordinateSequence[] {
    return [this.#sequence];
  }

  /** @hidden */
  get [SUMMARY](): Summary {
    this.#summary ??= summarise(this);
    return this.#summary;
  }

  /** @hidden */
  [ADD_TO](summary: Summary): void {
    addPath(summary, this.#sequence, 0);
  }

  /** @hidden */
  get [INDEX](): object | undefined {
    return this.#index;
  }

  set [INDEX](index: object | undefined) {
    this.#index = index;
  }

  /** @hidden */
  [TEXT](): string {
    return sequenceText(this.#sequence);
  }
}

/**
 * Two or more vertices, or none. The {@link lineString} builder is the usual way to make one.
 *
 * @example
 * ```ts
 * const road = lineString([[0, 0], [3, 4], [3, 10]]);
 * [road.length, road.isClosed]; // => [11, false]
 * ```
 */
export class LineString extends Curve {
  constructor(sequence: CoordinateSequence, srid = 0) {
    super(checkLine(sequence), srid);
  }

  get type(): "LineString" {
    return "LineString";
  }

  /** Nothing: even a closed LineString is not a ring. */
  rings(): IterableIterator<never> {
    return [].values();
  }

  normalize(): this {
    return this[REBUILD](normalLine, this.layout, this.srid);
  }

  /** @hidden */
  [REBUILD](change: SequenceChange, _layout: Layout, srid: number): this {
    return carryOver(this, new LineString(change(this.sequence, "line"), srid));
  }
}

/** A line that ends where it starts. The {@link linearRing} builder is the usual way to make one. */
export class LinearRing extends Curve {
  constructor(sequence: CoordinateSequence, srid = 0) {
    super(checkRing(sequence), srid);
  }

  get type(): "LinearRing" {
    return "LinearRing";
  }

  /** Always true. */
  override get isClosed(): boolean {
    return true;
  }

  /** Whether the signed area is positive. Exact. */
  get isCounterClockwise(): boolean {
    return sequenceOrientation(this.sequence) > 0;
  }

  /** This ring alone. */
  *rings(): IterableIterator<LinearRing> {
    yield this;
  }

  normalize(): this {
    return this[REBUILD]((ring) => normalRing(ring, -1), this.layout, this.srid);
  }

  /** @hidden */
  [REBUILD](change: SequenceChange, _layout: Layout, srid: number): this {
    return carryOver(this, new LinearRing(change(this.sequence, "ring"), srid));
  }
}

function checkedSize(sequence: CoordinateSequence): number {
  if (!(sequence instanceof CoordinateSequence)) throw badArgument("sequence", "a CoordinateSequence", sequence);
  return sequence.size;
}

function checkLine(sequence: CoordinateSequence): CoordinateSequence {
  if (checkedSize(sequence) !== 1) return sequence;
  throw new GeometryError("TOO_FEW_POINTS", `a line needs at least 2 points, found only ${sequence.get(0)}`);
}

export function checkRing(sequence: CoordinateSequence): CoordinateSequence {
  if (sequence instanceof CoordinateSequence) {
    const ordinates = ordinatesOf(sequence);
    const last = ordinates.length - strideOf(sequence.layout);
    // With at most 4 ordinates to a vertex, an offset over 4 is that of a third vertex or a later one.
    if (last > 4 && ordinates[0] === ordinates[last] && ordinates[1] === ordinates[last + 1]) return sequence;
  }
  return checkUnusualRing(sequence);
}

/** Kept apart so that the usual case is small enough to inline. */
function checkUnusualRing(sequence: CoordinateSequence): CoordinateSequence {
  const size = checkedSize(sequence);
  if (size === 0 || (size > 2 && isClosedSequence(sequence))) return sequence;
  if (size <= 2) throw new GeometryError("TOO_FEW_POINTS", `a ring needs at least 3 points, found ${size}`);
  const ends = `it starts at ${sequence.get(0)} and ends at ${sequence.get(size - 1)}`;
  throw new GeometryError("RING_NOT_CLOSED", `a ring must be closed, but ${ends}`);
}
