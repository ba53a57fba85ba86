import { checkOneOf, checkOptions } from "../errors/checks.js";
import { REBUILD } from "../model/base-geometry.js";
import type { Geometry, GeometryCollection, MultiLineString, MultiPoint, MultiPolygon } from "../model/collection.js";
import type { LinearRing, LineString } from "../model/curve.js";
import type { Point } from "../model/point.js";
import type { Polygon } from "../model/polygon.js";
import { orientedRing } from "../model/sequence-order.js";
import { checkSRID } from "../model/srid.js";
import type { CoordinateLike } from "../primitives/coordinate.js";
import { checkPrecisionModel, PrecisionModel } from "../primitives/precision-model.js";
import type { BuildOptions, PathLike } from "./builders.js";
import {
  geometryCollection,
  linearRing,
  lineString,
  multiLineString,
  multiPoint,
  multiPolygon,
  point,
  polygon,
} from "./builders.js";

/** The direction of a polygon's shell. Its holes run the other way. */
export type RingOrientation = "counter-clockwise" | "clockwise";

/** What a {@link GeometryFactory} applies to all that it makes. */
export interface FactoryOptions {
  /** 0 by default. */
  srid?: number;
  /** Rounds X and Y, vertex by vertex; floating by default. To keep a polygon valid, use `reducePrecision`. */
  precisionModel?: PrecisionModel;
  /** By default, rings keep the direction that they are given in. */
  ringOrientation?: RingOrientation;
}

/** The geometry with every shell running counter-clockwise for 1 or clockwise for -1, and holes the other way. */
export function orientPolygons<T extends Geometry>(geometry: T, direction: number): T {
  return geometry[REBUILD](
    (ring, role) =>
      role === "shell" || role === "hole" ? orientedRing(ring, role === "shell" ? direction : -direction) : ring,
    geometry.layout,
    geometry.srid,
  ) as T;
}

/**
 * The builder functions with a set SRID, precision model and ring orientation.
 *
 * @example
 * ```ts
 * const factory = new GeometryFactory({ srid: 27700, precisionModel: new PrecisionModel(10) });
 * String(factory.point([1.26, 2])); // => "POINT (1.3 2)"
 * ```
 */
export class GeometryFactory {
  /** The SRID of what the factory makes. */
  readonly srid: number;
  /** What X and Y are rounded to. */
  readonly precisionModel: PrecisionModel;
  /** The direction given to shells, if any. */
  readonly ringOrientation: RingOrientation | undefined;

  constructor(options?: FactoryOptions) {
    const { srid = 0, precisionModel = new PrecisionModel(), ringOrientation } = checkOptions(options);
    this.srid = checkSRID(srid);
    this.precisionModel = checkPrecisionModel(precisionModel);
    if (ringOrientation !== undefined)
      checkOneOf(ringOrientation, "ringOrientation", ["counter-clockwise", "clockwise"]);
    this.ringOrientation = ringOrientation;
  }

  /** See {@link point}. */
  point(position?: CoordinateLike, options?: BuildOptions): Point {
    return this.#make(point, position, options);
  }

  /** See {@link lineString}. */
  lineString(path?: PathLike, options?: BuildOptions): LineString {
    return this.#make(lineString, path, options);
  }

  /** See {@link linearRing}. */
  linearRing(path?: PathLike, options?: BuildOptions): LinearRing {
    return this.#make(linearRing, path, options);
  }

  /** See {@link polygon}. */
  polygon(rings?: Iterable<PathLike> | Polygon, options?: BuildOptions): Polygon {
    return this.#make(polygon, rings, options);
  }

  /** See {@link multiPoint}. */
  multiPoint(points?: Iterable<CoordinateLike>, options?: BuildOptions): MultiPoint {
    return this.#make(multiPoint, points, options);
  }

  /** See {@link multiLineString}. */
  multiLineString(lines?: Iterable<PathLike>, options?: BuildOptions): MultiLineString {
    return this.#make(multiLineString, lines, options);
  }

  /** See {@link multiPolygon}. */
  multiPolygon(polygons?: Iterable<Iterable<PathLike> | Polygon>, options?: BuildOptions): MultiPolygon {
    return this.#make(multiPolygon, polygons, options);
  }

  /** See {@link geometryCollection}. */
  geometryCollection(geometries?: Iterable<Geometry>, options?: BuildOptions): GeometryCollection {
    return this.#make(geometryCollection, geometries, options);
  }

  #make<Input, T extends Geometry>(
    build: (input: Input, options: BuildOptions) => T,
    input: Input,
    options: BuildOptions | undefined,
  ): T {
    const { layout, srid = this.srid } = checkOptions(options);
    const { precisionModel, ringOrientation } = this;
    let geometry = build(input, { layout, srid });
    if (precisionModel.type !== "floating") {
      geometry = geometry.mapCoordinates((coordinate) => precisionModel.makePrecise(coordinate)) as T;
    }
    return ringOrientation ? orientPolygons(geometry, ringOrientation === "clockwise" ? -1 : 1) : geometry;
  }
}
