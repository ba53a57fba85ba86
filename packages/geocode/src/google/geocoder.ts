import { type CoordinateLike, GeometryError, isGeometry, type Point } from "@planimeter/core";
import { badArgument, checkFunction, checkOptions, toFiniteCoordinate } from "@planimeter/core/internal";
import { resultsAt } from "./request.js";
import { featuresOf, type GeocodedFeature } from "./results.js";

const GOOGLE_ENDPOINT = "https://maps.googleapis.com/maps/api/geocode/json";

/** Options of {@link GoogleGeocoder}. */
export interface GoogleGeocoderOptions {
  /** The API key. It never appears in an error. */
  key: string;
  /** The URL of a proxy or a stand-in, in place of Google's. */
  endpoint?: string | URL;
  /** Makes the requests, in place of the global `fetch`. */
  fetch?: typeof globalThis.fetch;
}

/** Options of one question to a {@link GoogleGeocoder}. */
export interface GeocodeOptions {
  /** The language of the answer, such as "de". */
  language?: string;
  /** The country to prefer, as in its domain name, such as "uk". */
  region?: string;
  /** Cancels the question. */
  signal?: AbortSignal;
}

function checkEndpoint(endpoint: string | URL): string {
  const url = URL.canParse(String(endpoint)) ? new URL(endpoint) : undefined;
  if (url && /^https?:$/.test(url.protocol)) return url.href;
  // The value is not quoted, since a key may have been put in it.
  throw new GeometryError("INVALID_ARGUMENT", "endpoint must be a whole http or https URL");
}

/** "latitude,longitude", with no exponent. Nine decimals are a tenth of a millimetre. */
function latLngOf(place: Point | CoordinateLike): string {
  const srid = isGeometry(place) ? place.srid : 0;
  const { x, y } = toFiniteCoordinate(place);
  if ((srid !== 0 && srid !== 4326) || Math.abs(x) > 180 || Math.abs(y) > 90) {
    const found = srid === 0 || srid === 4326 ? `${x} ${y}` : `SRID ${srid}`;
    throw new GeometryError("NOT_GEOGRAPHIC", `point must be a longitude and a latitude in WGS 84, got ${found}`);
  }
  return [y, x].map((degrees) => degrees.toFixed(9).replace(/\.?0+$/, "")).join(",");
}

/** Finds places by address, and addresses by place, with Google's Geocoding API. */
export class GoogleGeocoder {
  readonly #key: string;
  readonly #endpoint: string;
  readonly #fetch: typeof globalThis.fetch | undefined;

  constructor(options: GoogleGeocoderOptions) {
    // No argument is quoted here either: it could be the key, given in the wrong place.
    const key = options?.key;
    if (typeof key !== "string" || key.trim() === "") {
      throw new GeometryError("INVALID_ARGUMENT", "options.key must be an API key, as a string");
    }
    this.#key = key.trim();
    this.#endpoint = checkEndpoint(options.endpoint ?? GOOGLE_ENDPOINT);
    this.#fetch = options.fetch === undefined ? undefined : checkFunction(options.fetch, "fetch");
  }

  /** The places that match an address, best first. None is an empty array. */
  async geocode(address: string, options?: GeocodeOptions): Promise<GeocodedFeature[]> {
    if (typeof address !== "string" || address.trim() === "") throw badArgument("address", "some text", address);
    return this.#ask("address", address, options);
  }

  /** The addresses at a longitude and latitude, from the most exact to the least. None is an empty array. */
  async reverse(point: Point | CoordinateLike, options?: GeocodeOptions): Promise<GeocodedFeature[]> {
    return this.#ask("latlng", latLngOf(point), options);
  }

  async #ask(name: string, value: string, options: GeocodeOptions | undefined): Promise<GeocodedFeature[]> {
    const { language, region, signal } = checkOptions(options);
    const url = new URL(this.#endpoint);
    for (const [parameter, text] of Object.entries({ [name]: value, language, region, key: this.#key })) {
      if (typeof text === "string") url.searchParams.set(parameter, text);
      else if (text !== undefined) throw badArgument(parameter, "a string", text);
    }
    return featuresOf(await resultsAt(this.#fetch ?? globalThis.fetch, url.href, this.#key, signal));
  }
}
