// The XML formats by name, for the functions that take any format. Importing this loads all four.
import type { Encoder } from "../common/encoder.js";
import type { Feature } from "../common/feature.js";
import { geoRSSCodec } from "../georss/codec.js";
import { gmlCodec } from "../gml/codec.js";
import { gpxCodec } from "../gpx/codec.js";
import { kmlCodec } from "../kml/codec.js";
import type { XMLCodec } from "../xml/codec.js";
import type { XMLFormat } from "./detect.js";

const CODECS: Readonly<Record<XMLFormat, XMLCodec>> = {
  kml: kmlCodec,
  gpx: gpxCodec,
  georss: geoRSSCodec,
  gml: gmlCodec,
};

/** Every feature of a document, or of a fragment of one. */
export function readXMLFeatures(text: string, format: XMLFormat): Feature[] {
  return CODECS[format].readFeatures(text);
}

/** An encoder of one whole document. */
export function xmlEncoder(format: XMLFormat, options: { decimals?: number }): Encoder {
  return CODECS[format].encoder(options);
}
