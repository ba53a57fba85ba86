import { type CoordinateSequence, type Geometry, GeometryError } from "@planimeter/core";
import {
  adoptOrdinates,
  allocateOrdinates,
  buildSequence,
  type Charts,
  checkFiniteGeometry,
  checkPositive,
  hypot,
  lerp,
  type MetricOptions,
  ordinatesOf,
  REBUILD,
  sequencesOf,
  strideOf,
  surfaceOption,
} from "@planimeter/core/internal";

/** More would take gigabytes, and most likely means a length in the wrong unit. */
const MOST_VERTICES = 1e8;
/** A ratio that passes a whole number only by rounding, as 1.1 / 0.1 does, needs no further piece. */
const RATIO_ROUNDING = 2 * Number.EPSILON;

/**
 * The geometry with each segment cut into the fewest equal pieces that are no longer than `maxLength`.
 * Z and M are interpolated. With `{ metric: geodesic }` the length is in metres, and the pieces follow the geodesic.
 *
 * @example
 * ```ts
 * String(densify(readWKT("LINESTRING (0 0, 6 0)"), 2.5)); // => "LINESTRING (0 0, 2 0, 4 0, 6 0)"
 * ```
 */
export function densify<T extends Geometry>(geometry: T, maxLength: number, options?: MetricOptions): T {
  const surface = surfaceOption(options, "densify");
  checkFiniteGeometry(geometry);
  surface?.check(geometry);
  const length = surface ? lengthOn(surface.charts, geometry) : geometry.length;
  if (length / checkPositive(maxLength, "maxLength") > MOST_VERTICES) {
    throw new GeometryError(
      "LIMIT_EXCEEDED",
      `a maxLength of ${maxLength} would make more than ${MOST_VERTICES} vertices`,
    );
  }
  return geometry[REBUILD](
    (path) => (surface ? densifiedOn(surface.charts, path, maxLength) : densified(path, maxLength)),
    geometry.layout,
    geometry.srid,
  ) as T;
}

function pieceCount(length: number, maxLength: number): number {
  return Math.ceil((length / maxLength) * (1 - RATIO_ROUNDING)) || 1;
}

function lengthOn(charts: Charts, geometry: Geometry): number {
  let length = 0;
  for (const path of sequencesOf(geometry))
    for (let i = 1; i < path.size; i++) length += charts.length(path.get(i - 1), path.get(i));
  return length;
}

export function densifiedOn(charts: Charts, path: CoordinateSequence, maxLength: number): CoordinateSequence {
  const vertices = [...path];
  const counts = vertices.map((a, i) => pieceCount(charts.length(a, vertices[i + 1] ?? a), maxLength));
  const size = counts.reduce((sum, count) => sum + count, 0);
  let [vertex, start] = [0, 0];
  return buildSequence(size, path.layout, (i) => {
    if (i === start + counts[vertex]) [vertex, start] = [vertex + 1, i];
    return i === start
      ? vertices[vertex]
      : charts.along(vertices[vertex], vertices[vertex + 1], (i - start) / counts[vertex]);
  });
}

function densified(sequence: CoordinateSequence, maxLength: number): CoordinateSequence {
  const source = ordinatesOf(sequence);
  const stride = strideOf(sequence.layout);
  const counts = Array.from({ length: sequence.size }, (_, vertex) => {
    const i = vertex * stride;
    return pieceCount(hypot(source[i + stride] - source[i], source[i + stride + 1] - source[i + 1]), maxLength);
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
