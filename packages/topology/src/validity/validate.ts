import type { CoordinateSequence, Geometry } from "@planimeter/core";
import {
  checkGeometry,
  GeometryIndex,
  hasFiniteOrdinates,
  INDEX,
  ordinatesOf,
  PARTS,
  refuseMetric,
  singlePartsOf,
  somePairWithin,
  strideOf,
} from "@planimeter/core/internal";
import { Arena } from "../support/arena.js";
import { areaProblem } from "./areas.js";
import { APART, meetingOf, meetingPoint } from "./meeting.js";
import { problemAt, type ValidityProblem } from "./problem.js";
import { isPlainlyValid } from "./small-ring.js";

/** Holds the index of one check, which calls none of the user's code: never live across a callback. */
const indexArena = /* @__PURE__ */ new Arena();

/** The index that the geometry has, or one that is good until the next: a check should not add to a geometry's memory. */
export function temporaryIndex(geometry: Geometry): GeometryIndex {
  return (geometry[INDEX] as GeometryIndex | undefined) ?? new GeometryIndex(geometry, indexArena.reset().take);
}

/**
 * The first OGC rule that a geometry breaks, and where; undefined if it is valid. Each member of a GeometryCollection
 * is judged alone, and only X and Y count.
 *
 * @example
 * ```ts
 * validate(readWKT("POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))"))?.message; // => "self-intersection at (1, 1)"
 * ```
 */
export function validate(geometry: Geometry): ValidityProblem | undefined;
export function validate(geometry: Geometry, options?: unknown): ValidityProblem | undefined {
  refuseMetric(options, "validate");
  return isPlainlyValid(checkGeometry(geometry)) ? undefined : firstProblem(geometry);
}

export function firstProblem(geometry: Geometry): ValidityProblem | undefined {
  if (!hasFiniteOrdinates(geometry)) {
    const [{ x, y }] = geometry.toCoordinates().filter((vertex) => !vertex.isValid);
    return problemAt("NON_FINITE", x, y);
  }
  if (geometry.type === "GeometryCollection") {
    return geometry[PARTS].reduce<ValidityProblem | undefined>(
      (problem, member) => problem ?? validate(member),
      undefined,
    );
  }
  if (geometry.dimension === 0) return undefined;
  for (const part of singlePartsOf(geometry)) {
    for (const path of part[PARTS]) {
      if (path.size > 0 && !hasSteps(path, part.type === "LineString" ? 1 : 3))
        return problemAt("TOO_FEW_POINTS", path.getX(0), path.getY(0));
    }
  }
  if (geometry.dimension === 2) return areaProblem(temporaryIndex(geometry));
  if (geometry.type !== "LinearRing") return undefined;
  const { tree } = temporaryIndex(geometry);
  const meetsItself = somePairWithin(tree, (i, j) => meetingOf(tree.xy, 2 * i, 2 * j) !== APART);
  return meetsItself ? problemAt("SELF_INTERSECTION", meetingPoint[0], meetingPoint[1]) : undefined;
}

/**
 * Whether a geometry follows the OGC rules. {@link validate} says why not.
 *
 * @example
 * ```ts
 * isValid(readWKT("POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))")); // => false
 * ```
 */
export function isValid(geometry: Geometry): boolean;
export function isValid(geometry: Geometry, options?: unknown): boolean {
  refuseMetric(options, "isValid");
  return validate(geometry) === undefined;
}

/** Whether a path has so many segments of some length. */
function hasSteps(path: CoordinateSequence, wanted: number): boolean {
  const ordinates = ordinatesOf(path);
  const stride = strideOf(path.layout);
  let steps = 0;
  for (let i = stride; i < ordinates.length && steps < wanted; i += stride) {
    if (ordinates[i] !== ordinates[i - stride] || ordinates[i + 1] !== ordinates[i + 1 - stride]) steps++;
  }
  return steps === wanted;
}
