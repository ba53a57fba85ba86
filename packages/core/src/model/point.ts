import { checkOrdinate } from "../errors/checks.js";
import { Coordinate } from "../primitives/coordinate.js";
import { checkLayout, hasM, hasZ, type Layout, layoutWith } from "../primitives/layout.js";
import { buildSequence, type CoordinateSequence } from "../primitives/sequence.js";
import type { SequenceChange } from "./base-geometry.js";
import { ADD_TO, BaseGeometry, carryOver, INDEX, PARTS, REBUILD, SUMMARY, summarise, TEXT } from "./base-geometry.js";
import type { GeoJSONByType } from "./geojson-types.js";
import { sequencePositions, sequenceText } from "./sequence-text.js";
import { checkSRID } from "./srid.js";
import { addPoint, NAN_POINTS, type Summary } from "./summary.js";

/**
 * One position, or none. The {@link point} builder is the usual way to make one.
 *
 * @example
 * ```ts
 * const well = point([4, 50, -12]);
 * [well.x, well.y, well.z, well.layout]; // => [4, 50, -12, "XYZ"]
 * ```
 */
export class Point extends BaseGeometry {
  userData: unknown;
  readonly #x: number;
  readonly #y: number;
  /** Undefined, not NaN, when absent: V8 would give each NaN a box of its own. */
  readonly #z: number | undefined;
  readonly #m: number | undefined;
  readonly #layout: Layout = "XY";
  readonly #srid: number = 0;
  #isEmpty = false;

  /** The layout defaults to the ordinates that are not NaN. */
  constructor(x: number, y: number, z?: number, m?: number, layout?: Layout, srid?: number) {
    super();
    this.#x = typeof x === "number" ? x : checkOrdinate(x, "x");
    this.#y = typeof y === "number" ? y : checkOrdinate(y, "y");
    if (srid !== undefined) this.#srid = checkSRID(srid);
    if (layout === "XY" || (layout === undefined && z === undefined && m === undefined)) return;
    this.#layout = layoutOf(z, m, layout);
    if (z !== undefined && hasZ(this.#layout)) this.#z = checkOrdinate(z, "z");
    if (m !== undefined && hasM(this.#layout)) this.#m = checkOrdinate(m, "m");
  }

  /** The point with no position. Its ordinates read as NaN. */
  static empty(layout: Layout = "XY", srid = 0): Point {
    const point = new Point(Number.NaN, Number.NaN, Number.NaN, Number.NaN, layout, srid);
    point.#isEmpty = true;
    return point;
  }

  get type(): "Point" {
    return "Point";
  }

  get typeCode(): number {
    return 1;
  }

  get layout(): Layout {
    return this.#layout;
  }

  get srid(): number {
    return this.#srid;
  }

  get dimension(): 0 {
    return 0;
  }

  get boundaryDimension(): -1 {
    return -1;
  }

  get numPoints(): number {
    return this.#isEmpty ? 0 : 1;
  }

  get isEmpty(): boolean {
    return this.#isEmpty;
  }

  /** Easting, or longitude. */
  get x(): number {
    return this.#x;
  }

  /** Northing, or latitude. */
  get y(): number {
    return this.#y;
  }

  /** Height, or NaN. */
  get z(): number {
    return this.#z ?? Number.NaN;
  }

  /** Measure, or NaN. */
  get m(): number {
    return this.#m ?? Number.NaN;
  }

  /** The position as a new Coordinate; undefined if the point is empty. */
  get coordinate(): Coordinate | undefined {
    return this.#isEmpty ? undefined : new Coordinate(this.#x, this.#y, this.#z, this.#m);
  }

  /** The position as a sequence of one vertex, or of none. */
  get sequence(): CoordinateSequence {
    return buildSequence(this.numPoints, this.#layout, () => this.coordinate as Coordinate);
  }

  override geometryN(index: number): Point {
    return super.geometryN(index) as Point;
  }

  /** This point alone. */
  *components(): IterableIterator<Point> {
    yield this;
  }

  /** Nothing: a point has no rings. */
  rings(): IterableIterator<never> {
    return [].values();
  }

  normalize(): this {
    return this.reverse();
  }

  toJSON(): GeoJSONByType["Point"] {
    return { type: "Point", coordinates: sequencePositions(this.sequence)[0] ?? [] };
  }

  /** @hidden */
  get [PARTS](): readonly CoordinateSequence[] {
    return [this.sequence];
  }

  /** @hidden */
  [REBUILD](change: SequenceChange, layout: Layout, srid: number): this {
    if (this.#isEmpty) return carryOver(this, Point.empty(layout, srid));
    return carryOver(this, pointAt(change(this.sequence, "point").get(0), layout, srid));
  }

  /** @hidden */
  get [SUMMARY](): Summary {
    return summarise(this);
  }

  /** @hidden */
  [ADD_TO](summary: Summary): void {
    addPoint(summary, this.#x, this.#y);
    if (!this.#isEmpty && (Number.isNaN(this.#x) || Number.isNaN(this.#y))) summary[NAN_POINTS]++;
  }

  /** @hidden A point keeps no index: it would be many times the point's size. */
  get [INDEX](): undefined {
    return undefined;
  }

  set [INDEX](_: object | undefined) {}

  /** @hidden */
  [TEXT](): string {
    return sequenceText(this.sequence);
  }
}

export function pointAt({ x, y, z, m }: Coordinate, layout: Layout | undefined, srid: number): Point {
  return new Point(x, y, z, m, layout, srid);
}

function layoutOf(z: number = Number.NaN, m: number = Number.NaN, given?: Layout): Layout {
  return given === undefined ? layoutWith(!Number.isNaN(z), !Number.isNaN(m)) : checkLayout(given);
}
