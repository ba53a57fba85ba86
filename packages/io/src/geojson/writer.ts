import type { GeoJSONByType, Geometry } from "@planimeter/core";
import { checkBoolean, checkMappableOptions, orientPolygons } from "@planimeter/core/internal";
import { WGS84_SRID } from "../common/crs-name.js";
import type { Feature } from "../common/feature.js";
import { geometryLosses, watcherOf } from "../common/geometry-losses.js";
import { GEOJSON_HOLDS, GEOJSON_OBJECT_HOLDS } from "../common/holds.js";
import { lossReporter } from "../common/losses.js";
import { checkTransform, transformed, type WriteOptions } from "../common/options.js";
import { checkFitsInText } from "../text/fits.js";
import { checkDecimals, roundToDecimals } from "../text/fixed-decimal.js";
import { geometryText } from "./geometry-text.js";
import { stringify } from "./json.js";

/** Options of {@link writeGeoJSON}. */
export interface GeoJSONWriteOptions extends WriteOptions {
  /** Rounds to this many decimals. By default, numbers have the fewest digits that read back to the same double. */
  decimals?: number;
  /** True runs shells counter-clockwise, as RFC 7946 asks, and false clockwise. By default, rings are not turned. */
  rightHanded?: boolean;
}

/** Two brackets and two commas. */
const VERTEX_PUNCTUATION = 4;

function prepared(input: Geometry, options: GeoJSONWriteOptions | undefined): Geometry {
  const { transform, decimals: given, rightHanded } = checkMappableOptions(options);
  const decimals = checkDecimals(given);
  let geometry = transformed(input, transform);
  if (decimals !== undefined) {
    geometry = geometry.mapCoordinates(({ x, y, z, m }) =>
      [x, y, z, m].map((value) => roundToDecimals(value, decimals)),
    );
  }
  return rightHanded === undefined
    ? geometry
    : orientPolygons(geometry, checkBoolean(rightHanded, "rightHanded") ? 1 : -1);
}

/** Without this member of the 2008 specification, projected coordinates would be read back as degrees. */
export function crsMember(srid: number): { crs?: object } {
  return srid === 0 || srid === WGS84_SRID
    ? {}
    : { crs: { type: "name", properties: { name: `urn:ogc:def:crs:EPSG::${srid}` } } };
}

/**
 * A geometry as a GeoJSON object. M is kept only after a Z, and a LinearRing becomes a LineString.
 *
 * @example
 * ```ts
 * toGeoJSON(point([1, 2])); // => { type: "Point", coordinates: [1, 2] }
 * ```
 */
export function toGeoJSON<T extends Geometry>(geometry: T, options?: GeoJSONWriteOptions): GeoJSONByType[T["type"]] {
  const ready = prepared(geometry, options);
  watcherOf(geometryLosses, GEOJSON_OBJECT_HOLDS, checkMappableOptions(options))?.(ready);
  return ready.toJSON() as GeoJSONByType[T["type"]];
}

/**
 * Writes a geometry as GeoJSON text. An SRID other than 0 and 4326 is named in a `crs` member.
 *
 * @example
 * ```ts
 * writeGeoJSON(point([1 / 3, 2]), { decimals: 2 }); // => '{"type":"Point","coordinates":[0.33,2]}'
 * ```
 */
export function writeGeoJSON(geometry: Geometry, options?: GeoJSONWriteOptions): string {
  const ready = prepared(geometry, options);
  checkFitsInText(ready, VERTEX_PUNCTUATION);
  watcherOf(geometryLosses, GEOJSON_HOLDS, checkMappableOptions(options))?.(ready);
  const { crs } = crsMember(ready.srid);
  return geometryText(ready, crs ? `,"crs":${JSON.stringify(crs)}}` : "}");
}

function preparedIn({ geometry }: Feature, options: GeoJSONWriteOptions): Geometry | null {
  const ready = geometry && prepared(geometry, options);
  if (ready) checkFitsInText(ready, VERTEX_PUNCTUATION);
  return ready;
}

/** One Feature. It names its own `crs` if that is not the one of the collection round it. */
export function featureObject(feature: Feature, options: GeoJSONWriteOptions, outerSRID = WGS84_SRID): object {
  const geometry = preparedIn(feature, options);
  const standard = { ...membersBesides(geometry, feature, outerSRID), geometry: geometry?.toJSON() ?? null };
  if (!feature.foreignMembers) return standard;
  const { id: _id, bbox: _bbox, ...foreign } = feature.foreignMembers;
  return { ...standard, ...foreign, ...standard };
}

/** The same as JSON. */
export function featureText(feature: Feature, options: GeoJSONWriteOptions, outerSRID = WGS84_SRID): string {
  if (feature.foreignMembers) return stringify(featureObject(feature, options, outerSRID));
  const geometry = preparedIn(feature, options);
  const shape = geometry ? geometryText(geometry) : "null";
  return `${stringify(membersBesides(geometry, feature, outerSRID)).slice(0, -1)},"geometry":${shape}}`;
}

/** The standard members of a Feature, but for its geometry. */
function membersBesides(geometry: Geometry | null, feature: Feature, outerSRID: number): object {
  const srid = geometry?.srid || outerSRID;
  const { id } = feature;
  const bbox = feature.bbox && geometry ? bboxOf(geometry, feature.bbox) : undefined;
  const members: Record<string, unknown> = { type: "Feature" };
  if (id !== undefined && id !== null) members.id = id;
  if (bbox) members.bbox = bbox;
  if (srid !== outerSRID)
    members.crs = crsMember(srid).crs ?? { type: "name", properties: { name: "urn:ogc:def:crs:OGC:1.3:CRS84" } };
  members.properties = feature.properties;
  return members;
}

/** The given box while it still holds the geometry, or spans the antimeridian; otherwise the geometry's own. */
function bboxOf(geometry: Geometry, given: number[]): number[] | undefined {
  const box = geometry.envelope.toBBox();
  const [west, south] = given;
  const [east, north] = given.slice(given.length / 2);
  if ((given.length !== 4 && given.length !== 6) || !given.every(Number.isFinite)) return box;
  const holdsX = box && (west > east || (west <= box[0] && east >= box[2]));
  return holdsX && south <= box[1] && north >= box[3] ? given : box;
}

/** {@link writeGeoJSON} with its options set once. */
export class GeoJSONWriter {
  readonly #options: GeoJSONWriteOptions;

  constructor(options?: GeoJSONWriteOptions) {
    const given = checkMappableOptions(options);
    this.#options = { ...given, onLoss: given.onLoss === undefined ? undefined : lossReporter(given) };
    const { decimals, rightHanded, transform } = this.#options;
    checkDecimals(decimals);
    if (rightHanded !== undefined) checkBoolean(rightHanded, "rightHanded");
    checkTransform(transform);
  }

  /** Writes one geometry. */
  write(geometry: Geometry): string {
    return writeGeoJSON(geometry, this.#options);
  }
}
