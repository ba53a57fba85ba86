import { asParseError, type Format, type ParsePosition } from "../common/parse-error.js";
import { checkRecordSize } from "./entry.js";

/** Some text, and where it starts in the stream. */
export interface Piece {
  text: string;
  start: Required<ParsePosition>;
}

/** How far a scanner can look back from the start of a chunk. */
const BEHIND = 16;

/** A chunk of a stream, from which a scanner cuts pieces that may have started in earlier chunks. */
export class TextWindow {
  /** The chunk, after the last few characters before it. Indexes are into this. */
  text = "";
  /** Where `text` starts in the stream. */
  #offset = 0;
  #line = 1;
  #lineOffset = 0;
  /** The piece in hand: what earlier chunks had of it, where it goes on in `text`, and where it starts. */
  #held = "";
  #from = 0;
  #start: Piece["start"] = { offset: 0, line: 1, column: 1 };

  /** Moves on to the next chunk, and gives its first index. */
  advance(chunk: string): number {
    const behind = this.text.slice(-BEHIND);
    this.#offset += this.text.length - behind.length;
    // Joined and not added, which gives a flat string that is quicker to scan.
    this.text = [behind, chunk].join("");
    this.#from = behind.length;
    return this.#from;
  }

  /** Keeps the rest of the chunk for the piece in hand. */
  hold(format: Format): void {
    this.#held += this.text.slice(this.#from);
    try {
      checkRecordSize(this.#held.length);
    } catch (error) {
      throw asParseError(error, format, () => this.#start);
    }
  }

  /** The scanner calls this at each CR and LF. */
  countLine(at: number): void {
    if (this.text[at] === "\r" || this.text[at - 1] !== "\r") this.#line++;
    this.#lineOffset = this.#offset + at + 1;
  }

  pieceTo(end: number): Piece {
    return { text: this.#held + this.text.slice(this.#from, end), start: this.#start };
  }

  startPiece(at: number): void {
    const offset = this.#offset + at;
    this.#held = "";
    this.#from = at;
    this.#start = { offset, line: this.#line, column: offset - this.#lineOffset + 1 };
  }

  /** Gives the piece in hand, and starts the next. */
  cut(end: number): Piece {
    const piece = this.pieceTo(end);
    this.startPiece(end);
    return piece;
  }
}
