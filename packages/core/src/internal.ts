// What Planimeter's own packages share. None of it is public, and any release may change it.
export { narrowest } from "./construct/collect.js";
export { orientPolygons } from "./construct/factory.js";
export * from "./errors/checks.js";
export { located } from "./errors/geometry-error.js";
export { checkOperands, segmentAt, vertexInside } from "./measure/distance.js";
export { locationCodeOf } from "./measure/locate.js";
export { INDEX, PARTS, REBUILD, type Role, SUMMARY } from "./model/base-geometry.js";
export { conform } from "./model/collection.js";
export { checkRing } from "./model/curve.js";
export {
  checkComputable,
  checkFiniteGeometry,
  checkGeometry,
  hasFiniteOrdinates,
  isComputable,
  type SinglePart,
  singlePartsOf,
} from "./model/geometries.js";
export { GEOMETRY_TYPES, MAX_NESTING, TYPES_BY_CODE } from "./model/geometry-type.js";
export { pointAt } from "./model/point.js";
export { ringsOf } from "./model/polygon.js";
export { isClosedSequence, sequenceOrientation } from "./model/sequence-order.js";
export { sequencePositions } from "./model/sequence-text.js";
export { checkSRID, commonSRID } from "./model/srid.js";
export * from "./numeric/boxes.js";
export * from "./numeric/crossing.js";
export * from "./numeric/exact.js";
export * from "./numeric/heap.js";
export * from "./numeric/number-text.js";
export * from "./numeric/order.js";
export * from "./numeric/orientation.js";
export { ringOrientation } from "./numeric/ring-orientation.js";
export * from "./numeric/rounding-error.js";
export * from "./numeric/segments.js";
export * from "./numeric/sorted.js";
export * from "./primitives/along.js";
export { toCoordinate, toFiniteCoordinate } from "./primitives/coordinate.js";
export { checkPattern, crossesPattern, matrixOf, overlapsPattern } from "./primitives/intersection-matrix.js";
export * from "./primitives/layout.js";
export * from "./primitives/ordinates.js";
export { checkPrecisionModel, reciprocal } from "./primitives/precision-model.js";
export {
  adoptOrdinates,
  buildSequence,
  convertSequence,
  coordinateAt,
  emptySequence,
  ordinatesOf,
  store,
} from "./primitives/sequence.js";
export * from "./search/geometry-index.js";
export * from "./search/nearest.js";
export * from "./search/overlaps.js";
export * from "./search/point-location.js";
export { segmentToTheWest } from "./search/ray-shooting.js";
export * from "./search/rays.js";
export * from "./search/scan.js";
export { boxTree, SegmentTree, treeByteLength } from "./search/segment-tree.js";
export { Spare } from "./search/spare.js";
