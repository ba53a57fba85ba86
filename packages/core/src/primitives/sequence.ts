import { badArgument, checkIndex, checkList, checkNumbers, checkOneOf } from "../errors/checks.js";
import { located } from "../errors/geometry-error.js";
import { AXES, type Axis, Coordinate, type CoordinateLike, toCoordinate } from "./coordinate.js";
import { checkLayout, hasM, hasZ, type Layout, layoutWith, strideOf } from "./layout.js";
import { allocateOrdinates, convertOrdinates, copyOrdinates, type Ordinates, reverseOrdinates } from "./ordinates.js";

/** Only this module can pass it, so only `adoptOrdinates` skips the constructor's copy. */
const ADOPT = {};

/** A sequence's own storage. Never change it or let it reach a user. */
export let ordinatesOf: (sequence: CoordinateSequence) => Ordinates;

/**
 * An immutable run of vertices, stored as flat doubles.
 *
 * @example
 * ```ts
 * CoordinateSequence.from([[0, 0, 5], [3, 4, 6]]).getZ(1); // => 6
 * new CoordinateSequence([0, 0, 3, 4], "XY").size; // => 2
 * ```
 */
export class CoordinateSequence {
  readonly #ordinates: Ordinates;
  readonly #layout: Layout;

  static {
    ordinatesOf = (sequence) => sequence.#ordinates;
  }

  /** Copies interleaved ordinates, such as x0, y0, x1, y1 for XY. */
  constructor(ordinates: ArrayLike<number>, layout?: Layout);
  constructor(ordinates: ArrayLike<number>, layout: Layout = "XY", key?: object) {
    this.#ordinates = key === ADOPT ? (ordinates as Ordinates) : checkedCopy(ordinates, layout);
    this.#layout = layout;
  }

  /**
   * From a list of positions. Without `layout`, it is the narrowest that holds them all.
   * With it, other ordinates are dropped, missing ones are NaN, and XYM takes the third of three numbers as M.
   */
  static from(positions: Iterable<CoordinateLike>, layout?: Layout): CoordinateSequence {
    if (layout !== undefined) checkLayout(layout);
    if (positions instanceof CoordinateSequence) return convertSequence(positions, layout ?? positions.layout);
    const list = checkList(positions, "coordinates");
    const chosen = layout ?? narrowestLayout(list);
    const ordinates = allocateOrdinates(list.length * strideOf(chosen));
    let i = 0;
    try {
      for (; i < list.length; i++) store(toCoordinate(list[i], chosen === "XYM"), ordinates, i, chosen);
    } catch (error) {
      throw located(error, `coordinate ${i}`);
    }
    return adoptOrdinates(ordinates, chosen);
  }

  /** The number of vertices. */
  get size(): number {
    return this.#ordinates.length / strideOf(this.#layout);
  }

  /** The ordinates that each vertex has. */
  get layout(): Layout {
    return this.#layout;
  }

  /** The X of a vertex. */
  getX(index: number): number {
    return this.#ordinates[this.#offset(index)];
  }

  /** The Y of a vertex. */
  getY(index: number): number {
    return this.#ordinates[this.#offset(index) + 1];
  }

  /** The Z of a vertex, or NaN. */
  getZ(index: number): number {
    const at = this.#offset(index);
    return hasZ(this.#layout) ? this.#ordinates[at + 2] : Number.NaN;
  }

  /** The M of a vertex, or NaN. */
  getM(index: number): number {
    const at = this.#offset(index);
    return hasM(this.#layout) ? this.#ordinates[at + strideOf(this.#layout) - 1] : Number.NaN;
  }

  /** A vertex, as a new Coordinate. */
  get(index: number): Coordinate {
    return coordinateAt(this.#ordinates, this.#offset(index), this.#layout);
  }

  /** One ordinate of every vertex, in a new array. All NaN where the layout lacks it. */
  getOrdinates(axis: Axis): Float64Array {
    const offset = this.#layout.indexOf(checkOneOf(axis, "axis", AXES).toUpperCase());
    const stride = strideOf(this.#layout);
    const column = new Float64Array(this.size);
    if (offset < 0) return column.fill(Number.NaN);
    for (let i = 0; i < column.length; i++) column[i] = this.#ordinates[i * stride + offset];
    return column;
  }

  /** A copy of the interleaved ordinates, as the constructor takes them. */
  toFloat64Array(): Float64Array {
    return new Float64Array(this.#ordinates);
  }

  /** The same vertices, last first. */
  reverse(): CoordinateSequence {
    return adoptOrdinates(reverseOrdinates(this.#ordinates, strideOf(this.#layout)), this.#layout);
  }

  /** Yields each vertex as a new Coordinate. */
  *[Symbol.iterator](): IterableIterator<Coordinate> {
    const stride = strideOf(this.#layout);
    for (let at = 0; at < this.#ordinates.length; at += stride) yield coordinateAt(this.#ordinates, at, this.#layout);
  }

  #offset(index: number): number {
    return checkIndex(index, this.size, "vertex") * strideOf(this.#layout);
  }
}

type AdoptingConstructor = new (ordinates: Ordinates, layout: Layout, key: object) => CoordinateSequence;

/** A sequence that takes over `ordinates` unchecked. The caller must not touch them again. */
export function adoptOrdinates(ordinates: Ordinates, layout: Layout): CoordinateSequence {
  return new (CoordinateSequence as AdoptingConstructor)(ordinates, layout, ADOPT);
}

export function emptySequence(layout: Layout): CoordinateSequence {
  return adoptOrdinates(allocateOrdinates(0), layout);
}

export function convertSequence(
  sequence: CoordinateSequence,
  layout: Layout,
  z: number = Number.NaN,
  m: number = Number.NaN,
): CoordinateSequence {
  if (sequence.layout === layout) return sequence;
  return adoptOrdinates(convertOrdinates(ordinatesOf(sequence), sequence.layout, layout, z, m), layout);
}

/** The vertex whose X is at offset `at`. */
export function coordinateAt(ordinates: ArrayLike<number>, at: number, layout: Layout): Coordinate {
  const z = hasZ(layout) ? ordinates[at + 2] : Number.NaN;
  const m = hasM(layout) ? ordinates[at + strideOf(layout) - 1] : Number.NaN;
  return new Coordinate(ordinates[at], ordinates[at + 1], z, m);
}

/** Writes a coordinate as vertex number `index`. */
export function store({ x, y, z, m }: Coordinate, ordinates: Ordinates, index: number, layout: Layout): void {
  const stride = strideOf(layout);
  const at = index * stride;
  ordinates[at] = x;
  ordinates[at + 1] = y;
  if (hasZ(layout)) ordinates[at + 2] = z;
  if (hasM(layout)) ordinates[at + stride - 1] = m;
}

function checkedCopy(ordinates: ArrayLike<number>, layout: Layout): Ordinates {
  const stride = strideOf(checkLayout(layout));
  const { length } = checkNumbers(ordinates, "ordinates");
  if (length % stride !== 0) throw badArgument(`the number of ${layout} ordinates`, `a multiple of ${stride}`, length);
  return copyOrdinates(ordinates, 0, length);
}

/** Passes over what is not a position, which is reported with its index when it is read. */
export function narrowestLayout(positions: readonly CoordinateLike[]): Layout {
  let z = false;
  let m = false;
  for (const position of positions) {
    if (typeof position !== "object" || position === null) continue;
    z ||= "x" in position ? !Number.isNaN(position.z ?? Number.NaN) : position.length > 2;
    m ||= "x" in position ? !Number.isNaN(position.m ?? Number.NaN) : position.length > 3;
  }
  return layoutWith(z, m);
}
