import type { Feature } from "@planimeter/io";
import {
  ChunkDecoder,
  isZip,
  kmlCodec,
  kmlOfKMZ,
  readKMLFeatures,
  undecodable,
  wholeSplitter,
} from "@planimeter/io/internal";
import type { ReaderOptions } from "../../common/options.js";
import type { Reader, Writer } from "../format.js";
import { splitRows } from "../split.js";
import { xmlRows } from "../xml/rows.js";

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
    : xmlRows(input, kmlCodec, options),
});

export const write: Writer = kmlCodec.encoder;
