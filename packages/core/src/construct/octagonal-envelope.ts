import { badArgument, checkFinite, isIterable } from "../errors/checks.js";
import { refuseMetric } from "../errors/metric-option.js";
import type { Geometry } from "../model/collection.js";
import { isGeometry } from "../model/geometries.js";
import { type CoordinateLike, isCoordinateLike, toFiniteCoordinate } from "../primitives/coordinate.js";
import { Envelope, type EnvelopeSource } from "../primitives/envelope.js";

/**
 * A mutable bounding octagon: a box, cut at its corners by bounds on x + y and x - y.
 *
 * @example
 * ```ts
 * const octagon = new OctagonalEnvelope(lineString([[0, 0], [4, 4]]));
 * octagon.intersects([4, 0]); // => false
 * ```
 */
export class OctagonalEnvelope {
  /** The bounds on x and y, and the same turned by 45 degrees: on x + y and x - y. */
  readonly #upright = new Envelope();
  readonly #diagonal = new Envelope();

  /** Without a source, the null octagon. */
  constructor(source?: EnvelopeSource | Geometry | OctagonalEnvelope) {
    if (source !== undefined) this.expandToInclude(source);
  }

  /** Whether this bounds nothing. */
  get isNull(): boolean {
    return this.#upright.isNull;
  }

  /** The least X. */
  get minX(): number {
    return this.#upright.minX;
  }

  /** The greatest X. */
  get maxX(): number {
    return this.#upright.maxX;
  }

  /** The least Y. */
  get minY(): number {
    return this.#upright.minY;
  }

  /** The greatest Y. */
  get maxY(): number {
    return this.#upright.maxY;
  }

  /** The least x + y. */
  get minSum(): number {
    return this.#diagonal.minX;
  }

  /** The greatest x + y. */
  get maxSum(): number {
    return this.#diagonal.maxX;
  }

  /** The least x - y. */
  get minDifference(): number {
    return this.#diagonal.minY;
  }

  /** The greatest x - y. */
  get maxDifference(): number {
    return this.#diagonal.maxY;
  }

  /** Grows just enough to cover a point, a list of points, a geometry or an envelope of either kind. */
  expandToInclude(x: number, y: number): this;
  expandToInclude(source: EnvelopeSource | Geometry | OctagonalEnvelope): this;
  expandToInclude(source: number | EnvelopeSource | Geometry | OctagonalEnvelope, y?: number): this {
    if (source instanceof OctagonalEnvelope) {
      this.#upright.expandToInclude(source.#upright);
      this.#diagonal.expandToInclude(source.#diagonal);
      return this;
    }
    for (const position of typeof source === "number" ? [[source, y as number]] : positionsOf(source)) {
      const point = toFiniteCoordinate(position);
      this.#upright.expandToInclude(point.x, point.y);
      this.#diagonal.expandToInclude(point.x + point.y, point.x - point.y);
    }
    return this;
  }

  /** Moves all eight sides outwards. Shrinking past nothing gives the null octagon. */
  expandBy(distance: number): this;
  expandBy(distance: number, options?: unknown): this {
    refuseMetric(options, "OctagonalEnvelope.expandBy");
    this.#upright.expandBy(checkFinite(distance, "distance"));
    this.#diagonal.expandBy(distance * Math.SQRT2);
    return this.#upright.isNull || this.#diagonal.isNull ? this.setToNull() : this;
  }

  /** Makes this the null octagon. */
  setToNull(): this {
    this.#upright.setToNull();
    this.#diagonal.setToNull();
    return this;
  }

  /** Whether this shares a point with a point or an octagon. */
  intersects(other: CoordinateLike | OctagonalEnvelope): boolean {
    const that = new OctagonalEnvelope().expandToInclude(other);
    return this.#upright.intersects(that.#upright) && this.#diagonal.intersects(that.#diagonal);
  }

  /** Whether a point or an octagon lies inside or on the edge. */
  contains(other: CoordinateLike | OctagonalEnvelope): boolean {
    const that = new OctagonalEnvelope().expandToInclude(other);
    return this.#upright.covers(that.#upright) && this.#diagonal.covers(that.#diagonal);
  }

  /** An independent copy. */
  copy(): OctagonalEnvelope {
    return new OctagonalEnvelope(this);
  }
}

function positionsOf(source: EnvelopeSource | Geometry): Iterable<CoordinateLike> {
  if (isGeometry(source)) return source.coordinates();
  if (source instanceof Envelope) {
    const { minX, maxX, minY, maxY } = source;
    return source.isNull ? [] : [minX, maxX].flatMap((x) => [minY, maxY].map((y) => [x, y]));
  }
  if (isCoordinateLike(source)) return [source];
  if (isIterable(source)) return source as Iterable<CoordinateLike>;
  throw badArgument("an octagon's source", "coordinates, a geometry or an envelope", source);
}
