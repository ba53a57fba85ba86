import { ParseError, unexpectedText } from "../common/parse-error.js";
import { readGeoJSONFeatures } from "../geojson/reader.js";
import { type Entry, failedEntry } from "./entry.js";
import { GeoJSONList, type GeoJSONStreamOptions, membersBefore } from "./geojson-list.js";
import { type Damage, JSONCutter, type PieceTaker } from "./json-cutter.js";
import { type Line, LineSplitter } from "./lines.js";
import type { Piece } from "./text-window.js";

/** A whole object on a line, as opposed to an item of a list, which has a comma after it. */
const RECORD_LINE = /^\s*\{(?![\s\S]*\},\s*$)/;

/** Cuts GeoJSON into features however it is laid out, and decides what damage can be skipped. */
export class GeoJSONSplitter implements PieceTaker {
  readonly #options: GeoJSONStreamOptions;
  readonly #cutter = new JSONCutter(this);
  readonly #entries: Entry[] = [];
  #list: GeoJSONList | undefined;
  /** The line on which the value that has the list starts. */
  #listLine = 0;
  #isEmpty = true;
  /** Whether a value has been seen to fit on one line, after which damage is taken to end with its line. */
  #isOneToALine = false;

  constructor(options: GeoJSONStreamOptions) {
    this.#options = options;
  }

  push(chunk: string, isLast: boolean): Entry[] {
    this.#isEmpty &&= !/[^\s\x1e]/.test(chunk);
    if (isLast && this.#isEmpty) throw unexpectedText("geojson", "", 0, "a JSON value");
    this.#cutter.push(chunk, isLast);
    return this.#entries.splice(0);
  }

  value(piece: Piece): void {
    const { text, start } = piece;
    if (this.#list) {
      this.#endList(this.#list, piece, false);
      this.#isOneToALine ||= start.line === this.#listLine && !/[\r\n]/.test(text);
    } else {
      this.#read(piece);
      this.#isOneToALine ||= !/[\r\n]/.test(text);
    }
  }

  takesLine({ text, start }: Piece): boolean {
    if (!this.#isOneToALine || text[0] !== "{" || !text.endsWith("}")) return false;
    try {
      for (const feature of readGeoJSONFeatures(text, this.#options)) this.#entries.push({ feature, position: start });
      return true;
    } catch (error) {
      if (error instanceof ParseError) return false;
      throw error;
    }
  }

  opensList(head: Piece): boolean {
    const members = membersBefore(head);
    this.#list = members && new GeoJSONList(head, members, this.#options, this.#entries);
    this.#listLine = head.start.line;
    return members !== undefined;
  }

  item(piece: Piece): void {
    this.#list?.add(piece);
  }

  damage(damage: Damage): void {
    const { text, start, following, isSeparated } = damage;
    const piece = { text: text + following, start };
    if (this.#list) {
      const isOnOneLine = start.line === this.#listLine && !/[\r\n]/.test(text.trimEnd());
      this.#endList(this.#list, piece, isSeparated || (this.#isOneToALine && isOnOneLine));
      return;
    }
    const lines = isSeparated ? undefined : this.#recordLines(damage);
    if (!lines) this.#read(piece, !isSeparated);
    for (const { text, line, offset } of lines ?? []) {
      const column = line === 1 ? start.column : 1;
      this.#read({
        text: text.trimEnd(),
        start: { offset: start.offset + offset, line: start.line + line - 1, column },
      });
    }
  }

  /** A line that was cut short may have taken in those after it. Undefined if the damage is to one value of many lines. */
  #recordLines({ text, following, isAtLineStart }: Damage): Line[] | undefined {
    const whole = isAtLineStart ? text : text + following.split(/[\r\n\x1e]/, 1)[0];
    const lines = new LineSplitter().push(whole, true).filter((line) => line.text.trim() !== "");
    return this.#isOneToALine || lines.length === 1 || RECORD_LINE.test(lines[1].text) ? lines : undefined;
  }

  #endList(list: GeoJSONList, rest: Piece, canSkip: boolean): void {
    const error = list.end(rest);
    if (error) this.#entries.push({ error, isFinal: !canSkip });
    this.#list = undefined;
  }

  #read({ text, start }: Piece, isFinal = false): void {
    try {
      for (const feature of readGeoJSONFeatures(text, this.#options)) this.#entries.push({ feature, position: start });
    } catch (error) {
      this.#entries.push(isFinal ? { ...failedEntry(error, start), isFinal } : failedEntry(error, start));
    }
  }
}
