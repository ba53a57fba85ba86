// A column of a row group as one page, after its dictionary if it has one.
import type { ColumnMetaData, PageHeader, Statistics } from "hyparquet";
import { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import { writePageHeader } from "hyparquet-writer/src/datapage.js";
import { snappyCompress } from "hyparquet-writer/src/snappy.js";
import type { Value } from "../../schema/cell.js";
import type { FieldType } from "../../schema/field.js";
import { viewOf } from "../columnar/bytes.js";
import {
  bitsOf,
  bytesOf,
  type Numbers,
  numbersOf,
  type Presence,
  presenceOf,
  type Run,
  runOf,
} from "../columnar/packing.js";
import type { StoredGroup } from "../columnar/stored-groups.js";

export interface NewChunk {
  presence: Presence;
  /** Those that are not null, in the plain encoding or as indices into the dictionary. */
  values: Uint8Array;
  dictionary?: { values: Uint8Array; count: number };
  statistics?: Statistics;
}

/** Text that has more different values than this in a row group gains little from a dictionary. */
const LARGEST_DICTIONARY = 1 << 10;

/** Each value after its length. */
function prefixed({ bytes, offsets }: Run, keepsEmpty: boolean): Uint8Array {
  const plain = new Uint8Array(bytes.length + 4 * offsets.length);
  const view = viewOf(plain);
  let at = 0;
  for (let i = 1; i < offsets.length; i++) {
    const length = offsets[i] - offsets[i - 1];
    if (length === 0 && !keepsEmpty) continue;
    view.setUint32(at, length, true);
    plain.set(bytes.subarray(offsets[i - 1], offsets[i]), at + 4);
    at += 4 + length;
  }
  return plain.subarray(0, at);
}

/** One run of so many numbers, which are packed already. It holds a multiple of 8. */
function packedRun(count: number, width: number, packed: Uint8Array): Uint8Array {
  const [run, eights] = [new ByteWriter(), Math.ceil(count / 8)];
  run.appendVarInt(2 * eights + 1);
  run.appendBytes(packed);
  run.appendBytes(new Uint8Array(eights * width - packed.length));
  return run.getBytes();
}

function withDictionary(texts: readonly Value[]): Omit<NewChunk, "presence"> | undefined {
  const [known, indices] = [new Map<Value, number>(), new Uint16Array(texts.length)];
  for (let i = 0; i < texts.length; i++) {
    indices[i] = known.get(texts[i]) ?? known.set(texts[i], known.size).size - 1;
    if (known.size > Math.min(LARGEST_DICTIONARY, texts.length / 2)) return undefined;
  }
  const narrowest = known.size > 256 ? indices : new Uint8Array(indices);
  const [values, width] = [new ByteWriter(), 8 * narrowest.BYTES_PER_ELEMENT];
  values.appendUint8(width);
  values.appendBytes(packedRun(texts.length, width, bytesOf(narrowest)));
  return {
    values: values.getBytes(),
    dictionary: { values: prefixed(runOf([...known.keys()]), true), count: known.size },
  };
}

/** Statistics pass over NaN, and give a zero the sign that makes their range the wider. */
function numberChunk(presence: Presence, numbers: Numbers): NewChunk {
  let [least, most]: (number | bigint)[] = [Infinity, -Infinity];
  for (let i = 0; i < numbers.length; i++) {
    if (numbers[i] < least) least = numbers[i];
    if (numbers[i] > most) most = numbers[i];
  }
  const statistics = least <= most ? { min_value: least === 0 ? -0 : least, max_value: most === 0 ? 0 : most } : {};
  return { presence, values: bytesOf(numbers), statistics };
}

export function propertyChunk(type: FieldType, all: readonly Value[]): NewChunk {
  const presence = presenceOf(all.length, (i) => all[i] !== null);
  const values = presence.nulls > 0 ? all.filter((value) => value !== null) : all;
  const numbers = numbersOf(type, values);
  if (numbers) return numberChunk(presence, numbers);
  if (type === "boolean") return { presence, values: bitsOf(values.length, (i) => values[i]) };
  const repeated = type !== "binary" && values.length > 0 ? withDictionary(values) : undefined;
  return { presence, ...(repeated ?? { values: prefixed(runOf(values), true) }) };
}

export function shapeChunk({ shapes, hasShape }: StoredGroup): NewChunk {
  return { presence: hasShape, values: prefixed(shapes, false) };
}

/** Every geometry must have a box, so that of an empty one is NaN. */
export function sideChunk({ length, boxes, hasShape, shapes: { offsets } }: StoredGroup, side: number): NewChunk {
  const sides = new Float64Array(length - hasShape.nulls);
  for (let row = 0, at = 0; row < length; row++)
    if (offsets[row + 1] > offsets[row]) sides[at++] = boxes[4 * row + side];
  return numberChunk(hasShape, sides);
}

/** Gives the size that it would have had without compression. */
function writePage(output: ByteWriter, bytes: Uint8Array, header: Omit<PageHeader, `${string}_page_size`>): number {
  const [start, packed] = [output.offset, snappyCompress(bytes)];
  writePageHeader(output, { ...header, uncompressed_page_size: bytes.length, compressed_page_size: packed.length });
  output.appendBytes(packed);
  return output.offset - start - packed.length + bytes.length;
}

/** With one level that may be null, the definition levels are the bits of presence. */
function dataOf({ presence, values }: NewChunk): Uint8Array {
  const levels = packedRun(presence.length, 1, presence.bits);
  const page = new ByteWriter(4 + levels.length + values.length);
  page.appendUint32(levels.length);
  page.appendBytes(levels);
  page.appendBytes(values);
  return page.getBytes();
}

export function writeChunk(output: ByteWriter, chunk: NewChunk): Omit<ColumnMetaData, "type" | "path_in_schema"> {
  const { presence, dictionary, statistics } = chunk;
  const [start, encoding] = [output.offset, dictionary ? "RLE_DICTIONARY" : "PLAIN"] as const;
  const dictionarySize = dictionary
    ? writePage(output, dictionary.values, {
        type: "DICTIONARY_PAGE",
        dictionary_page_header: { num_values: dictionary.count, encoding: "PLAIN" },
      })
    : 0;
  const dataStart = output.offset;
  const levels = { definition_level_encoding: "RLE", repetition_level_encoding: "RLE" } as const;
  const dataSize = writePage(output, dataOf(chunk), {
    type: "DATA_PAGE",
    data_page_header: { num_values: presence.length, encoding, ...levels },
  });
  return {
    codec: "SNAPPY",
    encodings: [...new Set(["RLE", "PLAIN", encoding] as const)],
    num_values: BigInt(presence.length),
    total_compressed_size: BigInt(output.offset - start),
    total_uncompressed_size: BigInt(dictionarySize + dataSize),
    dictionary_page_offset: dictionary && BigInt(start),
    data_page_offset: BigInt(dataStart),
    statistics: { ...statistics, null_count: BigInt(presence.nulls) },
  };
}
