import { type Geometry, GeometryError, LineString, type MultiLineString } from "@planimeter/core";
import { checkComputable, narrowest, PARTS, singlePartsOf, surfaceOption } from "@planimeter/core/internal";
import { surfaceStyleOf } from "../surface/job.js";
import { surfaceOffset } from "../surface/offset-curve.js";
import { checkDistance } from "./buffer.js";
import { planarOffset } from "./planar.js";
import { checkArcsFit } from "./size.js";
import { type BufferOptions, type BufferStyle, styleOf } from "./style.js";

/**
 * The line at a distance to the left of a line, or to the right if it is negative, in the same direction. It is the part
 * of the buffer's outline on that side, so it has no loops, and breaks where the line comes back near itself.
 * Each part of a collection, and each ring of a polygon, is offset alone. `cap` and `singleSided` have no effect.
 * With `{ metric: geodesic }` the distance is in metres, and a result across the antimeridian is cut there.
 *
 * @example
 * ```ts
 * String(offsetCurve(readWKT("LINESTRING (0 0, 10 0, 10 10)"), 2)); // => "LINESTRING (0 2, 8 2, 8 10)"
 * ```
 */
export function offsetCurve(line: Geometry, distance: number, options?: BufferOptions): LineString | MultiLineString {
  const surface = surfaceOption(options, "offsetCurve");
  const style: BufferStyle = { ...(surface ? surfaceStyleOf : styleOf)(options), cap: "round", singleSided: false };
  const { layout, srid } = checkComputable(line, "line");
  checkArcsFit(line, Math.abs(checkDistance(distance)), style);
  surface?.check(line);
  const pieces: LineString[] = [];
  for (const part of singlePartsOf(line)) {
    if (part.isEmpty) continue;
    if (part.type === "Point") throw new GeometryError("WRONG_TYPE", "a point has no sides to offset from");
    for (const path of part.type === "LineString" ? [part] : part[PARTS].map((ring) => new LineString(ring, srid))) {
      if (path.length === 0) continue;
      const own = surface ? surfaceOffset(path, distance, style, surface.charts) : planarOffset(path, distance, style);
      for (const piece of own) pieces.push(piece);
    }
  }
  return narrowest(pieces, layout, srid, 1) as LineString | MultiLineString;
}
