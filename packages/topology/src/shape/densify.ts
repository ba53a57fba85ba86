import { type CoordinateSequence, type Geometry, GeometryError } from "@planimeter/core";
import {
  adoptOrdinates,
  allocateOrdinates,
  checkFiniteGeometry,
  checkPositive,
  hypot,
  lerp,
  ordinatesOf,
  REBUILD,
  refuseMetric,
  strideOf,
} from "@planimeter/core/internal";

/** More would take gigabytes, and most likely means a length in the wrong unit. */
const MOST_VERTICES = 1e8;
/** A ratio that passes a whole number only by rounding, as 1.1 / 0.1 does, needs no further piece. */
const RATIO_ROUNDING = 2 * Number.EPSILON;

/**
 * The geometry with each segment cut into the fewest equal pieces that are no longer than `maxLength`.
 * Z and M are interpolated.
 *
 * @example
 * ```ts
 * String(densify(readWKT("LINESTRING (0 0, 6 0)"), 2.5)); // => "LINESTRING (0 0, 2 0, 4 0, 6 0)"
 * ```
 */
export function densify<T extends Geometry>(geometry: T, maxLength: number): T;
export function densify<T extends Geometry>(geometry: T, maxLength: number, options?: unknown): T {
  refuseMetric(options, "densify");
  if (checkFiniteGeometry(geometry).length / checkPositive(maxLength, "maxLength") > MOST_VERTICES) {
    throw new GeometryError(
      "LIMIT_EXCEEDED",
      `a maxLength of ${maxLength} would make more than ${MOST_VERTICES} vertices`,
    );
  }
  return geometry[REBUILD]((sequence) => densified(sequence, maxLength), geometry.layout, geometry.srid) as T;
}

function densified(sequence: CoordinateSequence, maxLength: number): CoordinateSequence {
  const source = ordinatesOf(sequence);
  const stride = strideOf(sequence.layout);
  const counts = Array.from({ length: sequence.size }, (_, vertex) => {
    const i = vertex * stride;
    const ratio = hypot(source[i + stride] - source[i], source[i + stride + 1] - source[i + 1]) / maxLength;
    return Math.ceil(ratio * (1 - RATIO_ROUNDING)) || 1;
  });
  const ordinates = allocateOrdinates(stride * counts.reduce((sum, count) => sum + count, 0));
  let at = 0;
  for (const [vertex, count] of counts.entries()) {
    for (let piece = 0; piece < count; piece++) {
      for (let i = vertex * stride; i < (vertex + 1) * stride; i++)
        ordinates[at++] = lerp(source[i], source[i + stride], piece / count);
    }
  }
  return adoptOrdinates(ordinates, sequence.layout);
}
