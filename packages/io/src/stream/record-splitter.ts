import type { TextReader } from "../any/codecs/codec.js";
import { type Entry, failedEntry } from "./entry.js";
import { type Line, LineSplitter } from "./lines.js";
import { WKTRecords } from "./wkt-records.js";

/** Cuts WKT or hex into records, each of which starts on a line of its own. */
export class RecordSplitter {
  readonly #reader: TextReader;
  readonly #lines = new LineSplitter();
  readonly #wkt = new WKTRecords();

  constructor(reader: TextReader) {
    this.#reader = reader;
  }

  push(chunk: string, isLast: boolean): Entry[] {
    const entries: Entry[] = [];
    for (const record of this.#records(this.#lines.push(chunk, isLast), isLast)) {
      try {
        for (const feature of this.#reader.read(record.text.trimEnd())) entries.push({ feature, position: record });
      } catch (error) {
        entries.push(failedEntry(error, record));
      }
    }
    return entries;
  }

  #records(lines: Line[], isLast: boolean): Line[] {
    if (this.#reader.format !== "wkt") return lines;
    const records: Line[] = [];
    for (const line of lines) this.#wkt.push(line, records);
    if (isLast) this.#wkt.flush(records);
    return records;
  }
}
