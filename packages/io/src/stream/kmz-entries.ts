// The records of a KMZ. The archive must be whole, since it lists its files at its end, but they unpack as streams.
import { describe } from "@planimeter/core/internal";
import { concatBytes } from "../binary/bytes.js";
import type { Feature } from "../common/feature.js";
import { ParseError } from "../common/parse-error.js";
import type { ReadContext } from "../common/read-context.js";
import { archiveFault, filesOfKMZ, type PackedKML } from "../kml/kmz.js";
import { type Entry, LARGEST_RECORD } from "./entry.js";
import { type DecodingOptions, decodedFor, type Splitter } from "./splitters.js";
import { XMLSplitter } from "./xml-splitter.js";

type KMZOptions = DecodingOptions & ReadContext;

/** Positions count from the start of a file, so an error has to say which. */
function inFile(entry: Entry, { name }: PackedKML): Entry {
  if (name === undefined || !("error" in entry)) return entry;
  const { code, reason, format } = entry.error;
  return { ...entry, error: new ParseError(code, `${reason} (in ${describe(name)})`, format, entry.error) };
}

function* entriesOfFile(file: PackedKML, options: KMZOptions): Generator<Entry[]> {
  let split: Splitter | undefined;
  const entriesOf = (chunk: Uint8Array, isLast: boolean): Entry[] => {
    split ??= decodedFor(new XMLSplitter(file, options), chunk, options);
    return split(chunk, isLast).map((entry) => inFile(entry, file));
  };
  for (const chunk of file.chunks) yield entriesOf(chunk, false);
  yield entriesOf(new Uint8Array(0), true);
}

/** Gathers the chunks of an archive, and then gives its records in batches. */
export class KMZCollector {
  readonly #chunks: Uint8Array[] = [];
  #size = 0;

  constructor(start?: Uint8Array) {
    if (start) this.add(start);
  }

  add(chunk: Uint8Array): void {
    this.#size += chunk.length;
    if (this.#size > LARGEST_RECORD) {
      throw archiveFault(
        "LIMIT_EXCEEDED",
        `a KMZ may be at most ${LARGEST_RECORD >> 20} MiB: unzip it, and read the KML`,
      );
    }
    // A copy, since a stream may use its buffer again.
    this.#chunks.push(new Uint8Array(chunk));
  }

  *entries(options: KMZOptions): Generator<Entry[]> {
    for (const file of filesOfKMZ(concatBytes(this.#chunks.splice(0)), options.onLoss)) {
      yield* entriesOfFile(file, options);
    }
  }
}

/** Every feature of an archive. Since all are held at once, there is a limit to what it may unpack to. */
export function readKMZ(bytes: Uint8Array, options: KMZOptions): Feature[] {
  const features: Feature[] = [];
  let size = 0;
  for (const file of filesOfKMZ(bytes, options.onLoss)) {
    size += file.size;
    if (size > LARGEST_RECORD) {
      const reason = `the KMZ unpacks to ${size} bytes or more, and the limit is ${LARGEST_RECORD >> 20} MiB`;
      throw archiveFault("LIMIT_EXCEEDED", `${reason}: read it as a stream`);
    }
    for (const entries of entriesOfFile(file, options)) {
      for (const entry of entries) {
        if ("error" in entry) throw entry.error;
        features.push(entry.feature);
      }
    }
  }
  return features;
}
