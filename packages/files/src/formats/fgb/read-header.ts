import type { BBox, Layout } from "@planimeter/core";
import { layoutWith } from "@planimeter/core/internal";
import type { LossReporter } from "@planimeter/io/internal";
import type { TextReader } from "../../common/utf8.js";
import type { Window } from "../../input/window.js";
import type { System } from "../../schema/origin.js";
import { systemDefinedBy } from "../../schema/system.js";
import type { FlatBuffer } from "../flat-buffer.js";
import { cutShort, fault, HEADER, LENGTH_BYTES, NODE_BYTES, SIGNATURE, SYSTEM, USUAL_NODE_SIZE } from "./layout.js";
import { type Columns, columnsOf } from "./read-properties.js";
import { recordAt } from "./record.js";
import { type Index, levelSizes } from "./search.js";

export interface Header extends System {
  name: string;
  srid: number;
  geometryType: number;
  layout: Layout;
  columns: Columns;
  /** Undefined in a file that was written as its features came. */
  count: number | undefined;
  extent: BBox | undefined;
  index: Index | undefined;
  /** Where the features start. */
  start: number;
}

const VERSION = 3;
/** A length, the offset of a table, and that table with no values. */
const SMALLEST_FEATURE_BYTES = 12;

async function headerBuffer(window: Window, readText: TextReader): Promise<FlatBuffer> {
  const { size } = window.file;
  if (!(await window.load(0, SIGNATURE.length + LENGTH_BYTES))) throw cutShort(size, "a signature and a header");
  const { bytes, view } = window;
  if (SIGNATURE.slice(0, -1).some((byte, i) => i !== VERSION && byte !== bytes[i]))
    throw fault('expected the signature "fgb"', 0);
  if (bytes[VERSION] !== SIGNATURE[VERSION])
    throw fault(`expected version ${SIGNATURE[VERSION]}, found ${bytes[VERSION]}`, VERSION, "UNSUPPORTED_TYPE");
  const length = view.getUint32(SIGNATURE.length, true);
  const isWhole =
    window.has(SIGNATURE.length, LENGTH_BYTES + length) || (await window.load(SIGNATURE.length, LENGTH_BYTES + length));
  if (!isWhole) throw cutShort(size, `a header of ${length} bytes`);
  return recordAt(window, SIGNATURE.length, readText);
}

/** A code with no organisation is EPSG's. */
async function systemOf(buffer: FlatBuffer, onLoss: LossReporter): Promise<System & { srid: number }> {
  const table = buffer.table(buffer.root, HEADER.system);
  if (!table) return { srid: 0 };
  const [organization, code] = [buffer.text(table, SYSTEM.organization), buffer.int(table, SYSTEM.code)];
  if (code > 0 && /^(?:EPSG)?$/i.test(organization)) return { srid: code };
  const wkt = buffer.text(table, SYSTEM.wkt);
  if (wkt !== "") return systemDefinedBy(wkt, onLoss);
  if (code !== 0) onLoss(`the file does not define ${organization}:${code}, so the coordinate system is unknown`);
  return { srid: 0 };
}

function extentOf(buffer: FlatBuffer): BBox | undefined {
  const vector = buffer.vector(buffer.root, HEADER.envelope, 8);
  if (buffer.countOf(vector) !== 4) return undefined;
  const sides = [0, 1, 2, 3].map((i) => buffer.view.getFloat64(vector + 8 * i, true));
  return sides.every(Number.isFinite) ? (sides as BBox) : undefined;
}

/** The count, and what follows from it, once the file is seen to have room for that many. */
function placesOf(buffer: FlatBuffer, size: number): Pick<Header, "count" | "index" | "start"> {
  const { root, view } = buffer;
  const [countAt, nodeSizeAt] = [buffer.field(root, HEADER.count, 8), buffer.field(root, HEADER.nodeSize, 2)];
  const count = countAt && Number(view.getBigUint64(countAt, true));
  const nodeSize = nodeSizeAt ? view.getUint16(nodeSizeAt, true) : USUAL_NODE_SIZE;
  const end = SIGNATURE.length + LENGTH_BYTES + buffer.length;
  if (count === 0) return { count: end === size ? 0 : undefined, index: undefined, start: end };
  if (nodeSize === 1) throw buffer.fault("the nodes of an index need room for at least 2 items", nodeSizeAt);
  const sizes = nodeSize === 0 ? [] : levelSizes(count, nodeSize);
  const start = end + NODE_BYTES * sizes.reduce((sum, nodes) => sum + nodes, 0);
  if (start + count * SMALLEST_FEATURE_BYTES > size) throw cutShort(size, `${count} features`);
  return { count, index: nodeSize === 0 ? undefined : { offset: end, nodeSize, sizes }, start };
}

export async function readHeader(window: Window, readText: TextReader, onLoss: LossReporter): Promise<Header> {
  const buffer = await headerBuffer(window, readText);
  const { root } = buffer;
  const has = (slot: number): boolean => buffer.byte(root, slot) !== 0;
  if (has(HEADER.hasT) || has(HEADER.hasTM)) onLoss("the times of FlatGeobuf's vertices, T and TM, are not read");
  return {
    name: buffer.text(root, HEADER.name),
    geometryType: buffer.byte(root, HEADER.geometryType),
    layout: layoutWith(has(HEADER.hasZ), has(HEADER.hasM)),
    columns: columnsOf(buffer, buffer.tables(root, HEADER.columns)),
    extent: extentOf(buffer),
    ...placesOf(buffer, window.file.size),
    ...(await systemOf(buffer, onLoss)),
  };
}
