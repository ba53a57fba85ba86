import { detectTextFormat } from "../any/detect.js";
import { featuresOfText } from "../any/features.js";
import type { Format } from "../common/parse-error.js";
import { readGeoJSONFeatures } from "../geojson/reader.js";
import { checkRecordSize, type Entry, failedEntry } from "./entry.js";
import { type Line, LineSplitter } from "./lines.js";
import { WKTRecords } from "./wkt-records.js";

/** A line of nothing but white space or the record separator of RFC 8142. */
const BLANK = /^[\s\x1e]*$/;

/** Cuts text into records where its format has them, and otherwise holds it until it is whole. */
export class TextSplitter {
  #format: Format | undefined;
  #mode: "records" | "whole" | undefined;
  /** The lines read before the mode was known. */
  #first: Line[] = [];
  #held = "";
  readonly #lines = new LineSplitter();
  readonly #wkt = new WKTRecords();

  constructor(format: Format | undefined) {
    this.#format = format;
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
        for (const feature of featuresOfText(record.text.trimEnd(), this.#format))
          entries.push({ feature, position: record });
      } catch (error) {
        entries.push(failedEntry(error, record));
      }
    }
    return entries;
  }

  #chooseMode([first, second]: Line[], isLast: boolean): "records" | "whole" | undefined {
    if (!first) return isLast && this.#format && !/wk[tb]$/.test(this.#format) ? "whole" : undefined;
    if (this.#format === undefined && first.text.trimStart().startsWith("<")) return "whole";
    this.#format ??= detectTextFormat(this.#held);
    if (this.#format !== "geojson") return /wk[tb]$/.test(this.#format) ? "records" : "whole";
    // One to a line if the first line is a whole object, or at least is followed by the start of another.
    const opening = first.text.trim();
    if (/[[{,:]$/.test(opening) || /FeatureCollection/i.test(opening)) return "whole";
    if (opening.endsWith("}") && isJSON(opening.slice(opening.indexOf("{"))))
      return opening.startsWith("[") ? "whole" : "records";
    if (!second) return isLast ? "whole" : undefined;
    return second.text.startsWith("{") ? "records" : "whole";
  }

  #records(lines: Line[], isLast: boolean): Line[] {
    if (this.#format !== "wkt") return lines.filter(({ text }) => !BLANK.test(text));
    const records: Line[] = [];
    for (const line of lines) this.#wkt.push(line, records);
    if (isLast) this.#wkt.flush(records);
    return records;
  }

  #whole(): Entry[] {
    if (this.#format !== "geojson") return featuresOfText(this.#held, this.#format).map((feature) => ({ feature }));
    const entries: Entry[] = [];
    readGeoJSONFeatures(this.#held, undefined, (result) =>
      entries.push(result instanceof Error ? { error: result } : { feature: result }),
    );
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
