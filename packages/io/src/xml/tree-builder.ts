// From tokens to elements. The tokenizer accepts any text, so this is where a document is held to XML's rules.
import { describe } from "@planimeter/core/internal";
import type { XMLElement } from "./element.js";
import type { Prolog } from "./prolog.js";
import { decodeText, normalizeLineEnds } from "./references.js";
import { detached, QUOTED_LENGTH, type XMLSource } from "./source.js";
import { NOT_SPACE, StartTag } from "./start-tag.js";

/** Room for collections 256 deep at two elements a level, and a bound on the readers' recursion. */
const MAX_DEPTH = 640;

/** How much text of taken elements may build up before it is let go. Doing so for each would double the time. */
const SPENT_TEXT = 1 << 13;

/**
 * Is offered each element below the root as it closes, with the elements round it, outermost first. Returning true
 * takes it: the parser forgets it and its text. The elements round it keep their names, attributes and other children,
 * but no longer their text or their markup as written.
 */
export type ElementTaker = (element: XMLElement, ancestors: readonly XMLElement[]) => boolean;

export class TreeBuilder {
  source: XMLSource;
  readonly #take: ElementTaker | undefined;
  readonly #open: XMLElement[] = [];
  #root: XMLElement | undefined;
  #startTag: StartTag | undefined;
  /** The end of the last markup. */
  #at = 0;
  /** The offset of an end tag whose ">" is still to come. The tokenizer reports only its name. */
  #endTagAt: number | undefined;

  constructor(source: XMLSource, take: ElementTaker | undefined) {
    this.source = source;
    this.#take = take;
  }

  startAt({ rootOffset, hasDoctype }: Prolog): void {
    this.#at = rootOffset;
    this.source.hasDoctype = hasDoctype;
  }

  onopentagname(start: number, end: number): void {
    const offset = start - "<".length;
    this.#readTextTo(offset);
    this.#startTag = new StartTag(this.source, offset, end);
  }

  onattribname(start: number, end: number): void {
    this.#startTag?.addName(start, end);
  }

  onattribdata(start: number, end: number): void {
    this.#startTag?.checkValue(start, end);
  }

  onattribend(_quote: unknown, end: number): void {
    this.#startTag?.addValue(end);
  }

  onopentagend(last: number): void {
    this.#openElement(">", last + 1);
  }

  onselfclosingtag(last: number): void {
    this.#openElement("/>", last + 1);
    this.#closeElement(this.#at);
  }

  onclosetag(start: number, end: number): void {
    const offset = start - "</".length;
    this.#readTextTo(offset);
    const element = this.#open.at(-1);
    if (element?.tag !== this.source.slice(start, end)) throw this.#unexpectedMarkup(offset);
    element.contentEnd = offset;
    this.#endTagAt = offset;
    this.#at = end;
    this.#closeElement(offset);
  }

