import { type Coordinate, type Geometry, GeometryCollection, lineString } from "@planimeter/core";
import {
  checkFiniteGeometry,
  checkPositive,
  narrowest,
  PARTS,
  refuseMetric,
  type SinglePart,
} from "@planimeter/core/internal";
import { Arrangement } from "../engine/arrangement.js";
import { inputPathsOf } from "../engine/linework.js";
import { gridOf, snapped } from "../engine/snap-rounding.js";
import { haveSameZM } from "../support/values.js";
import { validParts } from "./operands.js";

/**
 * The geometry with X and Y on multiples of `gridSize`, and valid. Polygons are snap-rounded, and what collapses is
 * dropped. Lines and points are rounded vertex by vertex, and a line that is left with no length is dropped.
 *
 * @example
 * ```ts
 * String(reducePrecision(readWKT("LINESTRING (0.04 0, 0.01 0, 1.26 1)"), 0.1)); // => "LINESTRING (0 0, 1.3 1)"
 * ```
 */
export function reducePrecision(geometry: Geometry, gridSize: number): Geometry;
export function reducePrecision(geometry: Geometry, gridSize: number, options?: unknown): Geometry {
  refuseMetric(options, "reducePrecision");
  const grid = gridOf(checkPositive(gridSize, "gridSize"));
  const { layout, srid, dimension } = checkFiniteGeometry(geometry);
  if (geometry.type === "GeometryCollection") {
    return new GeometryCollection(
      geometry[PARTS].map((member) => reducePrecision(member, gridSize)),
      layout,
      srid,
    );
  }
  const parts = validParts(geometry).filter((part) => part.dimension === dimension);
  if (dimension === 2)
    return narrowest(
      new Arrangement(inputPathsOf(parts, 0), { layout, srid, grid }).polygons((winding) => winding > 0),
      layout,
      srid,
      2,
    );
  const rounded = parts.flatMap((part): SinglePart[] => {
    const moved = part.mapCoordinates(({ x, y }) => [snapped(grid, x), snapped(grid, y)]);
    if (dimension === 0) return [moved];
    return moved.length > 0 ? [lineString(arrivalsAndDepartures(moved.toCoordinates()), { layout, srid })] : [];
  });
  return narrowest(rounded, layout, srid, dimension);
}

/** Of each run of vertices at one position: the first, and the last too if it has another Z or M. */
function arrivalsAndDepartures(vertices: readonly Coordinate[]): Coordinate[] {
  const kept: Coordinate[] = [];
  for (const [i, vertex] of vertices.entries()) {
    const last = kept.at(-1);
    const isLeaving = !vertices[i + 1]?.equals2D(vertex);
    if (!last?.equals2D(vertex) || (isLeaving && !haveSameZM(last, vertex))) kept.push(vertex);
  }
  return kept;
}
