// What the steps of a buffer on a curved surface share, and how its error of 0.1% of the distance is spent: up to 0.068% on
// the chords of arcs, 0.01% on the scale of a local plane, and 0.015% on drawing curved edges straight.
import { type Geometry, GeometryError, type Polygon } from "@planimeter/core";
import type { Charts, LocalPlane } from "@planimeter/core/internal";
import { type BufferOptions, type BufferStyle, DEFAULT_STYLE, styleOf } from "../buffer/style.js";
import type { Frame } from "../engine/arrangement.js";
import { validParts } from "../overlay/operands.js";

/** At a distance r from its centre, a local plane is out by at most (r / R)² / 6. In metres. */
const LONGEST_REACH = 150_000;
/** A plane also turns a right angle, by r·d / 3R² at a distance d. This is the most that r·d may be, in square metres. */
const SQUARE_REACH = 5e10;
/** Beyond this many metres, so many planes would be needed that only round styles are drawn. */
const FURTHEST_SQUARE = 5e6;
/** How far an edge may be from the curve that it stands for, as a share of the distance. */
const EDGE_TOLERANCE = 1e-4;
/** In metres. Finer would put a vertex every few metres round the Earth. */
const LEAST_TOLERANCE = 1e-4;
/** In metres, for a distance of 0. */
const REPAIR_TOLERANCE = 0.01;
/** Two drawings of one edge are surely nearer to each other than this many tolerances. */
const CLEARANCE = 4;

const SURFACE_STYLE: BufferStyle = { ...DEFAULT_STYLE, quadrantSegments: 32, dentTolerance: 2e-4 };

export interface Job {
  charts: Charts;
  style: BufferStyle;
  frame: Frame;
  /** The size of the distance. */
  size: number;
  tolerance: number;
  /** A margin by which one drawing surely covers another, or stays clear of it. */
  clearance: number;
}

export function surfaceStyleOf(options: BufferOptions | undefined): BufferStyle {
  return styleOf(options, SURFACE_STYLE);
}

export function jobOf({ layout, srid }: Geometry, size: number, style: BufferStyle, charts: Charts): Job {
  const tolerance = size === 0 ? REPAIR_TOLERANCE : Math.max(EDGE_TOLERANCE * size, LEAST_TOLERANCE);
  const clearance = Math.min(CLEARANCE * tolerance, size / CLEARANCE);
  return { charts, style, frame: { layout, srid, isOneOutline: true }, size, tolerance, clearance };
}

export function isRound({ join, cap, singleSided }: BufferStyle): boolean {
  return join === "round" && cap === "round" && !singleSided;
}

/** How far from the centre of a plane the input may be. */
export function reachOf({ size, style }: Job): number {
  return isRound(style) ? LONGEST_REACH : Math.min(LONGEST_REACH, SQUARE_REACH / size);
}

export function checkDrawableInStretches({ size, style }: Job): void {
  if (isRound(style) || size <= FURTHEST_SQUARE) return;
  const message = `beyond ${FURTHEST_SQUARE / 1000} km, a line or polygon has no offset curve, and only a round buffer`;
  throw new GeometryError("LIMIT_EXCEEDED", message);
}

export function planeFor(geometry: Geometry, { charts, size, style }: Job): LocalPlane {
  return charts.planeAbout(geometry, size * Math.max(Math.SQRT2, style.join === "mitre" ? style.mitreLimit : 1));
}

export function validPolygons(geometry: Geometry): Polygon[] {
  return validParts(geometry).filter((part) => part.type === "Polygon");
}
