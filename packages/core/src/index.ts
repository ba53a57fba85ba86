/**
 * The geometry model, its measures, distance and indexes.
 *
 * @module core
 */
export type { BuildOptions, PathLike } from "./construct/builders.js";
export {
  geometryCollection,
  linearRing,
  lineString,
  multiLineString,
  multiPoint,
  multiPolygon,
  point,
  polygon,
} from "./construct/builders.js";
export { collect } from "./construct/collect.js";
export {
  type ColumnOptions,
  type Columns,
  type IdColumn,
  lineStringsFromColumns,
  pointsFromColumns,
  polygonsFromColumns,
  type TypedColumns,
  toColumns,
} from "./construct/columns.js";
export { coordinateSequence } from "./construct/coordinate-sequence.js";
export { type FactoryOptions, GeometryFactory, type RingOrientation } from "./construct/factory.js";
export { OctagonalEnvelope } from "./construct/octagonal-envelope.js";
export { toGeometry } from "./construct/to-geometry.js";
export { type ErrorCode, GeometryError } from "./errors/geometry-error.js";
export { Grid } from "./grid/grid.js";
export type { GridCell, GridKind, GridOptions, GridSubsetOptions } from "./grid/options.js";
export { boundary } from "./measure/boundary.js";
export { centroid } from "./measure/centroid.js";
export { distance, isWithinDistance, nearestPoints } from "./measure/distance.js";
export { locate } from "./measure/locate.js";
export { frechetDistance, type HausdorffOptions, hausdorffDistance } from "./measure/similarity.js";
export { SpatialIndex } from "./measure/spatial-index.js";
export { BaseGeometry } from "./model/base-geometry.js";
export {
  type Collection,
  type Geometry,
  GeometryCollection,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
} from "./model/collection.js";
export { type Curve, LinearRing, LineString } from "./model/curve.js";
export type { GeoJSONByType, GeoJSONGeometry, Position } from "./model/geojson-types.js";
export { type GeometryOf, isGeometry } from "./model/geometries.js";
export type { Dimension, GeometryType } from "./model/geometry-type.js";
export { Point } from "./model/point.js";
export { Polygon } from "./model/polygon.js";
export { affine, rotate, scale, translate } from "./move/affine.js";
export { orientRings } from "./move/orient-rings.js";
export type { Orientation } from "./numeric/orientation.js";
export { type Axis, Coordinate, type CoordinateLike } from "./primitives/coordinate.js";
export {
  closeRing,
  compareCoordinates,
  isClosedRing,
  isCounterClockwise,
  removeRepeatedPoints,
} from "./primitives/coordinate-lists.js";
export { type BBox, Envelope, type EnvelopeSource, type ReadonlyEnvelope } from "./primitives/envelope.js";
export { IntersectionMatrix } from "./primitives/intersection-matrix.js";
export type { Layout } from "./primitives/layout.js";
export { LineSegment } from "./primitives/line-segment.js";
export type { Location } from "./primitives/location.js";
export { PrecisionModel } from "./primitives/precision-model.js";
export { CoordinateSequence } from "./primitives/sequence.js";
export { Triangle } from "./primitives/triangle.js";
