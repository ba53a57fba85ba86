import { type Geometry, Polygon } from "@planimeter/core";
import {
  badArgument,
  checkBoolean,
  checkComputable,
  checkNumber,
  checkOptions,
  refuseMetric,
} from "@planimeter/core/internal";
import { constrainTo } from "../mesh/cover.js";
import { delaunayMesh } from "../mesh/delaunay.js";
import { sitesOf } from "../mesh/sites.js";
import { convexHull } from "../shape/convex-hull.js";
import { Arena } from "../support/arena.js";
import { Erosion } from "./erosion.js";

/** Options of {@link concaveHull}. */
export interface ConcaveHullOptions {
  /**
   * From 0, for the tightest hull, to 1, for the convex one. It sets how wide a gap the outline may span, as a share of
   * the way from the shortest to the longest edge of the triangles between the vertices.
   */
  ratio: number;
  /** Whether a gap inside the hull becomes a hole. False by default. */
  allowHoles?: boolean;
}

/** Holds one mesh, which calls none of the user's code: never live across a callback. */
const arena = /* @__PURE__ */ new Arena();

/**
 * One valid polygon that covers a geometry and follows its bays. It is made of the input's own vertices, and its shell
 * runs counter-clockwise. With no area to hold, it is the convex hull.
 *
 * @example
 * ```ts
 * concaveHull(readWKT("MULTIPOINT (0 0, 6 0, 5 4, 1 4, 3 2)"), { ratio: 0.9 }).area; // => 14
 * ```
 */
export function concaveHull(geometry: Geometry, options: ConcaveHullOptions): Geometry {
  refuseMetric(options, "concaveHull");
  const { layout, srid } = checkComputable(geometry);
  const { ratio: given, allowHoles = false } = checkOptions(options);
  const ratio = checkNumber(given, "ratio");
  if (ratio < 0 || ratio > 1) throw badArgument("ratio", "from 0 to 1", ratio);
  checkBoolean(allowHoles, "allowHoles");

  const mesh = delaunayMesh(sitesOf(geometry, arena.reset()), arena);
  if (!mesh) return convexHull(geometry);
  const cover = geometry.dimension > 0 ? constrainTo(geometry, mesh, arena) : undefined;
  const erosion = new Erosion(mesh, cover, ratio, arena);
  erosion.openBays();
  if (allowHoles) erosion.openHoles();
  return new Polygon(
    erosion.outlines().map((vertices) => mesh.sites.ring(vertices)),
    layout,
    srid,
  );
}
