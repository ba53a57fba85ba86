// Telling the notations apart.
import { type Description, WGS84_DATUM } from "./description.js";
import { Part } from "./json-part.js";
import { conversionOf, type Method, methodWithCode } from "./methods.js";
import { notUnderstood, simplified, unusable } from "./names.js";
import { readPROJJSON } from "./read-projjson.js";
import { extensionOf, readWKT1, WKT1_SYSTEMS } from "./read-wkt1.js";
import { parseWKT } from "./wkt-tree.js";
import { wkt2ToPROJJSON } from "./wkt2-to-projjson.js";

export interface Definition {
  /** The EPSG code that it gives itself. */
  code?: number;
  /** The PROJ string that GDAL adds to WKT 1 which cannot say everything. It overrides the rest. */
  projString?: string;
  /** Throws for anything that is not understood. */
  describe(): Description;
}

const CODE =
  /^(?:EPSG:+|urn:(?:x-)?ogc:def:crs:EPSG:(?:[\d.]*:)?|https?:\/\/www\.opengis\.net\/def\/crs\/EPSG\/[\d.]+\/)?(\d{1,9})$/i;
const CRS84 = /^(?:OGC:|urn:ogc:def:crs:OGC:[\d.]*:|https?:\/\/www\.opengis\.net\/def\/crs\/OGC\/[\d.]+\/)?CRS:?84$/i;
const WEB_MERCATOR_CODES = [3857, 3785, 900913, 102100, 102113];
const WEB_MERCATOR_NAME = /pseudomercator|webmercator|popularvisualisation|googlemaps|googlemercator/;
const WEB_MERCATOR_STRING = /^\+proj=merc \+a=6378137 \+b=6378137 .*\+nadgrids=@null/;

/** The code in text such as `3857`, `EPSG:3857` or an OGC URN. */
export function codeIn(text: string): number | undefined {
  const digits = CRS84.test(text) ? 4326 : CODE.exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** WKT 1 has no name for Web Mercator's method. It is written as plain Mercator, and known by something else. */
function withWebMercator(system: Description, isSaidToBe = false): Description {
  const { projected, code = 0, name, datum } = system;
  if (projected?.conversion.method.proj !== "merc" || datum.ellipsoid.semiMajorAxis !== 6378137) return system;
  if (!isSaidToBe && !WEB_MERCATOR_CODES.includes(code) && !WEB_MERCATOR_NAME.test(simplified(name))) return system;
  const conversion = conversionOf(name, methodWithCode(1024) as Method, projected.conversion.values);
  const isOnSphere = datum.ellipsoid.inverseFlattening === 0;
  return { ...system, datum: isOnSphere ? WGS84_DATUM : datum, projected: { ...projected, conversion } };
}

function wktDefinition(text: string): Definition {
  const [system, ...others] = parseWKT(text).all();
  const stranger = others.find(({ keyword }) => keyword !== "VERTCS");
  if (stranger) throw notUnderstood("second system", stranger.keyword);
  const { code, keyword } = system;
  if (!WKT1_SYSTEMS.includes(keyword)) return { code, describe: jsonDefinition(wkt2ToPROJJSON(system)).describe };
  const extension = extensionOf(system.all("PROJCS").find(() => keyword === "COMPD_CS") ?? system, "PROJ4");
  const isWebMercator = WEB_MERCATOR_STRING.test(extension ?? "");
  const describe = (): Description => withWebMercator(readWKT1(system), isWebMercator);
  return { code, projString: isWebMercator ? undefined : extension, describe };
}

export function jsonDefinition(json: unknown): Definition {
  const system = new Part(json, "system");
  return { code: system.code, describe: () => readPROJJSON(system) };
}

function parseJSON(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw unusable(`the definition is not valid JSON: ${(error as Error).message}`);
  }
}

/** Undefined for text that is neither WKT nor PROJJSON. */
export function definitionIn(text: string): Definition | undefined {
  if (text.startsWith("{")) return jsonDefinition(parseJSON(text));
  return /^\w+\s*[[(]/.test(text) ? wktDefinition(text) : undefined;
}

/** Without padding or a byte order mark. UTF-16 that was read as UTF-8 has zero bytes, and a mark that did not decode. */
export function trimmed(text: string): string {
  return text.replace(/^\uFFFD+|\0/g, "").trim();
}
