// The XML formats by name, for the functions that take any format. Importing this loads all four.
import type { Encoder } from "../common/encoder.js";
import type { Feature } from "../common/feature.js";
import type { ParseOptions } from "../common/read-context.js";
import { geoRSSCodec } from "../georss/codec.js";
import { gmlCodec } from "../gml/codec.js";
import { gpxCodec } from "../gpx/codec.js";
import { kmlCodec } from "../kml/codec.js";
import type { XMLCodec, XMLFormat } from "../xml/codec.js";
import { readDocument } from "../xml/read-document.js";
import { encoderOptions, type XMLWriteOptions } from "../xml/write-document.js";

export const XML_CODECS: Readonly<Record<XMLFormat, XMLCodec>> = {
  kml: kmlCodec,
  gpx: gpxCodec,
  georss: geoRSSCodec,
  gml: gmlCodec,
};

export function isXMLFormat(format: string): format is XMLFormat {
  return Object.hasOwn(XML_CODECS, format);
}

/** Every feature of a document, or of a fragment of one. */
export function readXMLFeatures(text: string, format: XMLFormat, options?: ParseOptions): Feature[] {
  return readDocument(XML_CODECS[format], text, options);
}

/** An encoder of one whole document. */
export function xmlEncoder(format: XMLFormat, options: XMLWriteOptions): Encoder {
  return XML_CODECS[format].encoder(encoderOptions(options));
}
