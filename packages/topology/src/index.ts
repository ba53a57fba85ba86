/**
 * Predicates, validity, overlay, buffer, simplification and hulls.
 *
 * @module topology
 */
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
export type { ValidityCode, ValidityProblem } from "./validity/problem.js";
export { isRing, isSimple } from "./validity/simple.js";
export { isValid, validate } from "./validity/validate.js";
