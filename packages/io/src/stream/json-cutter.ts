// Finds where JSON values end in chunks of text, from their brackets and quotes alone. Parsing them is for others.
import { type Piece, TextWindow } from "./text-window.js";

/** A value, or the item of one, whose brackets or quotes go wrong or never close. */
export interface Damage extends Piece {
  /** A little of the text from the character at fault. */
  following: string;
  /** Whether that character is the first on its line, where the next value is taken to start. */
  isAtLineStart: boolean;
  /** Whether the value came after a record separator, so that the next one ends it. */
  isSeparated: boolean;
}

/** Takes the pieces of a stream in order. */
export interface PieceTaker {
  /** An outermost value, or what is left of one after its list. */
  value(piece: Piece): void;
  /** A line after a value. True if it could be read as it stands, which saves scanning it. */
  takesLine(line: Piece): boolean;
  /** A value as far as the "[" of an outermost array or of its "features". True asks for the items one by one. */
  opensList(head: Piece): boolean;
  /** An item, with the "," or "]" after it. */
  item(piece: Piece): void;
  damage(damage: Damage): void;
}

const NONE = 0;
const LINE_FEED = 10;
const RETURN = 13;
/** What RFC 8142 puts before each record. */
const SEPARATOR = 30;
const SPACE = 32;
const QUOTE = 34;
const COMMA = 44;
const COLON = 58;
const OPEN_ARRAY = 91;
const BACKSLASH = 92;
const CLOSE_ARRAY = 93;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;
const BYTE_ORDER_MARK = 0xfeff;

/** Its position is set just before each use. */
const NEXT_BREAK = /[\r\n\x1e]/g;
const FEATURES = '"features"';
/** As much as a message quotes. */
const FOLLOWING_LENGTH = 32;

function isBreak(code: number): boolean {
  return code === LINE_FEED || code === RETURN || code === SEPARATOR;
}

export class JSONCutter {
  readonly #taker: PieceTaker;
  readonly #window = new TextWindow();
  #state: "line" | "structure" | "string" | "escape" | "damage" = "structure";
  /** The closing bracket of each one that is open. */
  readonly #closers: number[] = [];
  /** The last character of the value in hand that is not white space. */
  #last = NONE;
  #isAfterFeatures = false;
  #hasOfferedList = false;
  /** How many brackets are open between the items of the list that is being cut up; -1 if none is. */
  #listDepth = -1;
  #isSeparated = false;

  constructor(taker: PieceTaker) {
    this.#taker = taker;
  }

  push(chunk: string, isLast: boolean): void {
    let at = this.#window.advance(chunk);
    const end = this.#window.text.length;
    while (at < end) {
      if (this.#state === "structure") at = this.#passStructure(at);
      else if (this.#state === "line") at = this.#passLine(at);
      else at = this.#state === "damage" ? this.#passDamage(at) : this.#passString(at);
    }
    if (this.#state === "damage") return;
    if (isLast) this.#endRecord(end);
    else this.#window.hold("geojson");
  }

  // Each of these reads on from `from` until the state changes or the chunk ends, and gives where it got to.

  #passLine(from: number): number {
    this.#state = "structure";
    NEXT_BREAK.lastIndex = from;
    const end = NEXT_BREAK.test(this.#window.text) ? NEXT_BREAK.lastIndex - 1 : from;
    if (end === from || !this.#taker.takesLine(this.#window.pieceTo(end))) return from;
    this.#isSeparated = false;
    return end;
  }

  #passStructure(from: number): number {
    const { text } = this.#window;
    for (let at = from; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > COMMA && code <= COLON) this.#last = code;
      else if (code !== SPACE && !this.#mark(code, at)) return at + 1;
    }
    return text.length;
  }

  #passString(from: number): number {
    const { text } = this.#window;
    let isEscaped = this.#state === "escape";
    for (let at = from; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code < SPACE && isBreak(code)) {
        this.#fault(at);
        return at;
      }
      if (code === QUOTE && !isEscaped) {
        this.#isAfterFeatures = this.#closers.length === 1 && text.endsWith(FEATURES, at + 1);
        this.#state = "structure";
        return at + 1;
      }
      isEscaped = code === BACKSLASH && !isEscaped;
    }
    this.#state = isEscaped ? "escape" : "string";
    return text.length;
  }

  #passDamage(from: number): number {
    const { text } = this.#window;
    for (let at = from; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (!isBreak(code)) continue;
      if (code === SEPARATOR || !this.#isSeparated) {
        this.#state = "structure";
        this.#window.startPiece(at);
        return at;
      }
      this.#window.countLine(at);
    }
    return text.length;
  }

