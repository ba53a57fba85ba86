import { type Geometry, GeometryError } from "@planimeter/core";
import type { Encoder } from "../common/encoder.js";
import type { Feature } from "../common/feature.js";
import type { XMLEncoderOptions } from "../xml/codec.js";
import { documentEncoder } from "../xml/document-encoder.js";
import { IdSet } from "../xml/id-set.js";
import { encodeName } from "../xml/names.js";
import { PROPERTY_NAMESPACES, pendingProperties, propertyElements, wrapped } from "../xml/write-properties.js";
import { gmlGeometryText } from "./geometry-writer.js";
import { referenceOf, srsNameOf } from "./srs.js";

/** Names that readers would take for the geometry or the bounds. */
const RESERVED = /^(?:geometryProperty|boundedBy)$/i;

function shapeText(geometry: Geometry, decimals: number | undefined): string {
  const { srid } = geometry;
  if (srid < 0 || srid > 999_999_999) {
    throw new GeometryError("NOT_REPRESENTABLE", `GML names a system by its EPSG code, and SRID ${srid} cannot be one`);
  }
  const srsName = srsNameOf(srid);
  const attributes = srid === 0 ? "" : ` srsName="${srsName}"`;
  return wrapped("pm:geometryProperty", gmlGeometryText(geometry, { ...referenceOf(srsName), decimals }, attributes));
}

/** A `gml:id` may occur only once, so a repeat goes in `fid`, which readers take for an id too. */
function idText({ id }: Feature, ids: IdSet): string {
  if ((id ?? null) === null) return "";
  const name = encodeName(String(id));
  return ` ${ids.claim(name) ? "gml:id" : "fid"}="${name}"`;
}

function memberText(feature: Feature, decimals: number | undefined, ids: IdSet): string {
  const shape = feature.geometry ? shapeText(feature.geometry, decimals) : "";
  const properties = propertyElements(pendingProperties(feature), RESERVED);
  return `<pm:featureMember><pm:feature${idText(feature, ids)}>${shape}${properties}</pm:feature></pm:featureMember>\n`;
}

export function gmlEncoder({ decimals }: XMLEncoderOptions): Encoder {
  const ids = new IdSet();
  return documentEncoder(
    `<pm:FeatureCollection xmlns:gml="http://www.opengis.net/gml/3.2" ${PROPERTY_NAMESPACES}>`,
    (feature) => memberText(feature, decimals, ids),
    () => ["</pm:FeatureCollection>\n"],
  );
}