  oncdata(start: number, last: number): void {
    const offset = start - "<![CDATA[".length;
    this.#skipMarkup(offset, last, "]]>");
    const parent = this.#open.at(-1);
    if (!parent) throw this.source.faultAt(offset, "expected an element, found CDATA outside the root");
    parent.text += normalizeLineEnds(this.source.slice(start, this.#at - "]]>".length));
  }

  oncomment(start: number, last: number): void {
    const offset = start - "<!--".length;
    this.#skipMarkup(offset, last, "-->");
    // "<!-->" looks closed and is not. Reading on to the end of the next comment would lose what lies between.
    if (/^-?>.*<!--/s.test(this.source.slice(start, last))) throw this.#unexpectedMarkup(offset);
  }

  onprocessinginstruction(start: number, end: number): void {
    const offset = start - "<?".length;
    this.#skipMarkup(offset, end + 1, "?>");
    // The same goes for "<?>".
    if (this.source.slice(start, start + 1) === ">") throw this.#unexpectedMarkup(offset);
  }

  ondeclaration(start: number): void {
    const offset = start - "<!".length;
    this.#readTextTo(offset);
    throw this.#unexpectedMarkup(offset);
  }

  // Text is taken from between the tokens above, so that no chunk's end cuts a reference in two.
  ontext(): void {}
  ontextentity(): void {}
  onattribentity(): void {}
  onend(): void {}

  /** The root, once all of the text has been tokenized. */
  finish(): XMLElement {
    const { end } = this.source;
    if (!this.#root || this.#open.length > 0 || this.#startTag) throw this.source.unexpectedAt(end, this.#expected());
    this.#readTextTo(end);
    return this.#root;
  }

  #openElement(closer: ">" | "/>", contentStart: number): void {
    const element = (this.#startTag as StartTag).finish(closer, contentStart);
    this.#startTag = undefined;
    const { offset, tag } = element;
    if (this.#root && this.#open.length === 0) {
      throw this.source.faultAt(offset, `expected the end of the document, found <${tag}>`);
    }
    if (this.#open.push(element) > MAX_DEPTH) {
      throw this.source.faultAt(offset, `elements nest at most ${MAX_DEPTH} deep`, "LIMIT_EXCEEDED");
    }
    this.#root ??= element;
    this.#at = contentStart;
  }

  /** If the element is taken, the text before `keepFrom` is dropped with it. */
  #closeElement(keepFrom: number): void {
    const element = this.#open.pop() as XMLElement;
    const parent = this.#open.at(-1);
    if (element.children.length === 0) element.text = detached(element.text);
    if (!parent) return;
    if (this.#take?.(element, this.#open)) {
      if (keepFrom - this.source.start > SPENT_TEXT) this.source = this.source.from(keepFrom);
      // The text between taken elements would otherwise pile up. Its start shows that there was some.
      if (parent.text !== "") parent.text = parent.text.trim().slice(0, QUOTED_LENGTH);
    } else parent.children.push(element);
  }

  /** The tokenizer also reports markup that the input cuts short, and a comment that ends in "--!>". */
  #skipMarkup(offset: number, last: number, closer: string): void {
    this.#readTextTo(offset);
    this.#at = last + 1;
    if (this.source.slice(this.#at - closer.length, this.#at) === closer) return;
    throw last < this.source.end ? this.#unexpectedMarkup(offset) : this.source.unexpectedAt(last, this.#expected());
  }

  /** Takes in what lies between the last markup and `end`. */
  #readTextTo(end: number): void {
    if (this.#endTagAt !== undefined) this.#finishEndTag(this.#endTagAt, end);
    if (end === this.#at) return;
    const text = this.source.slice(this.#at, end);
    const parent = this.#open.at(-1);
    const stray = parent ? text.indexOf("<") : text.search(/\S/);
    if (stray >= 0) {
      const offset = this.#at + stray;
      if (this.source.slice(offset, offset + 2) === "</") throw this.#unexpectedMarkup(offset);
      if (parent) throw this.source.unexpectedAt(offset + 1, "the name of an element");
      throw this.source.unexpectedAt(offset, this.#expected());
    }
    if (parent) parent.text += decodeText(this.source, text, this.#at, false);
    this.#at = end;
  }

  #finishEndTag(offset: number, limit: number): void {
    const rest = this.source.slice(this.#at, limit);
    const last = rest.search(NOT_SPACE);
    if (rest[last] !== ">") {
      throw this.source.unexpectedAt(this.#at + last, `">" after ${this.source.slice(offset, this.#at)}`);
    }
    this.#at += last + 1;
    this.#endTagAt = undefined;
  }

  #expected(): string {
    const parent = this.#open.at(-1);
    if (parent) return `</${parent.tag}>`;
    return this.#root ? "the end of the document" : "an XML element";
  }

  #unexpectedMarkup(offset: number): Error {
    const found = /^[^>]*>?/.exec(this.source.slice(offset, offset + QUOTED_LENGTH))?.[0];
    return this.source.faultAt(offset, `expected ${this.#expected()}, found ${describe(found)}`);
  }
}
