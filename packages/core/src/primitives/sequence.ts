import { badArgument, checkIndex, checkNumbers, checkOneOf } from "../errors/checks.js";
import { AXES, type Axis, Coordinate } from "./coordinate.js";
import { checkLayout, hasM, hasZ, type Layout, strideOf } from "./layout.js";
import { allocateOrdinates, copyOrdinates, type Ordinates, reverseOrdinates } from "./ordinates.js";

/** Only this module can pass it, so only `adoptOrdinates` skips the constructor's copy. */
const ADOPT = {};

/** A sequence's own storage. Never change it or let it reach a user. Assigned once, as the class is defined. */
export let ordinatesOf: (sequence: CoordinateSequence) => Ordinates;

/**
 * An immutable run of vertices, stored as flat doubles. The {@link coordinateSequence} builder makes one from positions.
 *
 * @example
 * ```ts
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
    for (let i = 0; i < this.size; i++) yield this.get(i);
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

/** A sequence of the coordinate that `vertexAt` gives for each index. */
export function buildSequence(
  size: number,
  layout: Layout,
  vertexAt: (index: number) => Coordinate,
): CoordinateSequence {
  const ordinates = allocateOrdinates(size * strideOf(layout));
  for (let i = 0; i < size; i++) store(vertexAt(i), ordinates, i, layout);
  return adoptOrdinates(ordinates, layout);
}

/** The same vertices in another layout, with `z` and `m` for ordinates that are new. */
export function convertSequence(
  sequence: CoordinateSequence,
  layout: Layout,
  z?: number,
  m?: number,
): CoordinateSequence {
  const from = sequence.layout;
  if (from === layout) return sequence;
  const ordinates = ordinatesOf(sequence);
  return buildSequence(sequence.size, layout, (i) => coordinateAt(ordinates, i * strideOf(from), from, z, m));
}

/** The vertex whose X is at offset `at`, with `z` and `m` where the layout lacks them. */
export function coordinateAt(
  ordinates: ArrayLike<number>,
  at: number,
  layout: Layout,
  z?: number,
  m?: number,
): Coordinate {
  return new Coordinate(
    ordinates[at],
    ordinates[at + 1],
    hasZ(layout) ? ordinates[at + 2] : z,
    hasM(layout) ? ordinates[at + strideOf(layout) - 1] : m,
  );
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
