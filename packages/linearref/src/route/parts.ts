import { type CoordinateSequence, type Geometry, GeometryError } from "@planimeter/core";
import { checkGeometry, PARTS } from "@planimeter/core/internal";
import type { Lineal } from "../metric.js";

export function checkLineal(line: Geometry): Lineal {
  const { type } = checkGeometry(line, "line");
  if (type === "LineString" || type === "LinearRing" || type === "MultiLineString") return line as Lineal;
  throw new GeometryError("WRONG_TYPE", `expected a LineString, LinearRing or MultiLineString, found a ${type}`);
}

export function componentOf(line: Lineal, index: number): CoordinateSequence {
  return line.type === "MultiLineString" ? line[PARTS][index].sequence : line.sequence;
}

export function emptyLineError(): GeometryError {
  return new GeometryError("EMPTY_GEOMETRY", "the line is empty, so there is no point on it");
}
