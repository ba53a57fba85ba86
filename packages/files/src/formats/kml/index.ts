import type { Feature } from "@planimeter/io";
import {
  ChunkDecoder,
  isZip,
  kmlEncoder,
  kmlOfKMZ,
  readKMLFeatures,
  undecodable,
  wholeSplitter,
} from "@planimeter/io/internal";
import type { ReaderOptions } from "../../common/options.js";
import type { Reader, Writer } from "../format.js";
import { splitRows, textRows } from "../split.js";

function readKMZ(archive: Uint8Array, { format, encoding }: ReaderOptions): Feature[] {
  const bytes = kmlOfKMZ(archive);
  const decoder = new ChunkDecoder(bytes, encoding);
  const text = decoder.decode(bytes, true);
  if (text === undefined) throw undecodable(decoder, format === undefined ? undefined : "kml", 0);
  return readKMLFeatures(text);
}

export const read: Reader = (input, options) => ({
  srid: 4326,
  batches: isZip(input.head)
    ? splitRows(
        input,
        wholeSplitter((archive) => readKMZ(archive, options)),
      )
    : textRows(input, { format: "kml", read: readKMLFeatures }, options),
});

export const write: Writer = ({ decimals }) => kmlEncoder(decimals);
