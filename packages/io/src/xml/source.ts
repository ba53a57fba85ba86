// The text of a document, which may arrive in chunks, and errors that point into it.
import type { ErrorCode } from "@planimeter/core";
import { type Format, ParseError, type ParsePosition, positionIn, unexpectedText } from "../common/parse-error.js";

/** More than an error quotes of what it found. */
export const QUOTED_LENGTH = 64;

/** V8 copies a slice shorter than this, and makes a longer one a view of the whole string. */
const SHORTEST_VIEW = 13;

/** A copy of a slice, so that a name which outlives its feature does not keep a whole chunk in memory. */
export function detached(text: string): string {
  return text.length < SHORTEST_VIEW ? text : ` ${text}`.slice(1);
}

/** A document from some position on. Offsets always count from the start of the document. */
export class XMLSource {
  readonly format: Format | "unknown";
  // What the reader was asked to do with open rings and with arcs. It is here since every element leads here.
  readonly closeRings: boolean;
  readonly curves: "linearize" | undefined;
  /** Whether there is a DTD, which may define entities. */
  hasDoctype = false;
  /** The offset after the last chunk. */
  end: number;
  readonly #start: ParsePosition;
  /** Kept apart, since joining them at each chunk would take quadratic time. */
  readonly #chunks: string[] = [];
  /** The offset of each chunk. */
  readonly #offsets: number[] = [];

  constructor(
    { format, closeRings, curves }: Pick<XMLSource, "format" | "closeRings" | "curves">,
    start: ParsePosition = { offset: 0, line: 1, column: 1 },
  ) {
    this.format = format;
    this.closeRings = closeRings;
    this.curves = curves;
    this.#start = start;
    this.end = start.offset;
  }

  /** The offset of the first text that is still held. */
  get start(): number {
    return this.#start.offset;
  }

  append(chunk: string): void {
    this.#chunks.push(chunk);
    this.#offsets.push(this.end);
    this.end += chunk.length;
  }

  slice(start: number, end: number): string {
    let text = "";
    for (let i = this.#chunkAt(start); i < this.#chunks.length && this.#offsets[i] < end; i++) {
      text += this.#chunks[i].slice(Math.max(start - this.#offsets[i], 0), end - this.#offsets[i]);
    }
    return text;
  }

  #chunkAt(offset: number): number {
    let low = 0;
    for (let high = this.#chunks.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (this.#offsets[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  positionAt(offset: number): ParsePosition {
    const { offset: start, line: firstLine = 1, column: firstColumn = 1 } = this.#start;
    const { line = 1, column = 1 } = positionIn(this.slice(start, offset), offset - start);
    return { offset, line: firstLine + line - 1, column: line === 1 ? firstColumn + column - 1 : column };
  }

  /** A source without the text before `offset`. This one stays whole for the elements that refer to it. */
  from(offset: number): XMLSource {
    const rest = new XMLSource(this, this.positionAt(offset));
    rest.hasDoctype = this.hasDoctype;
    rest.append(this.slice(offset, this.end));
    return rest;
  }

  faultAt(offset: number, reason: string, code: ErrorCode = "MALFORMED_INPUT"): ParseError {
    return new ParseError(code, reason, this.format, this.positionAt(offset));
  }

  /** "Expected this, found that", for whatever stands at `offset`. */
  unexpectedAt(offset: number, expected: string): ParseError {
    const { reason, code } = unexpectedText(this.format, this.slice(offset, offset + QUOTED_LENGTH), 0, expected);
    return this.faultAt(offset, reason, code);
  }
}
