// Checking and taking apart a geometry of any type.
import { badArgument } from "../errors/checks.js";
import { GeometryError } from "../errors/geometry-error.js";
import { BaseGeometry, PARTS, SUMMARY } from "./base-geometry.js";
import { Collection, type Geometry } from "./collection.js";
import type { LinearRing, LineString } from "./curve.js";
import type { GeometryType } from "./geometry-type.js";
import type { Point } from "./point.js";
import type { Polygon } from "./polygon.js";
import { LENGTH, NAN_POINTS } from "./summary.js";

/** The class that has the given `type`. */
export type GeometryOf<T extends GeometryType> = Extract<Geometry, { type: T }>;

/** A geometry that is not a collection. */
export type SinglePart = Point | LineString | LinearRing | Polygon;

/** Beyond this, squared distances overflow. */
const LARGEST_ORDINATE = 1e150;

/** Whether a value is a Planimeter geometry. */
export function isGeometry(value: unknown): value is Geometry {
  return value instanceof BaseGeometry;
}

/** What to do with the two things that are most often taken for a geometry. */
function adviceFor(value: unknown): string {
  const { geometry, coordinates } = Object(value);
  if (isGeometry(geometry)) return ": pass the feature's geometry";
  return geometry || coordinates ? ": readGeometry converts GeoJSON" : "";
}

export function checkGeometry(value: unknown, name = "geometry"): Geometry {
  if (isGeometry(value)) return value;
  throw badArgument(name, "a Planimeter geometry", value, adviceFor(value));
}

/** Whether a number is finite and small enough to compute with. */
export function isComputable(ordinate: number): boolean {
  return Math.abs(ordinate) <= LARGEST_ORDINATE;
}

/** A geometry whose every X and Y is finite and small enough to compute with. */
export function checkComputable(value: unknown, name = "geometry"): Geometry {
  const geometry = checkGeometry(value, name);
  return hasComputableOrdinates(geometry) ? geometry : checkVertices(geometry, name, isComputable);
}

/** As `checkComputable`, for one of a long list: its name is put together only if it is at fault. */
export function checkComputableItem(value: unknown, name: string, position: number): Geometry {
  return isGeometry(value) && hasComputableOrdinates(value) ? value : checkComputable(value, `${name} ${position}`);
}

/** A geometry whose every X and Y is finite, which is all that exact predicates need. */
export function checkFiniteGeometry(value: unknown, name = "geometry"): Geometry {
  const geometry = checkGeometry(value, name);
  return hasComputableOrdinates(geometry) ? geometry : checkVertices(geometry, name, Number.isFinite);
}

export function hasFiniteOrdinates(geometry: Geometry): boolean {
  return hasComputableOrdinates(geometry) || geometry.toCoordinates().every((vertex) => vertex.isValid);
}

function checkVertices(geometry: Geometry, name: string, accepts: (ordinate: number) => boolean): Geometry {
  const vertices = geometry.toCoordinates();
  const index = vertices.findIndex(({ x, y }) => !accepts(x) || !accepts(y));
  if (index < 0) return geometry;
  const where = `vertex ${index} of ${name} is ${vertices[index]}`;
  if (!vertices[index].isValid) throw new GeometryError("NON_FINITE", `${where}, but X and Y must be finite`);
  throw new GeometryError("LIMIT_EXCEEDED", `${where}, but X and Y must be within ±${LARGEST_ORDINATE}`);
}

function hasComputableOrdinates(geometry: Geometry): boolean {
  if (geometry.type === "Point") return (isComputable(geometry.x) && isComputable(geometry.y)) || geometry.isEmpty;
  const summary = geometry[SUMMARY];
  const isAboveLeast = summary[0] >= -LARGEST_ORDINATE && summary[1] >= -LARGEST_ORDINATE;
  const isBelowMost = summary[2] <= LARGEST_ORDINATE && summary[3] <= LARGEST_ORDINATE;
  return isAboveLeast && isBelowMost && summary[LENGTH] < Infinity && summary[NAN_POINTS] === 0;
}

/** The points, lines and polygons at any depth, in order, empty ones included. */
export function singlePartsOf(geometry: Geometry): SinglePart[] {
  return geometry instanceof Collection ? addSingleParts(geometry, []) : [geometry];
}

function addSingleParts(geometry: Geometry, parts: SinglePart[]): SinglePart[] {
  if (geometry instanceof Collection) for (const member of geometry[PARTS]) addSingleParts(member, parts);
  else parts.push(geometry);
  return parts;
}
