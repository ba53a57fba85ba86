import { checkRecordSize } from "./entry.js";
import type { Line } from "./lines.js";

const OPEN = 40;
const CLOSE = 41;
const STARTS_GEOMETRY =
  /^\s*(?:srid\b|(?:multi)?(?:point|linestring|polygon)|linearring|geometrycollection|circularstring|compoundcurve|curvepolygon|multicurve|multisurface)/i;
/** The types whose members may have keywords of their own. */
const NESTS = /geometrycollection|curve|multisurface/i;
const STARTS_IRI = /^\s*</;
const CONTINUES_HEADING = /^\s*(?:\(|(?:zm?|m|empty)\b)/i;

/**
 * Joins the lines of each WKT geometry. A line that starts a geometry where none can be nested starts a new record,
 * so that a row with a missing bracket costs only itself.
 */
export class WKTRecords {
  #lines: Line[] = [];
  #size = 0;
  #depth = 0;
  #isCollection = false;
  /** The last character that is not white space. */
  #last = "";

  /** Adds to `records` those that this line completes. */
  push(line: Line, records: Line[]): void {
    const text = line.text.trimEnd();
    if (text !== "" && this.#lines.length > 0 && !this.#continuesWith(text)) this.flush(records);
    if (text === "" && this.#lines.length === 0) return;
    this.#lines.push(line);
    this.#size += line.text.length;
    checkRecordSize(this.#size);
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code === OPEN || code === CLOSE) this.#depth += code === OPEN ? 1 : -1;
    }
    this.#last = text.at(-1) ?? this.#last;
    if (this.#depth <= 0 && (this.#last === ")" || /empty$/i.test(text.slice(-5)))) this.flush(records);
    else this.#isCollection ||= NESTS.test(text);
  }

  flush(records: Line[]): void {
    const lines = this.#lines;
    // A collection that never closed has taken the row after it for a member.
    const stray =
      this.#depth > 0 ? lines.findLastIndex(({ text }) => /^\S/.test(text) && STARTS_GEOMETRY.test(text)) : 0;
    const parts = stray === 1 && this.#isCollection ? [lines.slice(0, 1), lines.slice(1)] : [lines];
    for (const part of parts) {
      if (part.length > 0)
        records.push(part.length === 1 ? part[0] : { ...part[0], text: part.map(({ text }) => text).join("") });
    }
    this.#lines = [];
    this.#size = this.#depth = 0;
    this.#isCollection = false;
  }

  #continuesWith(text: string): boolean {
    // GeoSPARQL puts the IRI of a system in front.
    if (STARTS_IRI.test(text)) return false;
    if (!STARTS_GEOMETRY.test(text)) return this.#depth > 0 || CONTINUES_HEADING.test(text);
    return (
      this.#last === ";" || this.#last === ">" || (this.#isCollection && (this.#last === "," || this.#last === "("))
    );
  }
}
