/**
 * Predicates, validity, overlay, buffer, simplification and hulls.
 *
 * @module topology
 */

export { makeValid } from "./overlay/make-valid.js";
export { lineMerge, type PolygonizeOptions, polygonize } from "./overlay/networks.js";
export type { OverlayOptions } from "./overlay/operands.js";
export { difference, intersection, symmetricDifference, union, unionAll } from "./overlay/overlay.js";
export { reducePrecision } from "./overlay/reduce-precision.js";
export {
  contains,
  coveredBy,
  covers,
  crosses,
  disjoint,
  equalsTopologically,
  intersects,
  overlaps,
  relate,
  touches,
  within,
} from "./relate/predicates.js";
export { densify } from "./shape/densify.js";
export type { ValidityCode, ValidityProblem } from "./validity/problem.js";
export { isRing, isSimple } from "./validity/simple.js";
export { isValid, validate } from "./validity/validate.js";
