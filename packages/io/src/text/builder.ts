import { scratch } from "../binary/scratch.js";
import { textOfAscii, writeAscii } from "./ascii.js";
import { checkTextLength } from "./longest.js";

/** Joining pieces costs a copy. So does one long buffer, but only past about this size, where its memory is always new. */
const PIECE_LENGTH = 1 << 24;
/** Seventeen digits, a sign, a point and punctuation. */
const TYPICAL_ROOM = 22;

/**
 * Gathers ASCII in the scratch buffer, and makes a string of it whenever that fills, so a long text needs no long buffer.
 * No user's code may run from the first write until `end`.
 */
export class TextBuilder {
  /** Where the next byte goes in the view that `room` gave. What was written since that call may be taken back. */
  at = 0;
  #text = "";

  /** Makes room for so many numbers of typical length, so that the buffer does not grow step by step. */
  constructor(numberCount: number) {
    scratch.reserve(Math.min(TYPICAL_ROOM * numberCount, PIECE_LENGTH));
  }

  /** The view to write in, with at least `size` bytes free after `at`. */
  room(size: number): DataView {
    if (this.at + size > PIECE_LENGTH) this.#flush();
    scratch.reserve(this.at + size);
    return scratch.view;
  }

  add(ascii: string): void {
    const view = this.room(ascii.length);
    this.at = writeAscii(view, this.at, ascii);
  }

  end(): string {
    this.#flush();
    scratch.release();
    return this.#text;
  }

  #flush(): void {
    checkTextLength(this.#text.length + this.at);
    this.#text += textOfAscii(scratch.bytes, this.at);
    this.at = 0;
  }
}
