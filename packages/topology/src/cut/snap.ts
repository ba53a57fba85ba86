import type { CoordinateSequence, Geometry } from "@planimeter/core";
import {
  adoptOrdinates,
  checkComputable,
  checkNonNegative,
  commonSRID,
  copyOrdinates,
  ordinatesOf,
  REBUILD,
  refuseMetric,
  strideOf,
} from "@planimeter/core/internal";
import { makeValid } from "../overlay/make-valid.js";
import { isSameValue } from "../support/values.js";
import { withDetours } from "./detours.js";
import { isScanned, SnapTarget } from "./snap-target.js";

/**
 * A geometry drawn on to the vertices of a target. Each vertex moves to the nearest of the target's that is within the
 * tolerance. Then each line and ring is bent through any others that it passes within the tolerance. A vertex that moves
 * keeps its Z and M, and a new one has those of the segment that it is added to. The result is repaired if it is invalid.
 *
 * @example
 * ```ts
 * const fence = readWKT("LINESTRING (0.1 0, 10 0)");
 * String(snap(fence, readWKT("MULTIPOINT (0 0, 6 0.1)"), 0.2)); // => "LINESTRING (0 0, 6 0.1, 10 0)"
 * ```
 */
export function snap(geometry: Geometry, target: Geometry, tolerance: number): Geometry;
export function snap(geometry: Geometry, target: Geometry, tolerance: number, options?: unknown): Geometry {
  refuseMetric(options, "snap");
  const srid = commonSRID(checkComputable(geometry).srid, checkComputable(target, "the target").srid);
  const vertices = new SnapTarget(target, checkNonNegative(tolerance, "tolerance"), isScanned(target));
  const moved = geometry[REBUILD](
    (path, role) => movedPath(path, vertices, role === "line" ? 2 : 4),
    geometry.layout,
    srid,
  );
  return makeValid(withDetours(moved, vertices.xy, vertices.leftFor(moved), tolerance));
}

/** Vertices that have become the same in every ordinate are merged, unless that would leave fewer than `fewest`. */
function movedPath(path: CoordinateSequence, target: SnapTarget, fewest: number): CoordinateSequence {
  const source = ordinatesOf(path);
  const stride = strideOf(path.layout);
  const ordinates = copyOrdinates(source, 0, source.length);
  let hasMoved = false;
  let mayRepeat = false;
  for (let at = 0; at < source.length; at += stride) {
    const found = target.take(source, at);
    if (found >= 0 && target.bound > 0) {
      ordinates[at] = target.xy[2 * found];
      ordinates[at + 1] = target.xy[2 * found + 1];
      hasMoved = true;
    }
    mayRepeat ||=
      at > 0 && ordinates[at] === ordinates[at - stride] && ordinates[at + 1] === ordinates[at + 1 - stride];
  }
  if (!hasMoved) return path;
  const merged = mayRepeat ? withoutRepeats(ordinates, stride) : [];
  return adoptOrdinates(
    merged.length < fewest * stride ? ordinates : copyOrdinates(merged, 0, merged.length),
    path.layout,
  );
}

function withoutRepeats(ordinates: ArrayLike<number>, stride: number): number[] {
  const kept: number[] = [];
  for (let at = 0; at < ordinates.length; at += stride) {
    let isRepeat = at > 0;
    for (let k = at; isRepeat && k < at + stride; k++) isRepeat = isSameValue(ordinates[k], ordinates[k - stride]);
    for (let k = at; !isRepeat && k < at + stride; k++) kept.push(ordinates[k]);
  }
  return kept;
}
