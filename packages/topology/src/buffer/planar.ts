// Buffers and offset curves in the plane, of input that has been checked.
import { type Geometry, LineString, type MultiPolygon, type Polygon } from "@planimeter/core";
import {
  adoptOrdinates,
  copyOrdinates,
  narrowest,
  PARTS,
  type SinglePart,
  singlePartsOf,
} from "@planimeter/core/internal";
import type { Frame } from "../engine/arrangement.js";
import { inputPathsOf } from "../engine/linework.js";
import { areaByWalking } from "../engine/ring-walk.js";
import { dissolve } from "../overlay/dissolve.js";
import { validParts } from "../overlay/operands.js";
import { baseCurveOfLine } from "./base-curve.js";
import { isTooSmall, shapeAround } from "./circle.js";
import { DRIFT } from "./edges.js";
import { stretchesOnOutline } from "./on-outline.js";
import { bufferOfPart, sweptArea } from "./parts.js";
import { curveArena, RawCurve } from "./raw-curve.js";
import type { BufferStyle } from "./style.js";

/** How far a corner that is drawn as straight may be from its offsets, relative to the distance. */
const STRAIGHTENING = 1e-9;

export function planarBuffer(geometry: Geometry, distance: number, style: BufferStyle): Polygon | MultiPolygon {
  if (
    geometry.type === "Point" &&
    style.cap !== "flat" &&
    !geometry.isEmpty &&
    !isTooSmall(geometry, distance, style)
  ) {
    return shapeAround(geometry, distance, style);
  }
  return bufferOfAny(geometry, distance, style);
}

function bufferOfAny(geometry: Geometry, distance: number, style: BufferStyle): Polygon | MultiPolygon {
  const { layout, srid } = geometry;
  const frame = { layout, srid, isOneOutline: true };
  let parts = validParts(geometry);
  // Repair drops a spike, which has no area; but what is near the spike is still near the geometry.
  if (distance > 0 && geometry.dimension === 2 && parts[0] !== geometry)
    parts = [...parts, ...ringsOfRepaired(geometry, parts)];
  if (distance <= 0 && geometry.type === "GeometryCollection") {
    parts = [
      ...parts.filter((part) => part.type !== "Polygon"),
      ...dissolve(
        parts.filter((part) => part.type === "Polygon"),
        frame,
      ),
    ];
  }
  if (parts.length === 1)
    return narrowest(bufferOfPart(parts[0], distance, style, frame), layout, srid, 2) as Polygon | MultiPolygon;
  const areas = parts.flatMap((part) => bufferOfPart(part, distance, style, frame));
  const mayMeet = distance > 0 || (style.singleSided && parts.some((part) => part.dimension === 1));
  return narrowest(mayMeet ? united(areas, frame) : areas, layout, srid, 2) as Polygon | MultiPolygon;
}

/** The buffers of separate parts seldom touch without crossing. */
function united(areas: readonly Polygon[], frame: Frame): Polygon[] {
  return areaByWalking(inputPathsOf(areas, 0), frame, (winding) => winding > 0) ?? dissolve(areas, frame);
}

function ringsOfRepaired(geometry: Geometry, valid: readonly SinglePart[]): LineString[] {
  const kept = new Set(valid);
  const repaired = singlePartsOf(geometry).filter(
    (part): part is Polygon => part.type === "Polygon" && !kept.has(part),
  );
  return repaired
    .flatMap((polygon) => polygon[PARTS].map((ring) => new LineString(ring, geometry.srid)))
    .filter(({ length }) => length > 0);
}

export function planarOffset(line: LineString, distance: number, style: BufferStyle): LineString[] {
  const { sequence: path, layout, srid } = line;
  const size = Math.abs(distance);
  if (line.length === 0) return [];
  // A distance that rounding would swallow has no outline to follow.
  const { minX, minY, maxX, maxY } = line.envelope;
  const largest = Math.max(-minX, -minY, maxX, maxY);
  const roundingError = (largest * Number.EPSILON) / 2;
  if (size <= roundingError) return [new LineString(path, srid)];
  const base = baseCurveOfLine(path, distance > 0);
  const area = sweptArea(base, size, style, { layout, srid });
  curveArena.reset();
  const side = new RawCurve(size, style).side(base, false);
  const { ordinates } = base.isClosed ? side.close() : side;
  const raw = adoptOrdinates(copyOrdinates(ordinates, 0, ordinates.length), layout);
  const tolerance = Math.min(size / 2, DRIFT * largest + STRAIGHTENING * size);
  return stretchesOnOutline(new LineString(base.backwards ? raw.reverse() : raw, srid), area, distance, tolerance);
}
