// The buffers of a record batch, shared out among its fields.
import { int64At, sliceOf, viewOf } from "../columnar/bytes.js";
import { type Unpacker, unpackerOf } from "../columnar/codecs.js";
import { checkCount, decodedAt, malformed } from "../columnar/faults.js";
import type { FlatTable } from "./flat-table.js";
import type { Message } from "./messages.js";
import { BATCH, type Kind, STRUCTS, VERSIONS } from "./protocol.js";
import type { ArrowField } from "./schema.js";

/** The values of one field in one batch. Reading past the end of a buffer throws. */
export interface Vector {
  field: ArrowField;
  length: number;
  /** A bit for each value that is not null. Undefined if none is. */
  validity: DataView | undefined;
  buffers: DataView[];
  children: Vector[];
  /** The values that its indices stand for, in the pieces that they came in. */
  dictionary?: readonly Vector[];
}

export type Dictionaries = ReadonlyMap<number, readonly Vector[]>;

const CODECS = ["LZ4_FRAME", "ZSTD"];
/** In place of the size of a buffer that compression would not have shortened. */
const STORED = -1;
const WITHOUT_VALIDITY: readonly Kind[] = ["Null", "Union", "RunEndEncoded"];
/** Besides validity, for the kinds that have other than one. */
const BUFFER_COUNTS: Partial<Record<Kind, number>> = {
  Null: 0,
  Struct: 0,
  FixedSizeList: 0,
  RunEndEncoded: 0,
  Binary: 2,
  Utf8: 2,
  LargeBinary: 2,
  LargeUtf8: 2,
  ListView: 2,
  LargeListView: 2,
};

export function isDense({ type }: ArrowField): boolean {
  return type.int(0, 2) === 1;
}

export function bitAt(bits: DataView, index: number): boolean {
  return (bits.getUint8(Math.floor(index / 8)) & (1 << (index % 8))) !== 0;
}

/** Gives the 64-bit integers of each item of a vector in turn. */
function queueOf(batch: FlatTable, slot: number, size: number, what: string): () => number[] {
  const items = batch.items(slot, size).reverse();
  return () => {
    const at = items.pop();
    if (at === undefined) throw malformed(`a batch has fewer ${what} than its schema calls for`);
    return Array.from({ length: size / 8 }, (_, i) =>
      checkCount(int64At(batch.view, at + 8 * i), Number.MAX_SAFE_INTEGER, "a count"),
    );
  };
}

function unpacked(bytes: Uint8Array, unpack: Unpacker | undefined): Uint8Array {
  if (!unpack || bytes.length === 0) return bytes;
  const size = Number(int64At(viewOf(bytes), 0));
  return size === STORED ? bytes.subarray(8) : unpack(bytes.subarray(8), size);
}

function vectorReader(
  { body, version }: Message,
  batch: FlatTable,
  dictionaries: Dictionaries,
  unpack: Unpacker | undefined,
): (field: ArrowField) => Vector {
  const nextNode = queueOf(batch, BATCH.nodes, STRUCTS.node, "fields");
  const nextRegion = queueOf(batch, BATCH.buffers, STRUCTS.buffer, "buffers");
  const nextCount = queueOf(batch, BATCH.variadicCounts, 8, "counts of buffers");
  function nextBuffer(): DataView {
    const [offset, length] = nextRegion();
    return viewOf(unpacked(sliceOf(viewOf(body), offset, length), unpack));
  }
  function bufferCount(field: ArrowField): number {
    if (field.kind === "Union") return isDense(field) ? 2 : 1;
    return field.kind === "BinaryView" || field.kind === "Utf8View"
      ? 1 + nextCount()[0]
      : (BUFFER_COUNTS[field.kind] ?? 1);
  }
  return function vectorOf(field): Vector {
    const { kind, dictionary } = field;
    const [length, nulls] = nextNode();
    const hasValidity = dictionary || !WITHOUT_VALIDITY.includes(kind) || (kind === "Union" && version < VERSIONS.v5);
    const bits = hasValidity ? nextBuffer() : undefined;
    const vector: Vector = { field, length, validity: nulls > 0 ? bits : undefined, buffers: [], children: [] };
    if (dictionary) return { ...vector, buffers: [nextBuffer()], dictionary: dictionaries.get(dictionary.id) ?? [] };
    for (let left = bufferCount(field); left > 0; left--) vector.buffers.push(nextBuffer());
    return { ...vector, children: field.children.map(vectorOf) };
  };
}

/** One for each field. `batch` is the header of a record batch, or is inside that of a dictionary. */
export async function vectorsOf(
  message: Message,
  batch: FlatTable,
  fields: readonly ArrowField[],
  dictionaries: Dictionaries,
): Promise<Vector[]> {
  const codec = decodedAt("arrow", message.offset, () => batch.table(BATCH.compression)?.int(0, 1));
  const unpack = codec === undefined ? undefined : await unpackerOf(CODECS[codec]);
  return decodedAt("arrow", message.offset, () => {
    const [vectors, rows] = [
      fields.map(vectorReader(message, batch, dictionaries, unpack)),
      batch.int(BATCH.length, 8),
    ];
    if (vectors.some(({ length }) => length !== rows)) throw malformed(`expected ${rows} rows in every column`);
    return vectors;
  });
}
