/**
 * Addresses to places and back, through a web service.
 *
 * @module geocode
 */
export { type GeocodeOptions, GoogleGeocoder, type GoogleGeocoderOptions } from "./google/geocoder.js";
export type { AddressComponent, GeocodedFeature, GeocodedProperties } from "./google/results.js";
