// What Planimeter's own packages share. None of it is public, and any release may change it.

export { narrowest } from "./construct/collect.js";
export { orientPolygons } from "./construct/factory.js";
export {
  badArgument,
  checkBoolean,
  checkFinite,
  checkFunction,
  checkIndex,
  checkInteger,
  checkList,
  checkMappableOptions,
  checkNonNegative,
  checkNumber,
  checkNumbers,
  checkOneOf,
  checkOptions,
  checkOrdinate,
  checkPositive,
  describe,
  isIterable,
} from "./errors/checks.js";
export { located } from "./errors/geometry-error.js";
export { refuseMetric } from "./errors/metric-option.js";
export type { Charts, Gauge, LocalPlane } from "./measure/charts.js";
export { checkOperands, segmentAt, vertexInside } from "./measure/distance.js";
export { locationCodeOf } from "./measure/locate.js";
export {
  builtInMetric,
  type Lineal,
  type Metric,
  type MetricOptions,
  metricOption,
  type SegmentSearch,
  surfaceOption,
} from "./measure/metric.js";
export type { NearSearch } from "./measure/surface.js";
export { DEFER, INDEX, PARTS, REBUILD, SUMMARY, sequencesOf } from "./model/base-geometry.js";
export { checkRing } from "./model/curve.js";
export {
  checkComputable,
  checkComputableItem,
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
export { sequenceOrientation } from "./model/sequence-order.js";
export { sequencePositions } from "./model/sequence-text.js";
export { checkBySpread, spreadOf } from "./model/spread.js";
export { checkSRID, commonSRID } from "./model/srid.js";
export { signChange } from "./numeric/bisection.js";
export { boxCovers, boxesMeet, boxHolds, gap } from "./numeric/boxes.js";
export { crossingPoint, homogeneousCrossing } from "./numeric/crossing.js";
export { bisectorAt, Circumcentre } from "./numeric/equidistant.js";
export { powerOfTwo, signOf, toIntegers } from "./numeric/exact.js";
export { MinHeap } from "./numeric/heap.js";
export { inCircle } from "./numeric/in-circle.js";
export { numberText } from "./numeric/number-text.js";
export { compareNumbers } from "./numeric/order.js";
export { compareRays, orient } from "./numeric/orientation.js";
export { ringOrientation } from "./numeric/ring-orientation.js";
export { productError, sumError } from "./numeric/rounding-error.js";
export {
  hypot,
  inBox,
  lerp,
  nearestFraction,
  ON_SEGMENT,
  onSegment,
  rayCrossing,
  segmentDistanceSquared,
  segmentsMeet,
  spansMeet,
} from "./numeric/segments.js";
export { firstAtLeast, lastAtMost, sortNumbers } from "./numeric/sorted.js";
export { compassBearing, interpolate, offsetPoint } from "./primitives/along.js";
export { toCoordinate, toFiniteCoordinate } from "./primitives/coordinate.js";
export { checkPattern, crossesPattern, matrixOf, overlapsPattern } from "./primitives/intersection-matrix.js";
export { checkLayout, hasM, hasZ, layoutOfCount, layoutWith, strideOf, widerLayout } from "./primitives/layout.js";
export { allocateOrdinates, copyOrdinates, LONGEST_PLAIN, type Ordinates } from "./primitives/ordinates.js";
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
export { checkTextEstimate, checkTextLength, MOST_SURE_TO_FIT, SAFE_LENGTH } from "./primitives/too-large.js";
export { flatten, GeometryIndex, hasInsideOnLeft, indexOf, pathsOf, vertexOf } from "./search/geometry-index.js";
export { LEAST_GAP, type RunVisitor, visitNear } from "./search/nearest.js";
export {
  countPathsIn,
  forEachRunIn,
  type PairLimits,
  type PairVisitor,
  somePair,
  somePairWithin,
} from "./search/overlaps.js";
export {
  BOUNDARY,
  EXTERIOR,
  endsAt,
  forEachSegmentAt,
  INTERIOR,
  isInsideSomePolygon,
  type LocationCode,
  ringsAt,
} from "./search/point-location.js";
export { segmentToTheWest } from "./search/ray-shooting.js";
export { addRays, compareRayDirections, type Ray, sectorDepths } from "./search/rays.js";
export { isSmall, scanHolds, scanLocation } from "./search/scan.js";
export { scanMeets, segmentsInBox } from "./search/scan-pairs.js";
export { boxTree, SegmentTree, treeByteLength } from "./search/segment-tree.js";
export { Spare } from "./search/spare.js";
