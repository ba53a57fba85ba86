// The metadata at the end of a file.
import { ParseError } from "@planimeter/io";
import type { ColumnMetaData, FileMetaData, RowGroup } from "hyparquet";
import { parquetMetadata } from "hyparquet/src/metadata.js";
import type { RandomAccess } from "../../input/random-access.js";
import { Cursor, viewOf } from "../columnar/bytes.js";
import { checkCount, decodedAt, malformed, unsupported } from "../columnar/faults.js";
import { leavesOf, type Node, treeOf } from "./schema.js";
import { skipStruct } from "./thrift.js";

const MAGIC_BYTES = 4;
/** The length of the metadata, and the magic number. */
const TAIL_BYTES = 8;

/** The pages of one leaf column in one row group. */
export interface Chunk {
  metadata: ColumnMetaData;
  offset: number;
  length: number;
  /** Nulls and empty lists count. */
  entries: number;
}

export interface RowGroupPlan {
  /** By the number of the leaf. */
  chunks: Chunk[];
  length: number;
  before: number;
}

export interface Footer {
  offset: number;
  columns: Node[];
  groups: RowGroupPlan[];
  count: number;
  keyValues: ReadonlyMap<string, string | undefined>;
}

function chunkOf(
  { meta_data: metadata, file_path }: RowGroup["columns"][0],
  leaf: Node,
  rows: number,
  end: number,
): Chunk {
  if (file_path) throw unsupported("a column that is kept in another file");
  if (!metadata) throw unsupported("an encrypted column");
  if (metadata.type !== leaf.element.type || metadata.path_in_schema.at(-1) !== leaf.element.name)
    throw malformed("a row group does not match the schema");
  const { dictionary_page_offset: dictionary, data_page_offset: data } = metadata;
  const offset = checkCount(dictionary && (dictionary < data || !data) ? dictionary : data, end, "an offset");
  const entries = checkCount(metadata.num_values, Number.MAX_SAFE_INTEGER, "a count");
  if (leaf.repetition === 0 ? entries !== rows : entries < rows)
    throw malformed(`expected ${rows} values in a column, found ${entries}`);
  return { metadata, offset, entries, length: checkCount(metadata.total_compressed_size, end - offset, "a length") };
}

function footerOf(metadata: FileMetaData, offset: number): Footer {
  const columns = treeOf(metadata.schema);
  const leaves = columns.flatMap(leavesOf);
  let count = 0;
  const groups = metadata.row_groups.map((group): RowGroupPlan => {
    if (group.columns.length !== leaves.length) throw malformed("a row group does not match the schema");
    const length = checkCount(group.num_rows, Number.MAX_SAFE_INTEGER, "a count");
    count += length;
    return {
      chunks: group.columns.map((chunk, i) => chunkOf(chunk, leaves[i], length, offset)),
      length,
      before: count - length,
    };
  });
  if (count !== Number(metadata.num_rows)) throw malformed(`expected ${metadata.num_rows} rows, found ${count}`);
  const keyValues = new Map(metadata.key_value_metadata?.map(({ key, value }) => [key, value]));
  return { offset, columns, groups, count, keyValues };
}

export async function readFooter(file: RandomAccess): Promise<Footer> {
  const end = Math.max(MAGIC_BYTES, file.size - TAIL_BYTES);
  const tail = await file.read(end, TAIL_BYTES);
  const magic = String.fromCharCode(...tail.subarray(-MAGIC_BYTES));
  if (tail.length < TAIL_BYTES || !/^PAR[1E]$/.test(magic)) {
    const reason = 'expected "PAR1" at the end, so the file is cut short or is not Parquet';
    throw new ParseError("UNEXPECTED_END", reason, "parquet", { offset: file.size });
  }
  const length = decodedAt("parquet", end, () => {
    if (magic === "PARE") throw unsupported("an encrypted file");
    return checkCount(viewOf(tail).getUint32(0, true), end - MAGIC_BYTES, "a length of the metadata");
  });
  const bytes = await file.read(end - length, length + TAIL_BYTES);
  return decodedAt("parquet", end - length, () => {
    skipStruct(new Cursor(bytes.subarray(0, length)));
    return footerOf(parquetMetadata(new Uint8Array(bytes).buffer, { geoparquet: false }), end - length);
  });
}
