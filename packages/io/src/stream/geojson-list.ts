// The features of one FeatureCollection or array, read as they arrive.
import { WGS84_SRID } from "../common/crs-name.js";
import { ParseError, positionIn } from "../common/parse-error.js";
import type { ReadContext } from "../common/read-context.js";
import { sridOfObject } from "../geojson/crs.js";
import { isObject, itemError, type JSONObject, parseDocuments } from "../geojson/json.js";
import { isFeatureCollection } from "../geojson/parser.js";
import { readGeoJSONFeatures, readGeoJSONItem } from "../geojson/reader.js";
import { type Entry, errorInStream, failedEntry } from "./entry.js";
import type { Piece } from "./text-window.js";

export interface GeoJSONStreamOptions extends ReadContext {
  /** What a `crs` at the end of the stream names, if the caller could look there. */
  sridAtEnd?: number;
  /** Whether the caller replaces every SRID, so that no `crs` matters. */
  replacesSRID?: boolean;
}

/** A `crs` may come after the features, so this much of their text waits for one before any is read without. */
const LONGEST_WAIT = 4 * 2 ** 20;

/** The members before a list; undefined if they cannot be those of a collection. An array has none. */
export function membersBefore({ text }: Piece): JSONObject | undefined {
  if (text.trim() === "[") return {};
  try {
    const [{ value }] = parseDocuments(`${text}]}`);
    if (!isObject(value) || !("features" in value)) return undefined;
    return isFeatureCollection(value) || !("type" in value) ? value : undefined;
  } catch {
    return undefined;
  }
}

export class GeoJSONList {
  readonly #head: Piece;
  readonly #isBare: boolean;
  readonly #options: GeoJSONStreamOptions;
  readonly #entries: Entry[];
  /** The SRID that features are read with; undefined while they wait for it. */
  #srid: number | undefined;
  readonly #waiting: Piece[] = [];
  #count = 0;
  #isClosed = false;

  /** It adds what it reads to `entries`. */
  constructor(head: Piece, members: JSONObject, options: GeoJSONStreamOptions, entries: Entry[]) {
    this.#head = head;
    this.#isBare = !("features" in members);
    this.#options = options;
    this.#entries = entries;
    this.#srid = this.#isBare ? WGS84_SRID : sridOfObject(members);
  }

  /** Takes an item, with the "," or "]" after it. */
  add(item: Piece): void {
    this.#isClosed = item.text.endsWith("]");
    if (this.#srid !== undefined) this.#read(item, this.#srid);
    else this.#waiting.push(item);
    if (this.#srid === undefined && item.start.offset - this.#head.start.offset > LONGEST_WAIT) this.#release();
  }

  /** Takes the rest of the value, whole or damaged, and gives the error if there is one. */
  end(rest: Piece): ParseError | undefined {
    if (!this.#isClosed) {
      this.#release();
      return errorInStream(itemError(rest.text), rest.start);
    }
    // All but the items, which is small.
    const outline = `${this.#head.text}]${rest.text}`;
    let value: unknown;
    try {
      [{ value }] = parseDocuments(outline);
    } catch (error) {
      this.#release();
      return this.#errorInOutline(error, rest);
    }
    if (this.#srid === undefined && !isFeatureCollection(value)) return this.#readWhole(rest);
    try {
      this.#settleSRID(value);
      // This checks the type, and says which members are left out.
      for (const feature of readGeoJSONFeatures(outline, this.#options)) this.#entries.push({ feature });
    } catch (error) {
      return this.#errorInOutline(error, rest);
    }
    return undefined;
  }

  #settleSRID(value: unknown): void {
    const srid = (isObject(value) ? sridOfObject(value) : undefined) ?? WGS84_SRID;
    this.#release(srid);
    if (srid === this.#srid || this.#options.replacesSRID) return;
    const reason =
      `the features have been read with SRID ${this.#srid}, but the members after them give ${srid}: ` +
      "put the crs before the features, or read the collection from a file of its own";
    throw new ParseError("SRID_MISMATCH", reason, "geojson", { offset: this.#head.text.length + 1 });
  }

  /** Ends the wait, if it has not ended. */
  #release(srid: number = this.#options.sridAtEnd ?? WGS84_SRID): void {
    this.#srid ??= srid;
    for (const item of this.#waiting.splice(0)) this.#read(item, this.#srid);
  }

  #read({ text, start }: Piece, srid: number): void {
    const index = this.#count++;
    if (index === 0 && text.trimStart() === "]") return;
    try {
      const path = this.#isBare ? [index] : ["features", index];
      this.#entries.push({ feature: readGeoJSONItem(text, path, srid, this.#options) });
    } catch (error) {
      this.#entries.push(failedEntry(error, start));
    }
  }

  /** For a value whose "features" came before a type that makes it something else. */
  #readWhole(rest: Piece): ParseError | undefined {
    const text = [this.#head, ...this.#waiting, rest].map((piece) => piece.text).join("");
    try {
      for (const feature of readGeoJSONFeatures(text, this.#options)) this.#entries.push({ feature });
      return undefined;
    } catch (error) {
      return errorInStream(error, this.#head.start);
    }
  }

  #errorInOutline(error: unknown, rest: Piece): ParseError {
    const restOffset = this.#head.text.length + 1;
    if (!(error instanceof ParseError) || error.offset < restOffset) return errorInStream(error, this.#head.start);
    const position = positionIn(rest.text, error.offset - restOffset);
    return errorInStream(new ParseError(error.code, error.reason, error.format, position), rest.start);
  }
}
