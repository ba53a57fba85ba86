// The XML formats by name, for the functions that take any format.
import type { Encoder } from "../common/encoder.js";
import type { Feature } from "../common/feature.js";
import { readGeoRSSFeatures } from "../georss/reader.js";
import { geoRSSEncoder } from "../georss/writer.js";
import { readGMLFeatures } from "../gml/reader.js";
import { gmlEncoder } from "../gml/writer.js";
import { readGPXFeatures } from "../gpx/reader.js";
import { gpxEncoder } from "../gpx/writer.js";
import { readKMLFeatures } from "../kml/reader.js";
import { kmlEncoder } from "../kml/writer.js";
import { checkDecimals } from "../text/fixed-decimal.js";
import type { XMLFormat } from "./detect.js";

export { detectXMLFormat, type XMLFormat } from "./detect.js";

/** Every feature of a document, or of a fragment of one. */
export function readXMLFeatures(text: string, format: XMLFormat): Feature[] {
  return { kml: readKMLFeatures, gpx: readGPXFeatures, georss: readGeoRSSFeatures, gml: readGMLFeatures }[format](text);
}

/** An encoder of one whole document. */
export function xmlEncoder(format: XMLFormat, options: { decimals?: number }): Encoder {
  return { kml: kmlEncoder, gpx: gpxEncoder, georss: geoRSSEncoder, gml: gmlEncoder }[format](
    checkDecimals(options.decimals),
  );
}
