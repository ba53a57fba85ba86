// Reads a list of positions straight into flat ordinates, where `JSON.parse` would make an array of each.
import { type CoordinateSequence, Point } from "@planimeter/core";
import { adoptOrdinates, layoutOfCount } from "@planimeter/core/internal";
import { scratch } from "../binary/scratch.js";
import { exactAsciiView, windowOf } from "../text/ascii.js";
import { pending } from "../text/pending.js";
import { readDecimal } from "../text/read-decimal.js";

const TAB = 9;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;
const COMMA = 44;
const MINUS = 45;
const ZERO = 48;
const OPEN = 91;
const CLOSE = 93;
const CLOSE_BRACE = 125;

const MOST_ORDINATES = 4;
/** A MultiPolygon is a list of lists of sequences. */
const DEEPEST = 3;
const NO_TEXT = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(1));

export type PlainCoordinates = CoordinateSequence | PlainCoordinates[];

function isDigit(code: number): boolean {
  return (code - ZERO) >>> 0 < 10;
}

function afterSpace(ascii: DataView, start: number): number {
  for (let at = start; ; at++) {
    const code = ascii.getUint8(at);
    if (code !== SPACE && code !== LINE_FEED && code !== CARRIAGE_RETURN && code !== TAB) return at;
  }
}

/** JSON has no "+1", ".5", "01" or "1.", all of which `readDecimal` takes. */
function isJSONNumber(ascii: DataView, start: number, end: number): boolean {
  const first = ascii.getUint8(start) === MINUS ? start + 1 : start;
  const code = ascii.getUint8(first);
  if (end === start || !isDigit(code) || !isDigit(ascii.getUint8(end - 1))) return false;
  return code !== ZERO || !isDigit(ascii.getUint8(first + 1));
}

/** Nor has it "1.e5". Exponents are rare, and a search for one letter is quick. */
function hasBareExponent(text: string): boolean {
  return (text.includes("e") || text.includes("E")) && /\.e/i.test(text);
}

/**
 * Takes only lists that are not empty, of positions that all have the same 2 to 4 finite numbers. For anything else,
 * errors included, its methods give up. It uses the scratch buffer, so no user's code may run while it reads.
 */
export class PlainCoordinatesReader {
  readonly #whole: string;
  /** The part of the text that is in hand, which ends after a "]" and so cuts no position, and where that starts. */
  #text = "";
  #base = 0;
  #ascii: DataView = NO_TEXT;
  #at = 0;

  constructor(text: string) {
    this.#whole = text;
  }

  /** How much of the text has been read. */
  get end(): number {
    return this.#base + this.#at;
  }

  readList(): PlainCoordinates | undefined {
    const list = this.#takes(OPEN) ? this.#list(1) : undefined;
    scratch.release();
    pending.release();
    return list;
  }

  /** One position, as a point. */
  readPoint(srid: number): Point | undefined {
    const count = this.#takes(OPEN) ? this.#position(0) : 0;
    scratch.release();
    const { values } = pending;
    return count < 2 ? undefined : new Point(values[0], values[1], values[2], values[3], layoutOfCount(count), srid);
  }

  /** Whether a closing brace and white space are all that is left. */
  endsObject(): boolean {
    return this.#takes(CLOSE_BRACE) && this.#peek() === 0 && this.end === this.#whole.length;
  }

  /** What follows the "[" of a list. */
  #list(depth: number): PlainCoordinates | undefined {
    if (depth > DEEPEST || !this.#takes(OPEN)) return undefined;
    if (this.#peek() !== OPEN) return this.#sequence();
    const items: PlainCoordinates[] = [];
    do {
      const item = this.#list(depth + 1);
      if (!item) return undefined;
      items.push(item);
      if (this.#takes(CLOSE)) return items;
    } while (this.#takes(COMMA) && this.#takes(OPEN));
    return undefined;
  }

  /** What follows the "[" of a first position, to the end of its list. */
  #sequence(): CoordinateSequence | undefined {
    const start = this.end;
    const stride = this.#position(0);
    if (stride < 2) return undefined;
    let length = stride;
    while (this.#takes(COMMA)) {
      if (length + MOST_ORDINATES > pending.values.length) this.#grow(length, start);
      if (!this.#takes(OPEN) || this.#position(length) !== stride) return undefined;
      length += stride;
    }
    return this.#takes(CLOSE) ? adoptOrdinates(pending.take(length), layoutOfCount(stride)) : undefined;
  }

  /** Reads what follows the "[" of a position into `pending`, and gives how many numbers it has, or 0. */
  #position(slot: number): number {
    const ascii = this.#ascii;
    const out = pending.values;
    let at = this.#at;
    for (let count = 0; count < MOST_ORDINATES; count++) {
      const start = afterSpace(ascii, at);
      const end = readDecimal(this.#text, ascii, start, out, slot + count);
      if (!isJSONNumber(ascii, start, end) || !Number.isFinite(out[slot + count])) break;
      at = afterSpace(ascii, end);
      const next = ascii.getUint8(at++);
      if (next === COMMA) continue;
      this.#at = at;
      return next === CLOSE ? count + 1 : 0;
    }
    return 0;
  }

  #grow(length: number, start: number): void {
    pending.grow(length, this.end - start, () => {
      const close = this.#whole.indexOf("]]", this.end);
      return (close < 0 ? this.#whole.length : close) - this.end;
    });
  }

  #takes(code: number): boolean {
    if (this.#ascii.getUint8(this.#at) !== code && this.#peek() !== code) return false;
    this.#at++;
    return true;
  }

  /** Skips white space and gives the next character's code, which is 0 at the end. */
  #peek(): number {
    if (this.#at === this.#text.length && this.end < this.#whole.length) this.#moveOn();
    this.#at = afterSpace(this.#ascii, this.#at);
    return this.#ascii.getUint8(this.#at);
  }

  #moveOn(): void {
    this.#base = this.end;
    this.#at = 0;
    const text = windowOf(this.#whole, this.#base, "]");
    const ascii = hasBareExponent(text) ? undefined : exactAsciiView(text);
    this.#text = ascii ? text : "";
    this.#ascii = ascii ?? NO_TEXT;
  }
}
