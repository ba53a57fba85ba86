/**
 * Predicates, validity, overlay, buffer, simplification and hulls.
 *
 * @module topology
 */

export { buffer } from "./buffer/buffer.js";
export { offsetCurve } from "./buffer/offset-curve.js";
export type { BufferOptions } from "./buffer/style.js";
export { type CleanCoverageOptions, cleanCoverage } from "./coverage/clean.js";
export { simplifyCoverage } from "./coverage/simplify.js";
export { type ValidateCoverageOptions, validateCoverage } from "./coverage/validate.js";
export { clip } from "./cut/clip.js";
export { nodeLines } from "./cut/node-lines.js";
export { sharedPaths } from "./cut/shared-paths.js";
export { snap } from "./cut/snap.js";
export { split } from "./cut/split.js";
export { subdivide } from "./cut/subdivide.js";
export { makeValid } from "./overlay/make-valid.js";
export { lineMerge, type PolygonizeOptions, polygonize } from "./overlay/networks.js";
export type { OverlayOptions } from "./overlay/operands.js";
export { difference, intersection, symmetricDifference, union, unionAll } from "./overlay/overlay.js";
export { reducePrecision } from "./overlay/reduce-precision.js";
export { type JoinPredicate, type SpatialJoinOptions, spatialJoin } from "./relate/join.js";
export {
  contains,
  coveredBy,
  covers,
  crosses,
  disjoint,
  equalsTopologically,
  intersects,
  overlaps,
  relate,
  touches,
  within,
} from "./relate/predicates.js";
export { type EmptyCircleOptions, largestEmptyCircle, maximumInscribedCircle } from "./shape/circles.js";
export { minimumClearance, minimumClearanceLine } from "./shape/clearance.js";
export { convexHull } from "./shape/convex-hull.js";
export { densify } from "./shape/densify.js";
export { type Circle, minimumBoundingCircle, minimumRotatedRectangle } from "./shape/enclosing.js";
export { interiorPoint } from "./shape/interior-point.js";
export { minimumWidth } from "./shape/width.js";
export { type SimplifyOptions, simplify } from "./simplify/simplify.js";
export { type ConcaveHullOptions, concaveHull } from "./triangles/concave-hull.js";
export { delaunayTriangles, triangulate } from "./triangles/triangles.js";
export type { ValidityCode, ValidityProblem } from "./validity/problem.js";
export { isRing, isSimple } from "./validity/simple.js";
export { isValid, validate } from "./validity/validate.js";
export { type VoronoiOptions, voronoiPolygons } from "./voronoi/voronoi.js";
