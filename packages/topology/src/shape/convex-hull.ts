import {
  type Coordinate,
  type CoordinateSequence,
  type Geometry,
  geometryCollection,
  LineString,
  lineString,
  Polygon,
  point,
  polygon,
} from "@planimeter/core";
import {
  adoptOrdinates,
  allocateOrdinates,
  checkFiniteGeometry,
  checkGeometry,
  ordinatesOf,
  PARTS,
  pointAt,
  refuseMetric,
  singlePartsOf,
  spreadOf,
  strideOf,
} from "@planimeter/core/internal";
import { Workspace } from "../support/workspace.js";
import { hullOffsets } from "./quickhull.js";

/** Holds the vertices for one hull, which calls none of the user's code: never live across a callback. */
const workspace = /* @__PURE__ */ new Workspace();

/**
 * The smallest convex shape that holds a geometry, decided exactly: a counter-clockwise Polygon of the input's own
 * vertices, or a LineString or Point if there is no area. An empty geometry gives an empty GeometryCollection.
 *
 * @example
 * ```ts
 * String(convexHull(readWKT("MULTIPOINT (0 0, 4 0, 1 1, 2 0, 0 4)"))); // => "POLYGON ((0 0, 4 0, 0 4, 0 0))"
 * ```
 */
export function convexHull(geometry: Geometry): Geometry;
export function convexHull(geometry: Geometry, options?: unknown): Geometry {
  refuseMetric(options, "convexHull");
  const { layout, srid } = checkGeometry(geometry);
  if (!Number.isFinite(spreadOf(geometry))) checkFiniteGeometry(geometry);
  const outline = hullOutline(geometry);
  if (outline.size > 2) return new Polygon([outline], layout, srid);
  if (outline.size === 2) return new LineString(outline, srid);
  return outline.size === 1 ? pointAt(outline.get(0), layout, srid) : geometryCollection([], { layout, srid });
}

/** The narrowest shape with these corners, in the layout and SRID given. */
export function shapeOfCorners(
  corners: readonly Coordinate[],
  { layout, srid }: Pick<Geometry, "layout" | "srid">,
): Geometry {
  const options = { layout, srid };
  if (corners.length < 2) return corners.length === 0 ? geometryCollection([], options) : point(corners[0], options);
  return corners.length === 2 ? lineString(corners, options) : polygon([[...corners, corners[0]]], options);
}

/** Counter-clockwise from the least. None is in line with its neighbours. */
export function hullCorners(geometry: Geometry): Coordinate[] {
  const corners = [...hullOutline(geometry)];
  return corners.length > 2 ? corners.slice(0, -1) : corners;
}

/** The corners of the hull, with the first again at the end if there are more than two. */
function hullOutline(geometry: Geometry): CoordinateSequence {
  const { layout, numPoints } = geometry;
  const stride = strideOf(layout);
  workspace.reset();
  const vertices = workspace.doubles(numPoints * stride);
  copyVertices(geometry, vertices);
  const corners = hullOffsets(vertices, numPoints, stride, workspace.ints(numPoints));
  if (corners.length > 2) corners.push(corners[0]);
  const outline = allocateOrdinates(corners.length * stride);
  for (let i = 0; i < corners.length; i++)
    for (let k = 0; k < stride; k++) outline[i * stride + k] = vertices[corners[i] + k];
  return adoptOrdinates(outline, layout);
}

function copyVertices(geometry: Geometry, target: Float64Array): void {
  let at = 0;
  for (const part of singlePartsOf(geometry)) {
    for (const sequence of part[PARTS]) {
      const ordinates = ordinatesOf(sequence);
      // A call of `set` costs more than a loop over a plain array, which is short.
      if (ordinates instanceof Float64Array) target.set(ordinates, at);
      else for (let i = 0; i < ordinates.length; i++) target[at + i] = ordinates[i];
      at += ordinates.length;
    }
  }
}
