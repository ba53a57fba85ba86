import { badArgument, checkIndex, checkInteger, checkOneOf } from "../errors/checks.js";
import { LOCATIONS, type Location } from "./location.js";

const SYMBOLS = "F012";

/** A pattern in upper case. */
export function checkPattern(pattern: string): string {
  if (typeof pattern === "string" && /^[TF*012]{9}$/i.test(pattern)) return pattern.toUpperCase();
  throw badArgument("pattern", "nine of the characters T, F, *, 0, 1 and 2", pattern);
}

/** Only this module can pass it, so only `matrixOf` skips the constructor's check. */
const TRUSTED = {};

/**
 * A mutable DE-9IM matrix. A row is a part of the first geometry and a column a part of the second, in the order
 * interior, boundary, exterior. Each cell is the dimension of what the two parts share, or -1 for nothing.
 *
 * @example
 * ```ts
 * const matrix = new IntersectionMatrix("212101212");
 * matrix.get("boundary", "boundary"); // => 0
 * matrix.matches("T*T***T**"); // => true
 * ```
 */
export class IntersectionMatrix {
  /** Two bits for each cell: its dimension plus 1. */
  #cells = 0;

  /** From nine of the characters F, 0, 1 and 2, row by row. All F by default. */
  constructor(cells?: string);
  constructor(cells: string | number = "FFFFFFFFF", key?: object) {
    if (key === TRUSTED) this.#cells = cells as number;
    else if (typeof cells === "string" && /^[F012]{9}$/i.test(cells)) {
      for (let i = 0; i < 9; i++) this.#cells |= SYMBOLS.indexOf(cells[i].toUpperCase()) << (2 * i);
    } else throw badArgument("cells", "nine of the characters F, 0, 1 and 2", cells);
  }

  /** The dimension in a cell. A part may also be given as 0, 1 or 2. */
  get(row: Location | number, column: Location | number): -1 | 0 | 1 | 2 {
    return (((this.#cells >> shiftOf(row, column)) & 3) - 1) as -1 | 0 | 1 | 2;
  }

  /** Changes a cell, in place. */
  set(row: Location | number, column: Location | number, dimension: -1 | 0 | 1 | 2): this {
    const shift = shiftOf(row, column);
    this.#cells = (this.#cells & ~(3 << shift)) | ((checkInteger(dimension, "dimension", -1, 2) + 1) << shift);
    return this;
  }

  /** Swaps the two geometries, in place. */
  transpose(): this {
    const before = this.copy();
    for (const row of LOCATIONS) for (const column of LOCATIONS) this.set(row, column, before.get(column, row));
    return this;
  }

  /** An independent copy. */
  copy(): IntersectionMatrix {
    return matrixOf(this.#cells);
  }

  /** Whether the cells fit a pattern, in which T is any dimension, F is none, and * is anything. */
  matches(pattern: string): boolean {
    const cells = this.toString();
    return [...checkPattern(pattern)].every(
      (wanted, i) => wanted === "*" || (wanted === "T" ? cells[i] !== "F" : wanted === cells[i]),
    );
  }

  /** Whether the geometries share no point. */
  isDisjoint(): boolean {
    return this.matches("FF*FF****");
  }

  /** Whether they share a point. */
  isIntersects(): boolean {
    return !this.isDisjoint();
  }

  /** Whether they share a point, but none of their interiors. */
  isTouches(): boolean {
    return this.isIntersects() && this.matches("F********");
  }

  /** Whether their interiors meet in less than the higher dimension, and the lower one runs on outside the other. */
  isCrosses(): boolean {
    const pattern = crossesPattern(...this.#dimensions());
    return pattern !== undefined && this.matches(pattern);
  }

  /** Whether the first is inside the second, and not wholly on its boundary. */
  isWithin(): boolean {
    return this.matches("T*F**F***");
  }

  /** Whether the second is inside the first, and not wholly on its boundary. */
  isContains(): boolean {
    return this.matches("T*****FF*");
  }

  /** Whether they have one dimension, share some of it, and each has some that the other has not. */
  isOverlaps(): boolean {
    const pattern = overlapsPattern(...this.#dimensions());
    return pattern !== undefined && this.matches(pattern);
  }

  /** Whether the second has points, and none outside the first. */
  isCovers(): boolean {
    return this.isIntersects() && this.matches("******FF*");
  }

  /** Whether the first has points, and none outside the second. */
  isCoveredBy(): boolean {
    return this.isIntersects() && this.matches("**F**F***");
  }

  /** Whether neither has a point outside the other. */
  isEquals(): boolean {
    return this.matches("**F**FFF*");
  }

  /** The nine cells row by row, such as `212101212`. */
  toString(): string {
    const code = (i: number): number => SYMBOLS.charCodeAt((this.#cells >> (2 * i)) & 3);
    return String.fromCharCode(code(0), code(1), code(2), code(3), code(4), code(5), code(6), code(7), code(8));
  }

  /** A geometry's dimension is the highest that its interior shares with any part of the other. */
  #dimensions(): [number, number] {
    return [
      Math.max(...LOCATIONS.map((part) => this.get(0, part))),
      Math.max(...LOCATIONS.map((part) => this.get(part, 0))),
    ];
  }
}

/** From two bits for each cell, the first in the lowest: its dimension plus 1. */
export function matrixOf(cells: number): IntersectionMatrix {
  return new (IntersectionMatrix as new (cells: unknown, key: object) => IntersectionMatrix)(cells, TRUSTED);
}

/** Undefined for dimensions that cannot cross. */
export function crossesPattern(a: number, b: number): string | undefined {
  if (a === b) return a === 1 ? "0********" : undefined;
  return a < b ? "T*T******" : "T*****T**";
}

/** Undefined for dimensions that cannot overlap. */
export function overlapsPattern(a: number, b: number): string | undefined {
  if (a !== b) return undefined;
  return a === 1 ? "1*T***T**" : "T*T***T**";
}

function shiftOf(row: Location | number, column: Location | number): number {
  const indexOf = (part: Location | number, name: string): number =>
    typeof part === "number" ? checkIndex(part, 3, name) : LOCATIONS.indexOf(checkOneOf(part, name, LOCATIONS));
  return 2 * (3 * indexOf(row, "row") + indexOf(column, "column"));
}
