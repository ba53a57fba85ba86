// One leaf column of one row group. Its pages are unpacked as they are reached.
import { crc32 } from "@planimeter/io/internal";
import type { Encoding, PageHeader } from "hyparquet";
import { parquetHeader } from "hyparquet/src/column.js";
import { Cursor } from "../columnar/bytes.js";
import type { Unpacker } from "../columnar/codecs.js";
import { checkCount, decodedAt, malformed, unsupported } from "../columnar/faults.js";
import type { Meaning } from "../columnar/values.js";
import { type Next, plain, runs, type Stored, valuesIn } from "./encodings.js";
import type { Chunk } from "./footer.js";
import type { Node } from "./schema.js";
import { skipStruct } from "./thrift.js";

interface Page {
  entries: number;
  encoding: Encoding;
  repetitions: Next<number>;
  definitions: Next<number>;
  values: Cursor;
}

const zero = (): number => 0;

function levels(highest: number, bytes: () => Uint8Array): Next<number> {
  return highest === 0 ? zero : runs(new Cursor(bytes()), 32 - Math.clz32(highest));
}

/** In the first version the levels are compressed with the values, and in the second they come before them. */
function dataPage(header: PageHeader, packed: Uint8Array, node: Node, unpack: Unpacker): Page {
  const { data_page_header: first, data_page_header_v2: second, uncompressed_page_size: size } = header;
  if (first) {
    const values = new Cursor(unpack(packed, size));
    const section = (encoding: Encoding) => (): Uint8Array => {
      if (encoding !== "RLE") throw unsupported(`${encoding ?? "this"} encoding of levels`);
      return values.bytes(values.uint32());
    };
    const repetitions = levels(node.repetition, section(first.repetition_level_encoding));
    const definitions = levels(node.definition, section(first.definition_level_encoding));
    return { entries: first.num_values, encoding: first.encoding, repetitions, definitions, values };
  }
  if (!second) throw malformed("expected a page of data");
  const input = new Cursor(packed);
  const repeated = input.bytes(second.repetition_levels_byte_length);
  const defined = input.bytes(second.definition_levels_byte_length);
  const rest = packed.subarray(input.offset);
  return {
    entries: second.num_values,
    encoding: second.encoding,
    repetitions: levels(node.repetition, () => repeated),
    definitions: levels(node.definition, () => defined),
    values: new Cursor(second.is_compressed ? unpack(rest, size - input.offset) : rest),
  };
}

/** It stands at one entry, which is a value or else the mark of a null or an empty list somewhere above it. */
export class Leaf {
  /** The levels of that entry, and -1 after the last. */
  definition = -1;
  repetition = -1;
  readonly #node: Node;
  readonly #chunk: Chunk;
  readonly #input: Cursor;
  readonly #unpack: Unpacker;
  readonly #convert: Meaning["convert"];
  #dictionary: Stored[] = [];
  /** The dictionary's values as far as they have been needed. */
  readonly #converted: unknown[] = [];
  #leftInChunk: number;
  #leftInPage = 0;
  #definitions: Next<number> = zero;
  #repetitions: Next<number> = zero;
  #values: Next<unknown> = zero;

  constructor(node: Node, chunk: Chunk, bytes: Uint8Array, unpack: Unpacker, { convert }: Meaning) {
    this.#node = node;
    this.#chunk = chunk;
    this.#input = new Cursor(bytes);
    this.#unpack = unpack;
    this.#convert = convert;
    this.#leftInChunk = chunk.entries;
    this.#advance();
  }

  take(): unknown {
    if (this.definition !== this.#node.definition) throw malformed("a column lacks a value that its levels call for");
    const value = this.#values();
    this.#advance();
    return value;
  }

  /** Passes an entry that stops short of the given level. */
  skip(level: number): void {
    if (this.definition < 0 || this.definition >= level) throw malformed("the columns of a row disagree");
    this.#advance();
  }

  #advance(): void {
    while (this.#leftInPage === 0 && this.#leftInChunk > 0) this.#turnPage();
    const isOver = this.#leftInPage === 0;
    this.definition = isOver ? -1 : this.#definitions();
    this.repetition = isOver ? -1 : this.#repetitions();
    if (!isOver) this.#leftInPage--;
  }

  #turnPage(): void {
    const input = this.#input;
    const { view, offset } = input;
    decodedAt("parquet", this.#chunk.offset + offset, () => {
      skipStruct(input);
      const header = parquetHeader({ view, offset });
      const packed = input.bytes(header.compressed_page_size);
      if (header.crc !== undefined && crc32(packed, 0) !== header.crc >>> 0)
        throw malformed("a page's checksum is wrong");
      if (header.type === "DICTIONARY_PAGE") this.#readDictionary(header, packed);
      else if (header.type !== "INDEX_PAGE") this.#start(dataPage(header, packed, this.#node, this.#unpack));
    });
  }

  #readDictionary(
    { dictionary_page_header: header, uncompressed_page_size: size }: PageHeader,
    packed: Uint8Array,
  ): void {
    const bytes = this.#unpack(packed, size);
    const next = plain(new Cursor(bytes), this.#node.element);
    this.#dictionary = [];
    for (let left = checkCount(header?.num_values, bytes.length + 1, "a count"); left > 0; left--)
      this.#dictionary.push(next());
    this.#converted.length = 0;
  }

  #start(page: Page): void {
    this.#leftInPage = checkCount(page.entries, this.#leftInChunk, "a count of values");
    this.#leftInChunk -= page.entries;
    this.#definitions = page.definitions;
    this.#repetitions = page.repetitions;
    // A page of nulls may have nothing after its levels, so no values are looked for until one is wanted.
    this.#values = () => {
      this.#values = this.#valuesOf(page);
      return this.#values();
    };
  }

  #valuesOf({ values, encoding, entries }: Page): Next<unknown> {
    if (encoding === "RLE_DICTIONARY" || encoding === "PLAIN_DICTIONARY") {
      const index = runs(values, values.uint8());
      return () => this.#lookUp(index());
    }
    const [next, convert] = [valuesIn(values, encoding, this.#node.element, entries), this.#convert];
    return convert ? () => convert(next() as never) : next;
  }

  #lookUp(index: number): unknown {
    const stored = this.#dictionary[checkCount(index, this.#dictionary.length - 1, "an index into the dictionary")];
    if (!this.#convert) return stored;
    const value = this.#converted[index] ?? this.#convert(stored as never);
    // No two features may share an object.
    if (typeof value !== "object") this.#converted[index] = value;
    return value;
  }
}
