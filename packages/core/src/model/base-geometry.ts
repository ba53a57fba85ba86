import {
  badArgument,
  checkFunction,
  checkIndex,
  checkNonNegative,
  checkOneOf,
  checkOptions,
  checkOrdinate,
} from "../errors/checks.js";
import { compareLists } from "../numeric/order.js";
import { AXES, type Axis, type Coordinate, type CoordinateLike, toCoordinate } from "../primitives/coordinate.js";
import type { ReadonlyEnvelope } from "../primitives/envelope.js";
import { checkLayout, hasM, hasZ, type Layout, strideOf } from "../primitives/layout.js";
import { buildSequence, type CoordinateSequence, convertSequence } from "../primitives/sequence.js";
import { checkTextEstimate, MOST_SURE_TO_FIT } from "../primitives/too-large.js";
import type { GeoJSONGeometry } from "./geojson-types.js";
import { type Dimension, GEOMETRY_TYPES, type GeometryType } from "./geometry-type.js";
import { compareSequences, sequencesMatch } from "./sequence-order.js";
import { vertexText } from "./sequence-text.js";
import { checkSRID } from "./srid.js";
import { AREA, emptySummary, LENGTH, type Summary, summaryEnvelope } from "./summary.js";

/** What a sequence is to the geometry that holds it. */
export type Role = "point" | "line" | "ring" | "shell" | "hole";
export type SequenceChange = (sequence: CoordinateSequence, role: Role) => CoordinateSequence;

// Keys of what the model's classes provide to each other and to the algorithms, but not to users.
export const PARTS: unique symbol = Symbol("parts");
export const DEFER: unique symbol = Symbol("defer");
export const REBUILD: unique symbol = Symbol("rebuild");
export const SUMMARY: unique symbol = Symbol("summary");
export const ADD_TO: unique symbol = Symbol("addTo");
export const INDEX: unique symbol = Symbol("index");
export const TEXT: unique symbol = Symbol("text");

/**
 * What all eight geometry types have. Geometries are immutable but for `userData`.
 * Annotate with the {@link Geometry} union, which narrows on `type`; use this class for `instanceof`.
 */
export abstract class BaseGeometry {
  // This class has no fields: V8 is slow to initialise fields from code that more than four classes share.

  /** Yours to set. Copies such as `reverse()` carry it along. */
  abstract userData: unknown;
  /** The name of the type. */
  abstract get type(): GeometryType;
  /** The OGC code, from 1 for Point to 7 for GeometryCollection. A LinearRing has LineString's. */
  abstract get typeCode(): number;
  /** The ordinates that each vertex has. */
  abstract get layout(): Layout;
  /** The number of the coordinate system, usually an EPSG code; 0 is unknown. */
  abstract get srid(): number;
  /** 0, 1 or 2 by type. A GeometryCollection has that of its highest member, or -1 with no members. */
  abstract get dimension(): Dimension;
  /** The dimension of the boundary; -1 where there is none. */
  abstract get boundaryDimension(): Dimension;
  /** The number of vertices. */
  abstract get numPoints(): number;
  /** Whether there are no vertices. */
  abstract get isEmpty(): boolean;
  /** The GeoJSON object. M is kept only after a Z. Throws on an ordinate that JSON cannot hold. */
  abstract toJSON(): GeoJSONGeometry;
  /**
   * The canonical form: a line starts at its lesser end, a ring at its least vertex, shells run clockwise and holes
   * counter-clockwise, and holes and members are sorted.
   */
  abstract normalize(): this;

  /** @hidden The sequences, or the members of a collection. Never change the array. */
  abstract get [PARTS](): readonly CoordinateSequence[] | readonly BaseGeometry[];
  /** @hidden A geometry of the same structure and `userData`, with each sequence changed to one in `layout`. */
  abstract [REBUILD](change: SequenceChange, layout: Layout, srid: number): this;
  /** @hidden Never change the result. */
  abstract get [SUMMARY](): Summary;
  /** @hidden */
  abstract [ADD_TO](summary: Summary): void;
  /** @hidden Where the segment index is kept once it is built. */
  abstract [INDEX]: object | undefined;
  /** @hidden The WKT that follows the type and the tag. */
  abstract [TEXT](): string;

  /** Whether the layout has Z. */
  get hasZ(): boolean {
    return hasZ(this.layout);
  }

  /** Whether the layout has M. */
  get hasM(): boolean {
    return hasM(this.layout);
  }

  /** The bounding box. It is null for an empty geometry, and passes over NaN. */
  get envelope(): ReadonlyEnvelope {
    return summaryEnvelope(this[SUMMARY]);
  }

  /** The length of the lines plus the perimeter of the polygons, in the XY plane. */
  get length(): number {
    return this[SUMMARY][LENGTH];
  }

  /** The area of the polygons. Members that overlap are counted twice. */
  get area(): number {
    return this[SUMMARY][AREA];
  }

  /** The number of members of a collection; 1 for any other geometry. */
  get numGeometries(): number {
    return 1;
  }

  /** A member of a collection. Any other geometry is its own member 0. */
  geometryN(index: number): BaseGeometry {
    checkIndex(index, 1, "member");
    return this;
  }

  /** The sequence of each point, line and ring, in order. */
  *sequences(): IterableIterator<CoordinateSequence> {
    for (const part of this[PARTS]) {
      if (part instanceof BaseGeometry) yield* part.sequences();
      else yield part;
    }
  }

  /** Every vertex in order, each as a new Coordinate. */
  *coordinates(): IterableIterator<Coordinate> {
    for (const sequence of this.sequences()) yield* sequence;
  }

