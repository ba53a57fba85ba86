import { type CoordinateSequence, type Geometry, GeometryError } from "@planimeter/core";
import { PARTS, singlePartsOf } from "@planimeter/core/internal";
import { baseCurveOf } from "./base-curve.js";
import { type BufferStyle, DEFAULT_STYLE } from "./style.js";

/** The engine takes about a hundred bytes for each, so more would take several gigabytes. */
const MOST_ARC_VERTICES = 5e7;

/** Refuses arcs so fine that they could not be held. The default ones keep in proportion to the input, however large. */
export function checkArcsFit(geometry: Geometry, distance: number, style: BufferStyle): void {
  const { quadrantSegments, join, cap, singleSided } = style;
  if (quadrantSegments <= DEFAULT_STYLE.quadrantSegments || distance === 0) return;
  if (4 * quadrantSegments * geometry.numPoints <= MOST_ARC_VERTICES) return;
  let angle = 0;
  for (const part of singlePartsOf(geometry)) {
    if (part.isEmpty || (distance < 0 && part.dimension < (singleSided ? 1 : 2))) continue;
    if (part.dimension < 2 && cap === "round") angle += 2 * Math.PI;
    if (part.type !== "Point" && join === "round") for (const path of part[PARTS]) angle += turningOf(path);
  }
  if ((2 * angle * quadrantSegments) / Math.PI <= MOST_ARC_VERTICES) return;
  const message = `a quadrantSegments of ${quadrantSegments} would make more than ${MOST_ARC_VERTICES} vertices`;
  throw new GeometryError("LIMIT_EXCEEDED", message);
}

/** The sum of the angles through which a path turns, either way. */
function turningOf(path: CoordinateSequence): number {
  const { ordinates: xy, offsets, isClosed } = baseCurveOf(path, false);
  const headings = offsets
    .slice(1)
    .map((to, i) => Math.atan2(xy[to + 1] - xy[offsets[i] + 1], xy[to] - xy[offsets[i]]));
  if (isClosed) headings.push(headings[0]);
  return headings.slice(1).reduce((sum, heading, i) => sum + Math.acos(Math.cos(heading - headings[i])), 0);
}
