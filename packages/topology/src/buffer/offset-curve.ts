import { type Geometry, GeometryError, LineString, type MultiLineString } from "@planimeter/core";
import { checkComputable, narrowest, PARTS, type SinglePart, singlePartsOf } from "@planimeter/core/internal";
import { Arrangement } from "../engine/arrangement.js";
import type { InputPath } from "../engine/linework.js";
import { lineMerge } from "../overlay/networks.js";
import { checkDistance } from "./buffer.js";
import { curveAsRing, lineCurves, sidesOf } from "./parts.js";
import { curveArena, RawCurve } from "./raw-curve.js";
import { type BufferOptions, type BufferStyle, styleOf } from "./style.js";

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
  const style: BufferStyle = { ...styleOf(options), cap: "round", singleSided: false };
  const { layout, srid } = checkComputable(line, "line");
  const frame = { layout, srid };
  const size = Math.abs(checkDistance(distance));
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
      curveArena.reset();
      const sides = sidesOf(path, size, style);
      const base = sides[distance > 0 ? 1 : 0];
      const side = new RawCurve(size, style).side(base);
      const wanted: InputPath = { ...curveAsRing(base.isClosed ? side.close() : side, frame, 0), operand: 1 };
      const rings = lineCurves(sides, size, style).map((curve) => curveAsRing(curve, frame, 1));
      const found = new Arrangement([wanted, ...rings], frame).linesOnOutline();
      const merged = lineMerge(distance > 0 ? found.map((piece) => piece.reverse()).reverse() : found);
      return singlePartsOf(merged).filter((piece) => !piece.isEmpty);
    });
  });
  return narrowest(pieces, layout, srid, 1) as LineString | MultiLineString;
}
