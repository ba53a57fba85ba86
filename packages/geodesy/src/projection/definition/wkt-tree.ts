// The brackets of a system's WKT, in either version, as a tree.
import { describe } from "@planimeter/core/internal";
import { notUnderstood, unusable } from "./names.js";

type Value = string | number | Element;

/** Several times what any definition needs. */
const DEEPEST = 24;
const TOKEN = /\s*(?:"((?:[^"]|"")*)"|([^\s,"[\]()]+)|(\S))/g;
const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;

export function isNumberText(text: string): boolean {
  return NUMBER.test(text) && Number.isFinite(Number(text));
}

/** A keyword, and what is in its brackets. */
export class Element {
  constructor(
    readonly keyword: string,
    readonly values: readonly Value[],
  ) {}

  get name(): string {
    return this.text(0);
  }

  /** The code in its AUTHORITY or ID, if that is EPSG's. */
  get code(): number | undefined {
    const code = this.all("AUTHORITY", "ID").find(({ name }) => name.toUpperCase() === "EPSG")?.values[1];
    return /^\d{1,9}$/.test(String(code)) ? Number(code) : undefined;
  }

  text(index: number): string {
    const value = this.values[index];
    if (typeof value === "string") return value;
    throw unusable(`item ${index + 1} of ${this.keyword} must be a name`);
  }

  number(index: number): number {
    const value = this.values[index];
    if (typeof value === "number") return value;
    const place = typeof this.values[0] === "string" ? `${this.keyword} ${describe(this.name)}` : this.keyword;
    throw unusable(`item ${index + 1} of ${place} must be a number`);
  }

  /** The elements in it that have one of these keywords; with none, all of them. */
  all(...keywords: string[]): Element[] {
    const elements = this.values.filter((value) => value instanceof Element);
    return elements.filter(({ keyword }) => keywords.length === 0 || keywords.includes(keyword));
  }

  optional(...keywords: string[]): Element | undefined {
    const [element, another] = this.all(...keywords);
    if (another) throw unusable(`${this.keyword} has more than one ${another.keyword}`);
    return element;
  }

  required(...keywords: string[]): Element {
    const element = this.optional(...keywords);
    if (element === undefined) throw unusable(`${this.keyword} has no ${keywords[0]}`);
    return element;
  }

  /** Refuses any element in it but these and identifiers, so that none is passed over. */
  allowing(...keywords: string[]): this {
    const stranger = this.all().find(({ keyword }) => ![...keywords, "AUTHORITY", "ID"].includes(keyword));
    if (stranger) throw notUnderstood(`${this.keyword} element`, stranger.keyword);
    return this;
  }
}

class Parser {
  readonly #tokens: RegExpMatchArray[];
  #next = 0;

  constructor(text: string) {
    this.#tokens = [...text.trimEnd().matchAll(TOKEN)];
  }

  /** ESRI puts a vertical system after the horizontal one, so the whole text is a list too. */
  whole(): Value[] {
    const values = this.#list(0);
    if (this.#next < this.#tokens.length) throw this.#unexpected();
    return values;
  }

  #list(depth: number): Value[] {
    if (depth > DEEPEST) throw unusable(`the definition is nested more than ${DEEPEST} deep`);
    const values = [this.#value(depth)];
    while (this.#takes(",")) values.push(this.#value(depth));
    return values;
  }

  #value(depth: number): Value {
    const [, quoted, word] = this.#tokens[this.#next] ?? [];
    if (quoted === undefined && word === undefined) throw this.#unexpected();
    this.#next++;
    if (word === undefined) return quoted.replaceAll('""', '"');
    if (!this.#takes("[(")) return isNumberText(word) ? Number(word) : word;
    const values = this.#list(depth + 1);
    if (!this.#takes("])")) throw this.#unexpected();
    return new Element(word.toUpperCase(), values);
  }

  #takes(marks: string): boolean {
    const mark = this.#tokens[this.#next]?.[3];
    if (mark === undefined || !marks.includes(mark)) return false;
    this.#next++;
    return true;
  }

  #unexpected(): Error {
    const token = this.#tokens[this.#next];
    if (token === undefined) return unusable("the definition ends before its brackets close");
    const text = token[0].trimStart();
    const position = (token.index ?? 0) + token[0].length - text.length + 1;
    return unusable(`unexpected ${describe(text)} at character ${position} of the definition`);
  }
}

export function parseWKT(text: string): Element {
  return new Element("the definition", new Parser(text).whole());
}
