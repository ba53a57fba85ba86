// Formats that are not read, but that people try. Naming one is more help than any complaint about its syntax.
import { GeometryError } from "@planimeter/core";
import { ParseError } from "./parse-error.js";

const WITH_GDAL = "convert it with ogr2ogr";
const ADVICE = {
  DXF: WITH_GDAL,
  "Esri JSON": `ask the service for f=geojson, or ${WITH_GDAL}`,
  "OSM JSON": `ask for OSM XML, and ${WITH_GDAL}`,
  "OSM PBF": WITH_GDAL,
  "OSM XML": WITH_GDAL,
  TCX: "export it as GPX",
};
type ForeignFormat = keyof typeof ADVICE;

/** Each needs no more of a stream than detection waits for. Those of XML start at the root element. */
const SIGNATURES: readonly [RegExp, ForeignFormat][] = [
  [/^\s*(?:0[ \t]*[\r\n]\s*SECTI|999[ \t]*[\r\n])|^AutoCAD Bin/, "DXF"],
  [/^\0\0\0[\s\S]\n\tOSMHea/, "OSM PBF"],
  [/^<osm(?:Change)?[\s/>]/, "OSM XML"],
  [/^<(?:[\w.-]+:)?TrainingCenterDatabase[\s/>]/, "TCX"],
];

/** Members of which any one set marks a feature set, a feature or a geometry of Esri's. */
const ESRI_MEMBERS = [["geometryType"], ["spatialReference"], ["attributes", "geometry"], ["rings"], ["paths"]];

function reasonFor(format: ForeignFormat): string {
  return `this is ${format}, which is not supported: ${ADVICE[format]}`;
}

/** `start` is the start of a text, or of bytes with a character for each. */
export function refuseForeignStart(start: string): void {
  const format = SIGNATURES.find(([pattern]) => pattern.test(start))?.[1];
  if (format) throw new ParseError("UNKNOWN_FORMAT", reasonFor(format), "unknown", { offset: 0 });
}

function isEsri(value: unknown): boolean {
  return ESRI_MEMBERS.some((names) => names.every((name) => name in Object(value)));
}

/** For a JSON object that has no GeoJSON type. */
export function refuseForeignObject(object: Record<string, unknown>): void {
  const { features } = object;
  if (isEsri(object) || (Array.isArray(features) && isEsri(features[0])))
    throw new GeometryError("UNKNOWN_FORMAT", reasonFor("Esri JSON"));
  if ("osm3s" in object || ("generator" in object && "elements" in object))
    throw new GeometryError("UNKNOWN_FORMAT", reasonFor("OSM JSON"));
}
