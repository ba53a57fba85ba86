// From text, whole or in chunks, to a tree of elements.
import { badArgument } from "@planimeter/core/internal";
import { Tokenizer } from "htmlparser2";
import type { Format } from "../common/parse-error.js";
import { AS_WRITTEN, type ShapeOptions } from "../common/read-context.js";
import type { XMLElement } from "./element.js";
import { isWorthRetrying, type Prolog, readProlog, readPrologIfWhole } from "./prolog.js";
import { XMLSource } from "./source.js";
import { type ElementTaker, TreeBuilder } from "./tree-builder.js";

const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;

/** A push parser: `write` the text, cut anywhere, then `end`. After an error it is of no more use. */
export class XMLParser {
  readonly #builder: TreeBuilder;
  readonly #tokenizer: Tokenizer;
  /** The text so far, until the root has begun. */
  #head: string | undefined = "";
  #triedLength = 0;

  constructor(format: Format | "unknown", take?: ElementTaker, { closeRings, curves }: ShapeOptions = AS_WRITTEN) {
    this.#builder = new TreeBuilder(new XMLSource({ format, closeRings, curves }), take);
    this.#tokenizer = new Tokenizer({ xmlMode: true, decodeEntities: false }, this.#builder);
  }

  /** How much text is held: little more than that since the last element that was taken. */
  get held(): number {
    const { start, end } = this.#builder.source;
    return end - start;
  }

  write(chunk: string): void {
    this.#builder.source.append(chunk);
    if (this.#head === undefined) {
      this.#checkCharacters(chunk);
      this.#tokenizer.write(chunk);
    } else {
      this.#head += chunk;
      if (!isWorthRetrying(this.#head.length, this.#triedLength)) return;
      this.#triedLength = this.#head.length;
      this.#begin(this.#head, readPrologIfWhole(this.#head, this.#builder.source.format));
    }
  }

  /** The root element, without the elements that were taken. */
  end(): XMLElement {
    if (this.#head !== undefined) this.#begin(this.#head, readProlog(this.#head, this.#builder.source.format));
    this.#tokenizer.end();
    return this.#builder.finish();
  }

  #begin(head: string, prolog: Prolog | undefined): void {
    if (!prolog) return;
    this.#head = undefined;
    this.#checkCharacters(head);
    this.#builder.startAt(prolog);
    // Spaces in place of the prolog make the tokenizer's offsets those of the document.
    this.#tokenizer.write(" ".repeat(prolog.rootOffset));
    this.#tokenizer.write(head.slice(prolog.rootOffset));
  }

  #checkCharacters(latest: string): void {
    const { source } = this.#builder;
    const index = latest.search(FORBIDDEN);
    if (index >= 0) throw source.unexpectedAt(source.end - latest.length + index, "a character that XML allows");
  }
}

export function checkText(text: string): string {
  if (typeof text !== "string") throw badArgument("text", "a string", text);
  return text;
}

/** The root element of a well-formed document. Prefixes need not be declared. */
export function parseXML(text: string, format: Format | "unknown"): XMLElement {
  const parser = new XMLParser(format);
  parser.write(checkText(text));
  return parser.end();
}
