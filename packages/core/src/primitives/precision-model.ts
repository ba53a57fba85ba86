import { badArgument, checkOrdinate, checkPositive } from "../errors/checks.js";
import { Coordinate, type CoordinateLike, toCoordinate } from "./coordinate.js";

/**
 * The numbers that ordinates may take: every double, every single-precision float, or a fixed grid.
 *
 * @example
 * ```ts
 * new PrecisionModel(1000).makePrecise(1.23456); // => 1.235
 * new PrecisionModel(0.001).makePrecise(123456); // => 123000
 * ```
 */
export class PrecisionModel {
  readonly #type: "floating" | "single" | "fixed";
  readonly #scale: number | undefined;
  readonly #gridSize: number | undefined;

  /** A number is the scale of a fixed grid: 1000 keeps three decimals, and 0.001 rounds to thousands. */
  constructor(precision: "floating" | "single" | number = "floating") {
    if (typeof precision === "number") {
      this.#type = "fixed";
      this.#scale = checkPositive(precision, "scale");
      this.#gridSize = reciprocal(precision);
      if (this.#gridSize === Infinity) throw badArgument("scale", "large enough to give a finite grid size", precision);
    } else if (precision === "floating" || precision === "single") this.#type = precision;
    else throw badArgument("precision", '"floating", "single" or a scale', precision);
  }

  /** Which of the three kinds this is. */
  get type(): "floating" | "single" | "fixed" {
    return this.#type;
  }

  /** Grid cells to a unit; undefined unless the model is fixed. */
  get scale(): number | undefined {
    return this.#scale;
  }

  /** The width of a grid cell; undefined unless the model is fixed. */
  get gridSize(): number | undefined {
    return this.#gridSize;
  }

  /** The nearest allowed number; on a grid, halves round up. A coordinate gives a new one with X and Y rounded. */
  makePrecise(value: number): number;
  makePrecise(coordinate: CoordinateLike): Coordinate;
  makePrecise(value: number | CoordinateLike): number | Coordinate {
    if (typeof value === "object") {
      const { x, y, z, m } = toCoordinate(value);
      return new Coordinate(this.makePrecise(x), this.makePrecise(y), z, m);
    }
    checkOrdinate(value, "value");
    const scale = this.#scale;
    const gridSize = this.#gridSize;
    if (scale === undefined || gridSize === undefined) return this.#type === "single" ? Math.fround(value) : value;
    // Of the scale and its reciprocal, the one above 1 is the one that a double holds exactly.
    const cells = scale >= 1 ? value * scale : value / gridSize;
    if (Math.abs(cells) > Number.MAX_SAFE_INTEGER) return value;
    return (scale >= 1 ? Math.round(cells) / scale : Math.round(cells) * gridSize) + 0;
  }

  /** Whether both allow the same numbers. */
  equals(other: PrecisionModel): boolean {
    return checkPrecisionModel(other).type === this.#type && other.scale === this.#scale;
  }

  /** Such as `floating` or `fixed (scale 1000)`. */
  toString(): string {
    return this.#type === "fixed" ? `fixed (scale ${this.#scale})` : this.#type;
  }
}

/** `1 / value`, as the whole number that was meant where rounding alone keeps it from being one. */
export function reciprocal(value: number): number {
  const inverse = 1 / value;
  const whole = Math.round(inverse);
  return Math.abs(inverse - whole) <= 4 * Number.EPSILON * whole ? whole : inverse;
}

export function checkPrecisionModel(value: unknown): PrecisionModel {
  // Not by `instanceof`, which would put the class into every bundle that writes WKB.
  const model = value as PrecisionModel | undefined;
  if (typeof model?.makePrecise !== "function") throw badArgument("precisionModel", "a PrecisionModel", value);
  return model;
}
