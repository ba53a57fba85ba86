// From what users give to what the engine takes.
import { type Geometry, GeometryCollection, isGeometry } from "@planimeter/core";
import {
  badArgument,
  checkGeometry,
  checkOptions,
  checkPositive,
  isIterable,
  PARTS,
  refuseMetric,
  type SinglePart,
  singlePartsOf,
} from "@planimeter/core/internal";
import { gridOf, type SnapGrid } from "../engine/snap-rounding.js";
import { makeValid } from "./make-valid.js";

/** Options of the overlay operations. */
export interface OverlayOptions {
  /** Snap-rounds the result to multiples of this. Halves round up, and area that collapses stays as a line. */
  gridSize?: number;
}

/** Up to this many vertices, a geometry is cheap enough to check each time. */
export const MOST_VERTICES_UNCACHED = 256;

/**
 * Of large geometries, since one is often laid over many others in turn. An entry is added whole and depends only on
 * its immutable key, so a call from a user's callback can do no harm.
 */
const validForms = /* @__PURE__ */ new WeakMap<Geometry, Geometry>();

export function gridOption(options: OverlayOptions | undefined): SnapGrid | undefined {
  refuseMetric(options, "an overlay");
  const { gridSize } = checkOptions(options);
  return gridSize === undefined || gridSize === 0 ? undefined : gridOf(checkPositive(gridSize, "gridSize"));
}

/** As `makeValid`, but a large geometry is checked only once. */
export function validForm(geometry: Geometry): Geometry {
  if (geometry.numPoints <= MOST_VERTICES_UNCACHED) return makeValid(geometry);
  const valid = validForms.get(geometry) ?? makeValid(geometry);
  validForms.set(geometry, valid).set(valid, valid);
  return valid;
}

/** The non-empty points, lines and polygons of a geometry's valid form. */
export function validParts(geometry: Geometry): SinglePart[] {
  if (geometry.type === "GeometryCollection") return geometry[PARTS].flatMap(validParts);
  const parts = singlePartsOf(validForm(geometry));
  return parts.some((part) => part.isEmpty) ? parts.filter((part) => !part.isEmpty) : parts;
}

/** One geometry, or any number as one collection. */
export function asOneGeometry(input: Geometry | Iterable<Geometry>): Geometry {
  if (isGeometry(input)) return input;
  if (!isIterable(input)) throw badArgument("geometries", "a geometry or an array of them", input);
  return new GeometryCollection(Array.from(input, (geometry, i) => checkGeometry(geometry, `geometry ${i}`)));
}
