import { ParseError } from "@planimeter/io";
import { stemOf } from "../../common/extension.js";
import type { ReaderOptions } from "../../common/options.js";
import { textReader } from "../../common/utf8.js";
import { Window } from "../../input/window.js";
import type { Reader, Row } from "../format.js";
import { readLayer } from "../layers.js";
import { shapeReader } from "../shapes.js";
import { cutShort, FEATURE, fault, LENGTH_BYTES } from "./layout.js";
import { type Header, readHeader } from "./read-header.js";
import { readProperties } from "./read-properties.js";
import { recordAt } from "./record.js";
import { search } from "./search.js";
import { WKBTranscoder } from "./to-wkb.js";

/** Small batches die young, which is cheapest for the garbage collector. */
const BATCH_BYTES = 1 << 16;

export const read: Reader = async (input, options) => {
  const window = new Window(await input.randomAccess());
  const header = await readHeader(window, textReader(options), options.onLoss);
  const { srid, definition, count, extent, columns } = header;
  return readLayer([header.name || stemOf(input.source.name) || "features"], options, () => ({
    srid,
    definition,
    count,
    extent,
    fields: columns.fields,
    hasMoreProperties: columns.fields.length === 0,
    batches: batchesOf(window, header, options),
  }));
};

/** The size of the feature at an offset, with its length, if the window has all of it. Otherwise 0. */
function sizeAt(window: Window, offset: number): number {
  if (!window.has(offset, LENGTH_BYTES)) return 0;
  const size = LENGTH_BYTES + window.view.getUint32(offset - window.start, true);
  return window.has(offset, size) ? size : 0;
}

/** Moves the window to a feature, and gives its size. */
async function load(window: Window, offset: number): Promise<number> {
  if (!(await window.load(offset, LENGTH_BYTES))) throw cutShort(window.file.size, `a feature at offset ${offset}`);
  const size = LENGTH_BYTES + window.view.getUint32(0, true);
  if (window.has(offset, size) || (await window.load(offset, size))) return size;
  throw cutShort(window.file.size, `a feature of ${size} bytes at offset ${offset}`);
}

/** Gives a function that reads the feature at an offset, once the window has it. */
function rowReader(
  window: Window,
  { layout, srid, geometryType, columns }: Header,
  options: ReaderOptions,
): (offset: number) => Row {
  const [transcoder, readShape, readText] = [
    new WKBTranscoder(layout, srid),
    shapeReader(options, srid),
    textReader(options),
  ];
  return (offset) => {
    try {
      const buffer = recordAt(window, offset, readText);
      const { root } = buffer;
      const table = buffer.table(root, FEATURE.geometry);
      const geometry = table ? readShape(transcoder.transcode(buffer, table, geometryType)) : null;
      return { feature: { geometry, properties: readProperties(buffer, root, columns) } };
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      return { error: error.format === "fgb" ? error : fault(error.reason, offset, error.code) };
    }
  };
}

async function* batchesOf(window: Window, header: Header, options: ReaderOptions): AsyncGenerator<Row[]> {
  const [{ file }, { start, count, index }, rowAt] = [window, header, rowReader(window, header, options)];
  const rows: Row[] = [];
  let bytes = 0;
  const takeRows = (): Row[] => {
    bytes = 0;
    return rows.splice(0);
  };
  try {
    if (index && options.area) {
      for await (const offsets of search(file, index, options.area)) {
        for (const offset of offsets) {
          bytes += sizeAt(window, start + offset) || (await load(window, start + offset));
          rows.push(rowAt(start + offset));
          if (bytes >= BATCH_BYTES) yield takeRows();
        }
      }
    } else {
      let offset = start;
      for (let number = 0; count === undefined ? offset < file.size : number < count; number++) {
        const size = sizeAt(window, offset) || (await load(window, offset));
        rows.push(rowAt(offset));
        offset += size;
        bytes += size;
        if (bytes >= BATCH_BYTES) yield takeRows();
      }
      if (offset < file.size) throw fault(`expected the end of the file after ${count} features`, offset);
    }
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    rows.push({ error, isFinal: true });
  }
  yield rows;
}
