// Moves in the plane. They keep the type, Z, M, the SRID and the order of the vertices.
import { badArgument, checkFinite } from "../errors/checks.js";
import { GeometryError } from "../errors/geometry-error.js";
import { REBUILD } from "../model/base-geometry.js";
import type { Geometry } from "../model/collection.js";
import { checkGeometry } from "../model/geometries.js";
import { type CoordinateLike, toFiniteCoordinate } from "../primitives/coordinate.js";
import { strideOf } from "../primitives/layout.js";
import { CoordinateSequence } from "../primitives/sequence.js";

const ZERO = { x: 0, y: 0 };

/** Applies a matrix to offsets from `origin`, which keeps their precision when the origin is far from (0, 0). */
function moved<T extends Geometry>(geometry: T, [a, b, c, d, e, f]: readonly number[], origin = ZERO): T {
  const { layout, srid } = checkGeometry(geometry);
  const stride = strideOf(layout);
  function move(sequence: CoordinateSequence): CoordinateSequence {
    const ordinates = sequence.toFloat64Array();
    for (let at = 0; at < ordinates.length; at += stride) {
      const x = ordinates[at] - origin.x;
      const y = ordinates[at + 1] - origin.y;
      ordinates[at] = a * x + b * y + c + origin.x;
      ordinates[at + 1] = d * x + e * y + f + origin.y;
      if (!Number.isFinite(ordinates[at]) || !Number.isFinite(ordinates[at + 1])) {
        const vertex = sequence.get(at / stride);
        throw new GeometryError("NON_FINITE", `the vertex ${vertex} does not move to a finite X and Y`);
      }
    }
    return new CoordinateSequence(ordinates, layout);
  }
  return geometry[REBUILD](move, layout, srid) as T;
}

/**
 * Moves each vertex by the matrix `[a, b, c, d, e, f]`: x becomes ax + by + c, and y becomes dx + ey + f.
 *
 * @example
 * ```ts
 * String(affine(point([2, 1]), [1, 0.5, 0, 0, 1, 10])); // => "POINT (2.5 11)"
 * ```
 */
export function affine<T extends Geometry>(geometry: T, matrix: ArrayLike<number>): T {
  if (matrix?.length !== 6) throw badArgument("matrix", "six numbers, [a, b, c, d, e, f]", matrix);
  return moved(
    geometry,
    Array.from(matrix, (value, i) => checkFinite(value, `matrix[${i}]`)),
  );
}

/**
 * Adds `dx` to each X and `dy` to each Y.
 *
 * @example
 * ```ts
 * String(translate(point([2, 1]), 10, -1)); // => "POINT (12 0)"
 * ```
 */
export function translate<T extends Geometry>(geometry: T, dx: number, dy: number): T {
  return moved(geometry, [1, 0, checkFinite(dx, "dx"), 0, 1, checkFinite(dy, "dy")]);
}

/** No double is exactly a quarter turn, so the cosine of the nearest is 6e-17. Taking it for 0 keeps grids square. */
function cosineAndSine(radians: number): [number, number] {
  const pair: [number, number] = [Math.cos(radians), Math.sin(radians)];
  const isQuarterTurns = Math.round(radians / (Math.PI / 2)) * (Math.PI / 2) === radians;
  return isQuarterTurns && pair.some((value) => Math.abs(value) === 1)
    ? [Math.trunc(pair[0]), Math.trunc(pair[1])]
    : pair;
}

/**
 * Turns counter-clockwise about `origin`, which is (0, 0) by default.
 *
 * @example
 * ```ts
 * String(rotate(point([2, 1]), Math.PI / 2)); // => "POINT (-1 2)"
 * ```
 */
export function rotate<T extends Geometry>(geometry: T, radians: number, origin: CoordinateLike = ZERO): T {
  const [cos, sin] = cosineAndSine(checkFinite(radians, "radians"));
  return moved(geometry, [cos, -sin, 0, sin, cos, 0], toFiniteCoordinate(origin));
}

/**
 * Stretches by `sx` along X and `sy` along Y, away from `origin`, which is (0, 0) by default. A negative factor mirrors.
 *
 * @example
 * ```ts
 * String(scale(point([2, 1]), 3, -1, [1, 0])); // => "POINT (4 -1)"
 * ```
 */
export function scale<T extends Geometry>(geometry: T, sx: number, sy: number, origin: CoordinateLike = ZERO): T {
  return moved(geometry, [checkFinite(sx, "sx"), 0, 0, 0, checkFinite(sy, "sy"), 0], toFiniteCoordinate(origin));
}
