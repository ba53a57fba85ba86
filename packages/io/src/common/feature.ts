import { type Geometry, GeometryCollection, isGeometry } from "@planimeter/core";
import { badArgument, checkGeometry } from "@planimeter/core/internal";
import type { GPXDetails } from "./gpx-details.js";
import type { KMLDetails } from "./kml-details.js";
import { asParseError, type Format } from "./parse-error.js";

/** A geometry with its attributes. */
export interface Feature {
  /** Null where the record has no geometry. */
  geometry: Geometry | null;
  /** The attributes. A JSON integer beyond 2^53 is a bigint, so that none of its digits is lost. */
  properties: Record<string, unknown>;
  /** The record's identifier, if it has one. */
  id?: string | number | bigint;
  /** GeoJSON's `bbox` member. On writing, it is worked out afresh if it no longer holds the geometry. */
  bbox?: number[];
  /** The members of a GeoJSON feature that the standard does not define. */
  foreignMembers?: Record<string, unknown>;
  /** The folders, styles and altitude modes of a feature from KML. Only the KML writer keeps them. */
  kml?: KMLDetails;
  /** Whether a feature from GPX was a route, and the namespaces of its extensions. Only the GPX writer keeps them. */
  gpx?: GPXDetails;
}

/** What the writers take: a feature, whose properties may be left out, or a bare geometry. */
export type FeatureLike = Geometry | (Omit<Feature, "properties"> & { properties?: Record<string, unknown> | null });

export function bareFeature(geometry: Geometry): Feature {
  return { geometry, properties: {} };
}

function checkRecord(value: unknown, name: string): void {
  if (typeof value !== "object" || Array.isArray(value)) throw badArgument(name, "an object", value);
}

export function toFeature(value: FeatureLike): Feature {
  if (isGeometry(value)) return bareFeature(value);
  if (typeof value !== "object" || value === null || !("geometry" in value)) {
    throw badArgument("a feature", "a geometry or { geometry, properties }", value);
  }
  const properties = value.properties ?? {};
  checkRecord(properties, "properties");
  checkRecord(value.foreignMembers ?? {}, "foreignMembers");
  checkRecord(value.kml ?? {}, "kml");
  checkRecord(value.gpx ?? {}, "gpx");
  const { id, bbox } = value;
  if (typeof id !== "string" && typeof id !== "bigint" && !Number.isFinite(id ?? 0)) {
    throw badArgument("id", "a string, a finite number or a bigint", id);
  }
  if (!Array.isArray(bbox ?? [])) throw badArgument("bbox", "an array of numbers", bbox);
  return { ...value, geometry: value.geometry === null ? null : checkGeometry(value.geometry), properties };
}

/** The geometry of the only feature, or a GeometryCollection of all that there are. */
export function geometryOfFeatures(features: readonly Feature[], srid: number, format: Format): Geometry {
  if (features.length === 1 && features[0].geometry) return features[0].geometry;
  const geometries = features.flatMap(({ geometry }) => (geometry ? [geometry] : []));
  try {
    return new GeometryCollection(geometries, "XY", geometries.length === 0 ? srid : 0);
  } catch (error) {
    // The features differ in SRID or nest too deep, which is a fault of the document as a whole.
    throw asParseError(error, format, () => ({ offset: 0, line: 1, column: 1 }));
  }
}
