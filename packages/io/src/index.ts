/**
 * Readers and writers of geometry formats.
 *
 * @module io
 */
export type { BinaryFormat, TextFormat, WriteFeaturesOptions } from "./any/encoders.js";
export {
  type ReadFeaturesOptions,
  type ReadGeometryOptions,
  type ReadResult,
  readFeatures,
  readGeometry,
  tryReadGeometry,
} from "./any/read.js";
export type { SourceOptions } from "./any/source.js";
export { writeFeatures } from "./any/write.js";
export type { BinaryInput } from "./binary/bytes.js";
export type { Feature, FeatureLike } from "./common/feature.js";
export type { GPXDetails } from "./common/gpx-details.js";
export type { KMLDetails, KMLElements, KMLFolder } from "./common/kml-details.js";
export type { LossOptions } from "./common/losses.js";
export type { ReadOptions, Transform, WriteOptions } from "./common/options.js";
export { type ErrorFormat, type Format, ParseError, type ParsePosition } from "./common/parse-error.js";
export type { ParseOptions } from "./common/read-context.js";
export * from "./database/postgres.js";
export { type GeoJSONFeature, type GeoJSONFeatureCollection, toFeatureCollection } from "./geojson/collection.js";
export { GeoJSONReader, type GeoJSONReadOptions, readGeoJSON } from "./geojson/reader.js";
export { type GeoJSONWriteOptions, GeoJSONWriter, toGeoJSON, writeGeoJSON } from "./geojson/writer.js";
export * from "./georss/functions.js";
export * from "./gml/functions.js";
export * from "./gpx/functions.js";
export * from "./kml/functions.js";
export type { PolylineOptions } from "./polyline/format.js";
export { readPolyline } from "./polyline/reader.js";
export { writePolyline } from "./polyline/writer.js";
export type { ChunkSource } from "./stream/chunks.js";
export { type ReadStreamOptions, readFeatureStream, readGeometryStream, writeFeatureStream } from "./stream/streams.js";
export * from "./svg/writer.js";
export type { TWKBEnvelope } from "./twkb/parser.js";
export {
  readTWKB,
  readTWKBEnvelope,
  readTWKBIds,
  readTWKBSize,
  TWKBReader,
  type TWKBReadOptions,
} from "./twkb/reader.js";
export { type TWKBWriteOptions, TWKBWriter, writeTWKB } from "./twkb/writer.js";
export { mapGeometry } from "./vertices/map-geometry.js";
export type { WKBHeader } from "./wkb/parser.js";
export { readWKB, readWKBHeader, WKBReader } from "./wkb/reader.js";
export type { WKBWriteOptions } from "./wkb/write-options.js";
export { WKBWriter, writeHexWKB, writeWKB } from "./wkb/writer.js";
export { readWKT, WKTReader } from "./wkt/reader.js";
export { type WKTWriteOptions, WKTWriter, writeWKT } from "./wkt/writer.js";
export type { XMLWriteOptions } from "./xml/write-document.js";
