import type { Encoder } from "../../common/encoder.js";
import { crsMember, featureText, type GeoJSONWriteOptions } from "../../geojson/writer.js";

export function featureCollectionEncoder(options: GeoJSONWriteOptions): Encoder {
  let srid: number | undefined;
  const opening = (): string =>
    `${JSON.stringify({ type: "FeatureCollection", ...crsMember(srid ?? 0) }).slice(0, -1)},"features":[`;
  return {
    isBinary: false,
    write(feature) {
      const isFirst = srid === undefined;
      const shared = srid ?? (feature.geometry?.srid || 4326);
      const text = featureText(feature, options, shared);
      srid = shared;
      return `${isFirst ? opening() : ","}\n${text}`;
    },
    end: () => [srid === undefined ? `${opening()}]}\n` : "\n]}\n"],
  };
}

export function featureLinesEncoder(options: GeoJSONWriteOptions): Encoder {
  return { isBinary: false, write: (feature) => `${featureText(feature, options)}\n`, end: () => [] };
}
