import { type Geometry, GeometryCollection, GeometryError, Polygon } from "@planimeter/core";
import { checkComputable, DEFER, refuseMetric, singlePartsOf } from "@planimeter/core/internal";
import { constrainTo } from "../mesh/cover.js";
import { delaunayMesh } from "../mesh/delaunay.js";
import { isGhostly, type Mesh } from "../mesh/mesh.js";
import { Sites, sitesOf } from "../mesh/sites.js";
import { validParts } from "../overlay/operands.js";
import { Arena } from "../support/arena.js";

/** Holds one mesh, which calls none of the user's code: never live across a callback. */
const arena = /* @__PURE__ */ new Arena();

/**
 * The triangles between a geometry's vertices that have no vertex inside their circumcircles, decided exactly. They
 * run counter-clockwise and fill the convex hull. Where vertices are in one place, the first gives the Z and M.
 *
 * @example
 * ```ts
 * delaunayTriangles(readWKT("MULTIPOINT (0 0, 4 0, 4 4, 0 4, 2 1)")).numGeometries; // => 4
 * ```
 */
export function delaunayTriangles(geometry: Geometry): GeometryCollection;
export function delaunayTriangles(geometry: Geometry, options?: unknown): GeometryCollection {
  refuseMetric(options, "delaunayTriangles");
  const { layout, srid } = checkComputable(geometry);
  const mesh = delaunayMesh(sitesOf(geometry, arena.reset()), arena);
  if (!mesh) return new GeometryCollection([], layout, srid);
  const corners = cornersOf(mesh, (triangle) => !isGhostly(mesh, triangle));
  // The result outlives the arena, so it gets copies.
  return deferredPolygons(new Sites(mesh.sites.ordinates.slice(), layout), corners.slice(), srid);
}

/**
 * Cuts each polygon into counter-clockwise triangles between its own vertices, as nearly Delaunay as its rings allow.
 * An invalid polygon is repaired first, as by {@link makeValid}.
 *
 * @example
 * ```ts
 * const triangles = triangulate(readWKT("POLYGON ((0 0, 4 0, 4 1, 1 1, 1 4, 0 4, 0 0))"));
 * [triangles.numGeometries, triangles.area]; // => [4, 7]
 * ```
 */
export function triangulate(polygons: Geometry): GeometryCollection;
export function triangulate(polygons: Geometry, options?: unknown): GeometryCollection {
  refuseMetric(options, "triangulate");
  const { layout, srid } = checkComputable(polygons);
  const stray = singlePartsOf(polygons).find((part) => part.type !== "Polygon" && !part.isEmpty);
  if (stray) {
    const message = `triangulate takes polygons, found a ${stray.type}: for points and lines, use Delaunay triangles`;
    throw new GeometryError("WRONG_TYPE", message);
  }
  const triangles = validParts(polygons).flatMap((part) => {
    const mesh = part.type === "Polygon" && delaunayMesh(sitesOf(part, arena.reset()), arena);
    return mesh ? polygonsOf(mesh.sites, cornersOf(mesh, constrainTo(part, mesh, arena).isCovered), srid) : [];
  });
  return new GeometryCollection(triangles, layout, srid);
}

/** The three sites of each triangle that is wanted. */
function cornersOf({ origins }: Mesh, isWanted: (triangle: number) => boolean): Int32Array {
  const corners = arena.ints(origins.length);
  let count = 0;
  for (let triangle = 0; triangle < origins.length; triangle += 3) {
    if (!isWanted(triangle)) continue;
    for (let edge = triangle; edge < triangle + 3; edge++) corners[count++] = origins[edge];
  }
  return corners.subarray(0, count);
}

/** Making the polygons takes longer than finding the triangles, so it waits until one is needed. */
function deferredPolygons(sites: Sites, corners: Int32Array, srid: number): GeometryCollection {
  const members = { length: corners.length / 3, make: (): Polygon[] => polygonsOf(sites, corners, srid) };
  return new GeometryCollection([], sites.layout, srid)[DEFER](members);
}

function polygonsOf(sites: Sites, corners: Int32Array, srid: number): Polygon[] {
  const polygons = new Array<Polygon>(corners.length / 3);
  for (let i = 0; i < polygons.length; i++) {
    const ring = sites.triangle(corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]);
    polygons[i] = new Polygon([ring], sites.layout, srid);
  }
  return polygons;
}
