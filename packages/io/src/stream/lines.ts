import { checkRecordSize } from "./entry.js";

/** Some text, and where it starts in the stream. */
export interface Line {
  /** With its line ending. */
  text: string;
  offset: number;
  line: number;
}

/** Cuts text into lines, whether they end in LF, CRLF or CR. */
export class LineSplitter {
  #rest = "";
  #offset = 0;
  #line = 1;
  /** A CR at the end of a chunk may be half of a CRLF. */
  #heldReturn = false;

  push(chunk: string, isLast: boolean): Line[] {
    let text = this.#heldReturn ? `\r${chunk}` : chunk;
    this.#heldReturn = !isLast && text.endsWith("\r");
    if (this.#heldReturn) text = text.slice(0, -1);
    const lines: Line[] = [];
    const ending = /\r\n?|\n/g;
    let start = 0;
    for (; ending.test(text); start = ending.lastIndex) lines.push(this.#take(text.slice(start, ending.lastIndex)));
    this.#rest += text.slice(start);
    checkRecordSize(this.#rest.length);
    if (isLast && this.#rest !== "") lines.push(this.#take(""));
    return lines;
  }

  #take(end: string): Line {
    const line = { text: this.#rest + end, offset: this.#offset, line: this.#line++ };
    this.#offset += line.text.length;
    this.#rest = "";
    return line;
  }
}
