import { featureCollectionEncoder, featureLinesEncoder, GEOJSON_READER } from "@planimeter/io/internal";
import type { Reader, Writer } from "../format.js";
import { textRows } from "../split.js";

export const read: Reader = (input, options) => ({ batches: textRows(input, GEOJSON_READER, options) });

export const writeCollection: Writer = ({ decimals }) => featureCollectionEncoder({ decimals });

export const writeLines: Writer = ({ decimals }) => featureLinesEncoder({ decimals });
