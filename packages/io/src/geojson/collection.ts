import type { GeoJSONGeometry } from "@planimeter/core";
import { checkList, checkMappableOptions, located } from "@planimeter/core/internal";
import { WGS84_SRID } from "../common/crs-name.js";
import { type FeatureLike, toFeature } from "../common/feature.js";
import { geometryLosses, watcherOf } from "../common/geometry-losses.js";
import { GEOJSON_HOLDS } from "../common/holds.js";
import { transformed } from "../common/options.js";
import { crsMember, featureObject, type GeoJSONWriteOptions } from "./writer.js";

/** A GeoJSON Feature object. It is assignable to `Feature<Geometry | null>` of `@types/geojson`. */
export interface GeoJSONFeature {
  /** Always "Feature". */
  type: "Feature";
  /** A bigint id is given as its digits, in a string. */
  id?: string | number;
  /** There if the feature had one. */
  bbox?: [number, number, number, number] | [number, number, number, number, number, number];
  /** A shallow copy of the feature's own. */
  properties: Record<string, unknown>;
  /** Null where the feature has no geometry. */
  geometry: GeoJSONGeometry | null;
}

/** A GeoJSON FeatureCollection object. */
export interface GeoJSONFeatureCollection {
  /** Always "FeatureCollection". */
  type: "FeatureCollection";
  /** Names an SRID other than 0 and 4326, as the 2008 specification did. */
  crs?: object;
  /** In the order in which they were given. */
  features: GeoJSONFeature[];
}

/**
 * Features, or bare geometries, as one GeoJSON object with their properties and ids, ready for a web map.
 *
 * @example
 * ```ts
 * const { features } = toFeatureCollection([{ geometry: point([1, 2]), properties: { name: "Well" }, id: 7 }]);
 * features; // => [{ type: "Feature", id: 7, properties: { name: "Well" }, geometry: { type: "Point", coordinates: [1, 2] } }]
 * ```
 */
export function toFeatureCollection(
  features: Iterable<FeatureLike>,
  options?: GeoJSONWriteOptions,
): GeoJSONFeatureCollection {
  const { transform, ...rest } = checkMappableOptions(options);
  const watch = watcherOf(geometryLosses, GEOJSON_HOLDS, rest);
  let srid: number | undefined;
  const objects = Array.from(checkList(features, "features"), (item, index) => {
    try {
      const { geometry: given, id, properties, ...others } = toFeature(item);
      const geometry = given && transformed(given, transform);
      if (geometry) {
        srid ??= geometry.srid || WGS84_SRID;
        watch?.(geometry);
      }
      const feature = {
        ...others,
        geometry,
        id: typeof id === "bigint" ? String(id) : id,
        properties: { ...properties },
      };
      return featureObject(feature, rest, srid) as GeoJSONFeature;
    } catch (error) {
      throw located(error, `feature ${index}`);
    }
  });
  return { type: "FeatureCollection", ...crsMember(srid ?? 0), features: objects };
}
