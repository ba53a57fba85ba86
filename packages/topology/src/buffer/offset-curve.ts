import { type Geometry, GeometryError, LineString, type MultiLineString } from "@planimeter/core";
import {
  adoptOrdinates,
  checkComputable,
  narrowest,
  PARTS,
  refuseMetric,
  type SinglePart,
  singlePartsOf,
} from "@planimeter/core/internal";
import { baseCurveOfLine } from "./base-curve.js";
import { checkDistance } from "./buffer.js";
import { DRIFT } from "./edges.js";
import { stretchesOnOutline } from "./on-outline.js";
import { sweptArea } from "./parts.js";
import { curveArena, RawCurve } from "./raw-curve.js";
import { checkArcsFit } from "./size.js";
import { type BufferOptions, type BufferStyle, styleOf } from "./style.js";

/** How far a corner that is drawn as straight may be from its offsets, relative to the distance. */
const STRAIGHTENING = 1e-9;

/**
 * The line at a distance to the left of a line, or to the right if it is negative, in the same direction. It is the part
 * of the buffer's outline on that side, so it has no loops, and breaks where the line comes back near itself.
 * Each part of a collection, and each ring of a polygon, is offset alone. `cap` and `singleSided` have no effect.
 *
 * @example
 * ```ts
 * String(offsetCurve(readWKT("LINESTRING (0 0, 10 0, 10 10)"), 2)); // => "LINESTRING (0 2, 8 2, 8 10)"
 * ```
 */
export function offsetCurve(line: Geometry, distance: number, options?: BufferOptions): LineString | MultiLineString {
  refuseMetric(options, "offsetCurve");
  const style: BufferStyle = { ...styleOf(options), cap: "round", singleSided: false };
  const { layout, srid } = checkComputable(line, "line");
  const size = Math.abs(checkDistance(distance));
  checkArcsFit(line, size, style);
  const pieces = singlePartsOf(line).flatMap((part) => {
    if (part.isEmpty) return [];
    if (part.type === "Point") throw new GeometryError("WRONG_TYPE", "a point has no sides to offset from");
    return part[PARTS].flatMap((path): SinglePart[] => {
      const whole = new LineString(path, srid);
      if (whole.length === 0) return [];
      // A distance that rounding would swallow has no outline to follow.
      const { minX, minY, maxX, maxY } = whole.envelope;
      const largest = Math.max(-minX, -minY, maxX, maxY);
      const roundingError = (largest * Number.EPSILON) / 2;
      if (size <= roundingError) return [whole];
      const base = baseCurveOfLine(path, distance > 0);
      const area = sweptArea(base, size, style, { layout, srid });
      curveArena.reset();
      const side = new RawCurve(size, style).side(base, false);
      const raw = new LineString(adoptOrdinates((base.isClosed ? side.close() : side).ordinates.slice(), layout), srid);
      const tolerance = Math.min(size / 2, DRIFT * largest + STRAIGHTENING * size);
      return stretchesOnOutline(base.backwards ? raw.reverse() : raw, area, distance, tolerance);
    });
  });
  return narrowest(pieces, layout, srid, 1) as LineString | MultiLineString;
}
