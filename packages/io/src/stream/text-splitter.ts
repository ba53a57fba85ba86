import type { TextReader } from "../any/codecs/codec.js";
import { checkRecordSize, type Entry, failedEntry } from "./entry.js";
import { type Line, LineSplitter } from "./lines.js";
import { WKTRecords } from "./wkt-records.js";

/** A line of nothing but white space or the record separator of RFC 8142. */
const BLANK = /^[\s\x1e]*$/;

/** The reader of a format, or a function that finds it from the text so far. */
export type ReaderChoice = TextReader | ((text: string) => TextReader);

/** Cuts text into records where its format has them, and otherwise holds it until it is whole. */
export class TextSplitter {
  #choice: ReaderChoice;
  #mode: "records" | "whole" | undefined;
  /** The lines read before the mode was known. */
  #first: Line[] = [];
  #held = "";
  readonly #lines = new LineSplitter();
  readonly #wkt = new WKTRecords();

  constructor(choice: ReaderChoice) {
    this.#choice = choice;
  }

  get #reader(): TextReader {
    if (typeof this.#choice === "function") this.#choice = this.#choice(this.#held);
    return this.#choice;
  }

  push(chunk: string, isLast: boolean): Entry[] {
    if (this.#mode !== "records") {
      this.#held += chunk;
      checkRecordSize(this.#held.length);
    }
    let lines = this.#mode === "whole" ? [] : this.#lines.push(chunk, isLast);
    if (this.#mode === undefined) {
      lines = this.#first.concat(lines.filter(({ text }, i) => this.#first.length + i > 0 || !BLANK.test(text)));
      this.#mode = this.#chooseMode(
        lines.filter(({ text }) => !BLANK.test(text)),
        isLast,
      );
      this.#first = this.#mode ? [] : lines;
    }
    if (this.#mode !== "records") return isLast && this.#mode ? this.#whole() : [];
    this.#held = "";
    const entries: Entry[] = [];
    for (const record of this.#records(lines, isLast)) {
      try {
        for (const feature of this.#reader.read(record.text.trimEnd())) entries.push({ feature, position: record });
      } catch (error) {
        entries.push(failedEntry(error, record));
      }
    }
    return entries;
  }

  #chooseMode([first, second]: Line[], isLast: boolean): "records" | "whole" | undefined {
    const isKnown = typeof this.#choice !== "function";
    if (!first) return isLast && isKnown && !/wk[tb]$/.test(this.#reader.format) ? "whole" : undefined;
    // Which format some XML is in may only show when it is whole.
    if (!isKnown && first.text.trimStart().startsWith("<")) return "whole";
    const { format } = this.#reader;
    if (format !== "geojson") return /wk[tb]$/.test(format) ? "records" : "whole";
    // One to a line if the first line is a whole object, or at least is followed by the start of another.
    const opening = first.text.trim();
    if (/[[{,:]$/.test(opening) || /FeatureCollection/i.test(opening)) return "whole";
    if (opening.endsWith("}") && isJSON(opening.slice(opening.indexOf("{"))))
      return opening.startsWith("[") ? "whole" : "records";
    if (!second) return isLast ? "whole" : undefined;
    return second.text.startsWith("{") ? "records" : "whole";
  }

  #records(lines: Line[], isLast: boolean): Line[] {
    if (this.#reader.format !== "wkt") return lines.filter(({ text }) => !BLANK.test(text));
    const records: Line[] = [];
    for (const line of lines) this.#wkt.push(line, records);
    if (isLast) this.#wkt.flush(records);
    return records;
  }

  #whole(): Entry[] {
    const { read, readEach } = this.#reader;
    if (!readEach) return read(this.#held).map((feature) => ({ feature }));
    const entries: Entry[] = [];
    readEach(this.#held, (result) => entries.push(result instanceof Error ? { error: result } : { feature: result }));
    return entries;
  }
}

function isJSON(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
