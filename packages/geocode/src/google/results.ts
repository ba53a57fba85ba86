// From the service's results to features.
import { GeometryError, type Point, point } from "@planimeter/core";

/** One part of an address, such as its street or its country. */
export interface AddressComponent {
  /** The name in full, such as "Norway". */
  name: string;
  /** The usual short form, such as "NO". */
  shortName: string;
  /** What it is, such as "country". */
  types: string[];
}

/** What the service says of a place. */
export type GeocodedProperties = {
  /** The whole address, as it is written in that country. */
  address: string;
  /** The parts of the address. */
  components: AddressComponent[];
  /** What kind of place it is, such as "street_address" or "locality". */
  types: string[];
  /** How the point was found: "ROOFTOP", "RANGE_INTERPOLATED", "GEOMETRIC_CENTER" or "APPROXIMATE". */
  locationType?: string;
  /** Whether the service matched only a part of what was asked, and so may have found the wrong place. */
  partialMatch: boolean;
};

/** A place that was found. It is a `Feature`, so every writer takes it. */
export interface GeocodedFeature {
  /** Longitude and latitude, with SRID 4326. */
  geometry: Point;
  /** The address and the kind of place. */
  properties: GeocodedProperties;
  /** The service's place id. */
  id?: string;
  /** The viewport for a map of it: west, south, east and north. Across the antimeridian, west is more than east. */
  bbox?: [number, number, number, number];
}

type Members = Record<string, unknown>;

function membersOf(value: unknown): Members {
  return typeof value === "object" && value !== null ? (value as Members) : {};
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function positionOf(value: unknown): [number, number] | undefined {
  const { lng, lat } = membersOf(value);
  return typeof lng === "number" && typeof lat === "number" ? [lng, lat] : undefined;
}

function componentOf(value: unknown): AddressComponent {
  const { long_name: name = "", short_name: shortName = name, types } = membersOf(value);
  return { name: String(name), shortName: String(shortName), types: listOf(types).map(String) };
}

function featureOf(value: unknown, index: number): GeocodedFeature {
  const result = membersOf(value);
  const { location, location_type: locationType, viewport } = membersOf(result.geometry);
  const position = positionOf(location);
  if (!position) throw new GeometryError("SERVICE_FAILED", `result ${index} of the geocoding service has no location`);
  const southWest = positionOf(membersOf(viewport).southwest);
  const northEast = positionOf(membersOf(viewport).northeast);
  const feature: GeocodedFeature = {
    geometry: point(position, { srid: 4326 }),
    properties: {
      address: String(result.formatted_address ?? ""),
      components: listOf(result.address_components).map(componentOf),
      types: listOf(result.types).map(String),
      partialMatch: result.partial_match === true,
    },
  };
  if (typeof locationType === "string") feature.properties.locationType = locationType;
  if (typeof result.place_id === "string") feature.id = result.place_id;
  if (southWest && northEast) feature.bbox = [...southWest, ...northEast];
  return feature;
}

export function featuresOf(results: readonly unknown[]): GeocodedFeature[] {
  return results.map(featureOf);
}