  /** Every vertex, in a new flat array. */
  toCoordinates(): Coordinate[] {
    return Array.from(this.coordinates());
  }

  /** One ordinate of every vertex, in a new array. */
  getOrdinates(axis: Axis): Float64Array {
    checkOneOf(axis, "axis", AXES);
    const column = new Float64Array(this.numPoints);
    let at = 0;
    for (const sequence of this.sequences()) {
      column.set(sequence.getOrdinates(axis), at);
      at += sequence.size;
    }
    return column;
  }

  /** The same coordinates under another SRID. To convert them, use `reproject`. */
  withSRID(srid: number): this {
    return this[REBUILD]((sequence) => sequence, this.layout, checkSRID(srid));
  }

  /** Drops or adds ordinates. Added ones are `fill.z` and `fill.m`, or NaN. */
  withLayout(layout: Layout, fill?: { z?: number; m?: number }): this {
    const { z = Number.NaN, m = Number.NaN } = checkOptions(fill);
    checkOrdinate(z, "z");
    checkOrdinate(m, "m");
    return this[REBUILD]((sequence) => convertSequence(sequence, layout, z, m), checkLayout(layout), this.srid);
  }

  /**
   * A geometry of the same structure and layout, with each vertex passed through `change`.
   * A new position that has no Z or M keeps the old one, and rings stay closed.
   */
  mapCoordinates(change: (coordinate: Coordinate) => CoordinateLike): this {
    checkFunction(change, "change");
    return this[REBUILD]((sequence, role) => mapSequence(sequence, role, change), this.layout, this.srid);
  }

  /** Every line and ring in the opposite direction. Members keep their order. */
  reverse(): this {
    return this[REBUILD]((sequence) => sequence.reverse(), this.layout, this.srid);
  }

  /**
   * Whether both have the same type, layout and structure, with vertices that lie within `tolerance` of each other
   * in the plane, in Z and in M. SRID and `userData` are not compared.
   */
  equalsExact(other: BaseGeometry, tolerance = 0): boolean {
    checkNonNegative(tolerance, "tolerance");
    if (checkBase(other).type !== this.type || other.layout !== this.layout) return false;
    const theirs = other[PARTS];
    const matches = (part: Part, i: number): boolean =>
      part instanceof BaseGeometry
        ? part.equalsExact(theirs[i] as BaseGeometry, tolerance)
        : sequencesMatch(part, theirs[i] as CoordinateSequence, tolerance);
    return theirs.length === this[PARTS].length && this[PARTS].every(matches);
  }

  /** Whether the normal forms are exactly equal. */
  equalsNormalized(other: BaseGeometry): boolean {
    return this.normalize().equalsExact(checkBase(other).normalize());
  }

  /** A total order: by type, points first and collections last, and then by X and Y vertex by vertex. */
  compareTo(other: BaseGeometry): number {
    const byType = GEOMETRY_TYPES.indexOf(this.type) - GEOMETRY_TYPES.indexOf(checkBase(other).type);
    return Math.sign(byType) || compareLists<Part>(this[PARTS], other[PARTS], compareParts);
  }

  /** The geometry as WKT. */
  toString(): string {
    if (this.numPoints > MOST_SURE_TO_FIT) {
      const stride = strideOf(this.layout);
      checkTextEstimate(sequencesOf(this), (ordinates, at) => vertexText(ordinates, at, stride).length + ", ".length);
    }
    const tag = this.layout === "XY" ? "" : `${this.layout.slice(2)} `;
    return `${this.type.toUpperCase()} ${tag}${this[TEXT]()}`;
  }

  /** @hidden What `console.log` shows in Node, which cannot see private fields. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    const text = this.numPoints > 100 ? `${this.type} of ${this.numPoints} vertices` : this.toString();
    return this.srid === 0 ? text : `SRID=${this.srid};${text}`;
  }
}

type Part = CoordinateSequence | BaseGeometry;

/** Kept out of the getters, which are then small enough to inline wherever a query reads a box. */
export function summarise(geometry: BaseGeometry): Summary {
  const summary = emptySummary();
  geometry[ADD_TO](summary);
  return summary;
}

/** Every sequence of a geometry, at any depth. */
export function* sequencesOf(geometry: BaseGeometry): Iterable<CoordinateSequence> {
  for (const part of geometry[PARTS]) {
    if (part instanceof BaseGeometry) yield* sequencesOf(part);
    else yield part;
  }
}

function compareParts(a: Part, b: Part): number {
  return a instanceof BaseGeometry ? a.compareTo(b as BaseGeometry) : compareSequences(a, b as CoordinateSequence);
}

function checkBase(value: BaseGeometry): BaseGeometry {
  if (!(value instanceof BaseGeometry)) throw badArgument("other", "a geometry", value);
  return value;
}

/** Gives `copy` the `userData` of `original`. */
export function carryOver<T extends BaseGeometry>(original: T, copy: BaseGeometry): T {
  copy.userData = original.userData;
  return copy as T;
}

function mapSequence(
  sequence: CoordinateSequence,
  role: Role,
  change: (coordinate: Coordinate) => CoordinateLike,
): CoordinateSequence {
  const { layout, size } = sequence;
  const isRing = role !== "point" && role !== "line";
  let first: Coordinate | undefined;
  return buildSequence(size, layout, (i) => {
    const old = sequence.get(i);
    const changed = toCoordinate(change(old), layout === "XYM");
    first ??= changed;
    if (Number.isNaN(changed.z)) changed.z = old.z;
    if (Number.isNaN(changed.m)) changed.m = old.m;
    if (isRing && i === size - 1) {
      changed.x = first.x;
      changed.y = first.y;
    }
    return changed;
  });
}
