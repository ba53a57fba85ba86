// From what users give to what the engine takes.
import { type Geometry, GeometryCollection, isGeometry } from "@planimeter/core";
import {
  type Atom,
  atomsOf,
  badArgument,
  checkGeometry,
  checkOptions,
  checkPositive,
  isIterable,
  PARTS,
} from "@planimeter/core/internal";
import { type Grid, gridOf } from "../engine/snap-rounding.js";
import { makeValid } from "./make-valid.js";

/** Options of the overlay operations. */
export interface OverlayOptions {
  /** Snap-rounds the result to multiples of this. Halves round up, and area that collapses stays as a line. */
  gridSize?: number;
}

/** Large geometries that are known to be valid, since one is often laid over many others in turn. */
const knownValid = /* @__PURE__ */ new WeakSet<Geometry>();

export function gridOption(options: OverlayOptions | undefined): Grid | undefined {
  const { gridSize } = checkOptions(options);
  return gridSize === undefined || gridSize === 0 ? undefined : gridOf(checkPositive(gridSize, "gridSize"));
}

/** The non-empty points, lines and polygons of a geometry's valid form. */
export function validAtoms(geometry: Geometry): Atom[] {
  if (geometry.type === "GeometryCollection") return geometry[PARTS].flatMap(validAtoms);
  const isLarge = geometry.numPoints > 256;
  const valid = isLarge && knownValid.has(geometry) ? geometry : makeValid(geometry);
  if (isLarge) knownValid.add(valid);
  return atomsOf(valid).filter((atom) => !atom.isEmpty);
}

/** One geometry, or any number as one collection. */
export function asOneGeometry(input: Geometry | Iterable<Geometry>): Geometry {
  if (isGeometry(input)) return input;
  if (!isIterable(input)) throw badArgument("geometries", "a geometry or an array of them", input);
  return new GeometryCollection(Array.from(input, (geometry, i) => checkGeometry(geometry, `geometry ${i}`)));
}
