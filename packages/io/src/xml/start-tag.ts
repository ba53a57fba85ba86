import { localName, type XMLElement } from "./element.js";
import { decodeText } from "./references.js";
import { detached, QUOTED_LENGTH, type XMLSource } from "./source.js";

const NAME = /^[A-Za-z_:\u00c0-\ufffd][\w:.\u00b7\u00c0-\ufffd-]*/;
/** Finds the end of the text, if all of it is spaces. */
export const NOT_SPACE = /[^ \t\r\n]|$/;

/** Makes an element of the tokens of its start tag, and refuses what XML does not allow in or between them. */
export class StartTag {
  readonly #source: XMLSource;
  readonly #offset: number;
  readonly #tag: string;
  #attributes: Map<string, string> | undefined;
  /** The attributes' names as written. */
  #names: Set<string> | undefined;
  #lastName = "";
  /** The end of the last token. */
  #at: number;

  /** `offset` is that of the "<". */
  constructor(source: XMLSource, offset: number, nameEnd: number) {
    this.#source = source;
    this.#offset = offset;
    const written = source.slice(offset + 1, nameEnd);
    this.#tag = NAME.exec(written)?.[0] ?? "";
    this.#at = offset + 1 + this.#tag.length;
    if (this.#tag === "") throw source.unexpectedAt(this.#at, "the name of an element");
  }

  /** Refuses anything but spaces between the last token and `end`. */
  #skipSpaceTo(end: number): void {
    if (end === this.#at) return;
    const spaces = this.#source.slice(this.#at, end).search(NOT_SPACE);
    if (this.#at + spaces < end) throw this.#unexpectedAt(this.#at + spaces);
  }

  #unexpectedAt(offset: number): Error {
    const expected = offset === this.#at ? "a space" : "an attribute";
    return this.#source.unexpectedAt(offset, `${expected} or the end of <${this.#tag}>`);
  }

  addName(start: number, end: number): void {
    this.#skipSpaceTo(start);
    const name = NAME.exec(this.#source.slice(start, end))?.[0];
    if (!name || start === this.#at) throw this.#unexpectedAt(start);
    this.#names ??= new Set();
    if (this.#names.has(name)) throw this.#source.faultAt(start, `expected one ${name} attribute, found another`);
    this.#names.add(name);
    this.#lastName = name;
    this.#at = start + name.length;
  }

  /** Checks a value piece by piece, so that a missing quote is reported near it and not at the end of the document. */
  checkValue(start: number, end: number): void {
    const stray = this.#source.slice(start, end).indexOf("<");
    if (stray >= 0) throw this.#source.unexpectedAt(start + stray, "a closing quote");
  }

  /** Takes what follows the last name: "=" and a value in quotes, which ends at `end`. */
  addValue(end: number): void {
    const source = this.#source;
    const name = this.#lastName;
    const written = source.slice(this.#at, end);
    const equals = written.search(NOT_SPACE);
    if (written[equals] !== "=") {
      const next = this.#at + source.slice(this.#at, this.#at + QUOTED_LENGTH).search(NOT_SPACE);
      throw source.unexpectedAt(next, `"=" after ${name}`);
    }
    const quote = equals + 1 + written.slice(equals + 1).search(NOT_SPACE);
    if (written[quote] !== '"' && written[quote] !== "'")
      throw source.unexpectedAt(this.#at + quote, "a value in quotes");
    const value = decodeText(source, written.slice(quote + 1, -1), this.#at + quote + 1, true);
    const key = (name.startsWith("xmlns:") ? name : localName(name)).toLowerCase();
    this.#attributes ??= new Map();
    // Of two that differ only in prefix, the one with no prefix counts.
    if (!this.#attributes.has(key) || !name.includes(":")) this.#attributes.set(key, detached(value));
    this.#at = end;
  }

  /** The element, as yet with no content, whose start tag ends in `closer` just before `contentStart`. */
  finish(closer: ">" | "/>", contentStart: number): XMLElement {
    this.#skipSpaceTo(contentStart - closer.length);
    return {
      source: this.#source,
      tag: this.#tag,
      name: localName(this.#tag).toLowerCase(),
      attributes: this.#attributes,
      children: [],
      text: "",
      offset: this.#offset,
      contentStart,
      contentEnd: contentStart,
    };
  }
}
