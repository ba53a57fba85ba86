import { checkIndex } from "@planimeter/core/internal";
import type { RandomAccess } from "../../input/random-access.js";
import { unpackerOf } from "../columnar/codecs.js";
import { decodedAt, faultAt, malformed } from "../columnar/faults.js";
import { type Cells, type TableReader, tableReader } from "../columnar/table-reader.js";
import type { Reader, Row } from "../format.js";
import { shapesOf, valuesOf } from "./assembly.js";
import { boxOf, type ParquetColumn, tableOf } from "./columns.js";
import { type RowGroupPlan, readFooter } from "./footer.js";
import { Leaf } from "./leaf.js";

/** By the number of the leaf. Those of columns that are not read stay in the file. */
async function openLeaves(
  file: RandomAccess,
  { chunks }: RowGroupPlan,
  columns: readonly ParquetColumn[],
): Promise<Leaf[]> {
  const leaves: Leaf[] = [];
  for (const { node, meaning } of columns.flatMap((column) => column.leaves)) {
    const chunk = chunks[node.leaf];
    const [bytes, unpack] = [await file.read(chunk.offset, chunk.length), await unpackerOf(chunk.metadata.codec)];
    leaves[node.leaf] = decodedAt("parquet", chunk.offset, () => new Leaf(node, chunk, bytes, unpack, meaning));
  }
  return leaves;
}

function cellsOf({ node, geometry }: ParquetColumn, leaves: Leaf[]): Cells {
  return geometry?.native ? shapesOf(node, geometry.native, leaves) : valuesOf(node, leaves);
}

async function* rowsIn(
  file: RandomAccess,
  groups: RowGroupPlan[],
  reader: TableReader<ParquetColumn>,
): AsyncGenerator<Row[]> {
  for (const group of groups) {
    const offset = group.chunks[0]?.offset ?? 0;
    const leaves = await openLeaves(file, group, reader.columns);
    const cells = decodedAt("parquet", offset, () => reader.columns.map((column) => cellsOf(column, leaves)));
    yield* reader.rowsOf({ ...group, cells, offset });
    if (leaves.some(({ definition }) => definition >= 0))
      throw faultAt(malformed("a column has more rows than its group"), "parquet", offset);
  }
}

export const read: Reader = async (input, options) => {
  const file = await input.randomAccess();
  const footer = await readFooter(file);
  const reader = await tableReader(
    decodedAt("parquet", footer.offset, () => tableOf(footer)),
    options,
  );
  const { area, rowGroup } = options;
  const asked =
    rowGroup === undefined ? footer.groups : [footer.groups[checkIndex(rowGroup, footer.groups.length, "row group")]];
  const wanted = asked.filter((group) => !area?.excludes(...boxOf(group, reader, footer)));
  return {
    ...reader.header,
    ...(rowGroup === undefined ? { count: footer.count } : { count: asked[0].length, extent: undefined }),
    rowGroups: footer.groups.length,
    rowsBefore: footer.groups.slice(0, rowGroup ?? 0).reduce((sum, { length }) => sum + length, 0),
    batches: rowsIn(file, wanted, reader),
  };
};
