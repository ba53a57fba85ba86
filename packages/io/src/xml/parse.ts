// From text to a tree. saxen finds the markup; this keeps the positions and refuses what saxen lets through.
import { badArgument, describe } from "@planimeter/core/internal";
import { Parser } from "saxen";
import { type Format, unexpectedText } from "../common/parse-error.js";
import { faultAt, type XMLElement, type XMLSource } from "./element.js";
import { readProlog } from "./prolog.js";
import { decodeText } from "./references.js";
import { readStartTag } from "./start-tag.js";

/** Room for collections 256 deep at two elements a level, and a bound on the readers' recursion. */
const MAX_DEPTH = 640;

const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;

class TreeBuilder {
  root: XMLElement | undefined;
  readonly #source: XMLSource;
  readonly #open: XMLElement[] = [];
  /** The end of the last markup. saxen works a position out by scanning from the start, which would be quadratic. */
  #at: number;
  #isSelfClosing = false;

  constructor(source: XMLSource, start: number) {
    this.#source = source;
    this.#at = start;
  }

  /** Takes in the text up to the next markup, and gives the offset of that. */
  #advance(): number {
    const { text, format } = this.#source;
    const found = text.indexOf("<", this.#at);
    const next = found < 0 ? text.length : found;
    if (next === this.#at) return next;
    const parent = this.#open.at(-1);
    if (parent) parent.text += decodeText(this.#source, this.#at, next, false);
    else {
      const stray = text.slice(this.#at, next).search(/\S/);
      if (stray >= 0) throw unexpectedText(format, text, this.#at + stray, "the end of the document");
    }
    this.#at = next;
    return next;
  }

  open(): void {
    const element = readStartTag(this.#source, this.#advance());
    const parent = this.#open.at(-1);
    if (parent) parent.children.push(element);
    else if (this.root)
      throw faultAt(this.#source, this.#at, `expected the end of the document, found <${element.tag}>`);
    else this.root = element;
    if (this.#open.push(element) > MAX_DEPTH) {
      throw faultAt(this.#source, this.#at, `elements nest at most ${MAX_DEPTH} deep`, "LIMIT_EXCEEDED");
    }
    this.#at = element.contentStart;
    this.#isSelfClosing = this.#source.text[this.#at - 2] === "/";
  }

  close(): void {
    const element = this.#open[this.#open.length - 1];
    if (!this.#isSelfClosing) {
      element.contentEnd = this.#advance();
      if (!this.#source.text.startsWith(element.tag, this.#at + 2)) this.fail();
      this.#at = this.#source.text.indexOf(">", this.#at) + 1;
    }
    this.#isSelfClosing = false;
    this.#open.pop();
  }

  /** Steps over markup that ends in `closer`, and gives its offset. */
  skip(closer: string): number {
    const start = this.#advance();
    this.#at = this.#source.text.indexOf(closer, start) + closer.length;
    return start;
  }

  cdata(): void {
    const start = this.skip("]]>");
    const parent = this.#open.at(-1);
    if (!parent) throw faultAt(this.#source, start, "expected an element, found CDATA outside the root");
    parent.text += this.#source.text.slice(start + "<![CDATA[".length, this.#at - 3).replace(/\r\n?/g, "\n");
  }

  /** Says what is wrong with the next markup, which saxen has refused. */
  fail(isCut = false): never {
    const { text, format } = this.#source;
    const parent = this.#open.at(-1);
    const expected = parent ? `</${parent.tag}>` : this.root ? "the end of the document" : "an XML element";
    if (isCut) throw unexpectedText(format, text, text.length, expected);
    const at = this.#advance();
    if (!"/!?".includes(text[at + 1])) readStartTag(this.#source, at);
    const found = /^[^>]*>?/.exec(text.slice(at, at + 64))?.[0];
    throw faultAt(this.#source, at, `expected ${expected}, found ${describe(found)}`);
  }

  finish(): XMLElement {
    this.#advance();
    return this.root && this.#open.length === 0 ? this.root : this.fail(true);
  }
}

/** The root element of a well-formed document. Prefixes need not be declared. */
export function parseXML(text: string, format: Format | "unknown"): XMLElement {
  if (typeof text !== "string") throw badArgument("text", "a string", text);
  const { rootOffset, hasDoctype } = readProlog(text, format);
  const forbidden = text.search(FORBIDDEN);
  if (forbidden >= 0) throw unexpectedText(format, text, forbidden, "a character that XML allows");
  const builder = new TreeBuilder({ text, format, hasDoctype }, rootOffset);
  new Parser()
    .on("openTag", () => builder.open())
    .on("closeTag", () => builder.close())
    .on("cdata", () => builder.cdata())
    .on("comment", () => builder.skip("-->"))
    .on("question", () => builder.skip("?>"))
    .on("attention", () => builder.fail())
    .on("error", ({ message }) => builder.fail(/^un(?:closed|expected end)/.test(message)))
    // saxen takes only ASCII in names, so it gets a stand-in of the same length. The builder reads the original.
    .parse(text.slice(rootOffset).replace(/[\u0080-\uffff]+/g, (run) => "_".repeat(run.length)));
  return builder.finish();
}
