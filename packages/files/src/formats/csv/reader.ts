import type { ReaderOptions } from "../../common/options.js";
import { type Input, SAMPLE_BYTES } from "../../input/input.js";
import type { Contents, Reader } from "../format.js";
import { isMissing } from "./cells.js";
import { type Columns, columnNamed, findColumns, noGeometryColumns } from "./columns.js";
import { findHeader, firstCells, type Header } from "./dialect.js";
import { unguarded } from "./formulas.js";
import { type Joining, joinRows } from "./join.js";
import { holdsVertexLists } from "./lists.js";
import { Order } from "./order.js";
import { pointReader, sridOf } from "./points.js";
import { recordsOf } from "./records.js";
import { fieldsOf, type RowLayout, tableRows } from "./rows.js";
import { numbersInSample } from "./sample.js";
import { Summaries } from "./summaries.js";

/** The layout of the table is worked out from its start. */
export const read: Reader = async (input, options) => {
  await input.readAhead(SAMPLE_BYTES);
  const head = input.text;
  if (head.trim() === "") return { fields: [], batches: [] };
  const header = findHeader(head, options);
  if (!header) return refuseHeader(firstCells(head), options);
  const contents = options.keyColumns ? attributes(input, header, options) : await features(input, header, options);
  return { ...contents, sample: header, numbersIn: (columns) => numbersInSample(header, columns, options) };
};

/** Gives the most exact reason that the first line shows. */
function refuseHeader(names: string[], options: ReaderOptions): never {
  if (!options.keyColumns) findColumns(names, [], options);
  for (const name of options.keyColumns ?? []) columnNamed(names, name);
  throw noGeometryColumns(names, options);
}

/** A table that is read for its properties alone, such as one of events. */
function attributes(input: Input, header: Header, options: ReaderOptions): Contents {
  for (const name of options.keyColumns ?? []) columnNamed(header.names, name);
  const layout = { spent: [], leastCells: 0, geometryOf: () => null };
  return { fields: fieldsOf(header, []), batches: tableRows(recordsOf(input, header, options), header, layout) };
}

async function features(input: Input, header: Header, options: ReaderOptions): Promise<Contents> {
  const columns = findColumns(header.names, header.sample, options);
  const joining = joiningOf(header, options);
  const layout = await rowLayout(header, columns, options);
  const rows = tableRows(recordsOf(input, header, options), header, layout);
  return {
    fields: fieldsOf(header, [...columns.spent, columnNamed(header.names, options.ringId)]),
    // A point that is taken from a track has the values of its lists as properties of its own.
    hasMoreProperties: joining !== undefined || holdsVertexLists(header.names),
    srid: columns.point && sridOf(columns.point),
    batches: joining ? joinRows(rows, joining, options) : rows,
  };
}

function joiningOf(header: Header, options: ReaderOptions): Joining | undefined {
  const { names } = header;
  const columns = [options.lineId, options.ringId, options.orderBy].map((name) => columnNamed(names, name));
  if (columns.every((i) => i < 0)) return undefined;
  const [lineId, ringId, orderBy] = columns.map((i) => (i < 0 ? undefined : unguarded(names[i])));
  if (orderBy === undefined) return { lineId, ringId, order: undefined };
  const readNumber = numbersInSample(header, [names[columns[2]]], options);
  return { lineId, ringId, order: new Order(orderBy, names, readNumber, options.onLoss) };
}

async function rowLayout(header: Header, columns: Columns, options: ReaderOptions): Promise<RowLayout> {
  // Rows may be put in order by an ordinate, such as M, which is then needed as a property too.
  const orderBy = columnNamed(header.names, options.orderBy);
  const spent = columns.spent.filter((i) => i !== orderBy);
  if (columns.point) {
    const plane = [columns.point.x.column, columns.point.y.column];
    const geometryOf = pointReader(header, columns.point, options);
    return { spent, leastCells: Math.max(...plane) + 1, geometryOf, summaries: new Summaries(plane, options.onLoss) };
  }
  const { geometry } = columns;
  const { readGeometry } = await import("./geometry-cell.js");
  const context = { closeRings: options.closeRings, curves: options.curves, onLoss: options.onLoss };
  return {
    spent,
    leastCells: geometry + 1,
    geometryOf: (cells) => (isMissing(cells[geometry]) ? null : readGeometry(cells[geometry], context)),
  };
}
