import { badArgument } from "@planimeter/core/internal";
import { detectTextFormat } from "../any/detect.js";
import { textReaderFor } from "../any/features.js";
import { isBinary, kindOfText, refuseForeignBytes } from "../any/sniff.js";
import { checkFormat, type SourceOptions } from "../any/source.js";
import { concatBytes, viewOfBytes } from "../binary/bytes.js";
import type { Format } from "../common/parse-error.js";
import { type ReadContext, readContext } from "../common/read-context.js";
import { isZip } from "../common/zip-signature.js";
import { xmlOr } from "../xml-formats/splitter.js";
import { twkbSplitter, wkbSplitter } from "./binary-splitter.js";
import { type ChunkSource, chunksOf, LARGEST_CHUNK } from "./chunks.js";
import type { Entry } from "./entry.js";
import { GeoJSONSplitter } from "./geojson-splitter.js";
import { KMZCollector } from "./kmz-entries.js";
import { RecordSplitter } from "./record-splitter.js";
import { decodedFor, type Splitter, type TextChunkSplitter } from "./splitters.js";

const NOTHING = /* @__PURE__ */ new Uint8Array(0);

/** The records of a stream in batches. A fault after which reading cannot go on is thrown, or marked as final. */
export async function* readEntries(source: ChunkSource, options: SourceOptions): AsyncGenerator<Entry[]> {
  checkFormat(options.format);
  let text: TextChunkSplitter | undefined;
  let split: Splitter | undefined;
  let archive: KMZCollector | undefined;
  let head: Uint8Array = NOTHING;
  for await (const chunk of chunksOf(source)) {
    if (typeof chunk === "string" && !split && head.length === 0) {
      text ??= textSplitterFor(options);
      for (let at = 0; at < chunk.length; at += LARGEST_CHUNK)
        yield text.push(chunk.slice(at, at + LARGEST_CHUNK), false);
      continue;
    }
    const bytes = text ? undefined : viewOfBytes(chunk);
    if (!bytes) throw badArgument("the chunks of a stream", "all bytes or all strings", chunk);
    for (let at = 0; at < bytes.length; at += LARGEST_CHUNK) {
      const piece = bytes.subarray(at, at + LARGEST_CHUNK);
      if (split) yield split(piece, false);
      else if (archive) archive.add(piece);
      else {
        head = concatBytes([head, piece]);
        if (isZip(head) && (options.format ?? "kml") === "kml") archive = new KMZCollector(head);
        else if (isEnoughToTell(head, options)) {
          split = splitterFor(head, options);
          yield split(head, false);
        }
      }
    }
  }
  if (text) yield text.push("", true);
  else if (archive) yield* archive.entries({ ...options, ...readContext(options) });
  else yield split ? split(NOTHING, true) : splitterFor(head, options)(head, true);
}

function isEnoughToTell(head: Uint8Array, { format }: SourceOptions): boolean {
  // An XML declaration must be whole, for the sake of its encoding.
  if (head.includes(60) && !head.includes(62) && !isBinary(head, format)) return head.length >= 256;
  return head.length >= 12 || (format === "twkb" && head.length >= 2 && head[1] > 0 && head[1] < 9);
}

/** For text that is not XML, in the format that was asked for or else the one that `start` shows. */
function plainSplitter(start: string, asked: Format | undefined, context: ReadContext): TextChunkSplitter {
  const format = asked ?? (kindOfText(start) === "blank" ? "wkt" : detectTextFormat(start));
  return format === "geojson" ? new GeoJSONSplitter(context) : new RecordSplitter(textReaderFor(format, context));
}

function textSplitterFor(options: SourceOptions): TextChunkSplitter {
  const { format } = options;
  const context = readContext(options);
  return xmlOr((start) => plainSplitter(start, format, context), format, context);
}

function splitterFor(head: Uint8Array, options: SourceOptions): Splitter {
  const { format } = options;
  if (format === undefined) refuseForeignBytes(head);
  if (head.length === 0 || !isBinary(head, format)) return decodedFor(textSplitterFor(options), head, options);
  return format === "twkb" ? twkbSplitter() : wkbSplitter(head, readContext(options));
}
