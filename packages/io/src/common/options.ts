// What every reader and every writer has in common.
import type { Geometry, GeometryType } from "@planimeter/core";
import {
  checkBoolean,
  checkFunction,
  checkGeometry,
  checkMappableOptions,
  checkOneOf,
  GEOMETRY_TYPES,
} from "@planimeter/core/internal";
import type { LossOptions } from "./losses.js";
import { type Format, ParseError } from "./parse-error.js";
import { AS_WRITTEN, checkShapeOptions, type ParseOptions, type ShapeOptions } from "./read-context.js";

/** A change made to each geometry on its way in or out, such as a reprojection. */
export type Transform = (geometry: Geometry) => Geometry;

/** Options of every reader. */
export interface ReadOptions<T extends GeometryType = GeometryType> extends ParseOptions {
  /** Narrows the result to this type, and throws on any other. */
  expect?: T;
  /** Applied to each geometry once it is read. */
  transform?: Transform;
}

/** Options of every writer. */
export interface WriteOptions extends LossOptions {
  /** Applied to each geometry before it is written. */
  transform?: Transform;
}

/** For a reader that may have been given no options. */
export function shapeOptions(options: ReadOptions | undefined): ShapeOptions {
  return options === undefined ? AS_WRITTEN : checkShapeOptions(checkMappableOptions(options));
}

export function checkReadOptions({ expect, transform, closeRings, curves }: ReadOptions): void {
  if (closeRings !== undefined) checkBoolean(closeRings, "closeRings");
  if (curves !== undefined) checkShapeOptions({ curves });
  if (expect !== undefined) checkOneOf(expect, "expect", GEOMETRY_TYPES);
  checkTransform(transform);
}

export function checkTransform(transform: Transform | undefined): Transform | undefined {
  return transform === undefined ? undefined : checkFunction(transform, "transform");
}

export function transformed(geometry: Geometry, transform: Transform | undefined): Geometry {
  checkGeometry(geometry);
  if (transform === undefined) return geometry;
  return checkGeometry(checkFunction(transform, "transform")(geometry), "the result of transform");
}

/** The last step of every reader. It runs the user's code, so the parser must be done with the scratch buffer. */
export function finishReading(read: Geometry, options: ReadOptions | undefined, format: Format): Geometry {
  if (options === undefined) return read;
  const { expect, transform, closeRings, curves } = checkMappableOptions(options);
  checkReadOptions({ expect, transform, closeRings, curves });
  const geometry = transformed(read, transform);
  if (expect === undefined || geometry.type === expect) return geometry;
  const start = format.endsWith("wkb") ? { offset: 0 } : { offset: 0, line: 1, column: 1 };
  throw new ParseError("WRONG_TYPE", `expected a ${expect}, found a ${geometry.type}`, format, start);
}