  /** Takes a character outside strings, and tells whether the state stays the same. */
  #mark(code: number, at: number): boolean {
    const closers = this.#closers;
    if (code === QUOTE) this.#state = "string";
    else if (code === COMMA) {
      if (closers.length === this.#listDepth) this.#taker.item(this.#window.cut(at + 1));
    } else if (code === OPEN_ARRAY || code === OPEN_OBJECT) {
      if (!this.#open(code, at)) return false;
    } else if (code === CLOSE_ARRAY || code === CLOSE_OBJECT) {
      if (!this.#close(code, at)) return false;
    } else if (code < SPACE || code === BYTE_ORDER_MARK) {
      if (isBreak(code)) this.#break(code, at);
      return this.#state === "structure";
    }
    this.#last = code;
    return code !== QUOTE;
  }

  #open(code: number, at: number): boolean {
    const closers = this.#closers;
    const depth = closers.length;
    const last = this.#last;
    if (depth === 0 && (last === CLOSE_OBJECT || last === CLOSE_ARRAY)) this.#endRecord(at);
    else if (depth === 0 ? last !== NONE : !mayPrecedeValue(last, closers[depth - 1])) {
      if (!this.#fault(at)) return false;
    }
    closers.push(code === OPEN_ARRAY ? CLOSE_ARRAY : CLOSE_OBJECT);
    const mayBeList = closers.length === 1 || (closers.length === 2 && this.#isAfterFeatures);
    if (code === OPEN_ARRAY && mayBeList && !this.#hasOfferedList) this.#offerList(at + 1);
    return true;
  }

  #offerList(end: number): void {
    this.#hasOfferedList = true;
    if (!this.#taker.opensList(this.#window.pieceTo(end))) return;
    this.#listDepth = this.#closers.length;
    this.#window.startPiece(end);
  }

  #close(code: number, at: number): boolean {
    const closers = this.#closers;
    const depth = closers.length;
    if (depth === 0 || closers.pop() !== code) {
      // If this starts a line, that line is damaged too.
      if (this.#fault(at)) this.#fault(at);
      return false;
    }
    if (depth === this.#listDepth) {
      this.#listDepth = -1;
      this.#taker.item(this.#window.cut(at + 1));
    }
    return true;
  }

  #break(code: number, at: number): void {
    const endsRecord = code === SEPARATOR || this.#closers.length === 0;
    if (endsRecord) this.#endRecord(at);
    if (code === SEPARATOR) this.#isSeparated = true;
    else this.#window.countLine(at);
    if (!endsRecord) return;
    this.#window.startPiece(at + 1);
    this.#state = "line";
  }

  #endRecord(end: number): void {
    if (this.#last === NONE) return;
    const piece = this.#window.cut(end);
    if (this.#closers.length === 0 && this.#state === "structure") this.#taker.value(piece);
    else this.#taker.damage({ ...piece, following: "", isAtLineStart: false, isSeparated: this.#isSeparated });
    this.#isSeparated = false;
    this.#forgetValue();
  }

  /** Gives up on the value in hand, and tells whether the next starts at `at`. */
  #fault(at: number): boolean {
    const piece = this.#window.cut(at);
    const isSeparated = this.#isSeparated;
    const { text } = piece;
    const isAtLineStart = this.#state === "structure" && /[\r\n]/.test(text.slice(text.trimEnd().length));
    const following = this.#window.text.slice(at, at + FOLLOWING_LENGTH);
    this.#taker.damage({ ...piece, following, isAtLineStart, isSeparated });
    this.#forgetValue();
    this.#state = isAtLineStart && !isSeparated ? "structure" : "damage";
    return this.#state === "structure";
  }

  #forgetValue(): void {
    this.#closers.length = 0;
    this.#last = NONE;
    this.#listDepth = -1;
    this.#hasOfferedList = this.#isAfterFeatures = false;
  }
}

function mayPrecedeValue(last: number, closer: number): boolean {
  return closer === CLOSE_ARRAY ? last === COMMA || last === OPEN_ARRAY : last === COLON;
}
