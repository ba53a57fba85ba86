// saxen drops an attribute that is malformed or has spaces round its "=", so start tags are taken apart here.
import { unexpectedText } from "../common/parse-error.js";
import { faultAt, localName, type XMLElement, type XMLSource } from "./element.js";
import { decodeText } from "./references.js";

const NAME = /[A-Za-z_:\u00c0-\ufffd][\w:.\u00b7\u00c0-\ufffd-]*/y;
const SPACE = /[ \t\r\n]*/y;
const DOUBLE_QUOTED = /[^<"]*/y;
const SINGLE_QUOTED = /[^<']*/y;

function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

function nameAt({ text, format }: XMLSource, at: number, expected: string): string {
  const end = skip(NAME, text, at);
  if (end === at) throw unexpectedText(format, text, at, expected);
  return text.slice(at, end);
}

/** The element, as yet with no content, whose "<" is at `offset`. */
export function readStartTag(source: XMLSource, offset: number): XMLElement {
  const { text, format } = source;
  const tag = nameAt(source, offset + 1, "the name of an element");
  let attributes: Map<string, string> | undefined;
  let seen: Set<string> | undefined;
  let end = offset + 1 + tag.length;
  let at = skip(SPACE, text, end);
  for (; text[at] !== ">" && !text.startsWith("/>", at); at = skip(SPACE, text, end)) {
    if (at === end) throw unexpectedText(format, text, at, `a space or the end of <${tag}>`);
    const name = nameAt(source, at, `an attribute or the end of <${tag}>`);
    seen ??= new Set();
    if (seen.has(name)) throw faultAt(source, at, `expected one ${name} attribute, found another`);
    seen.add(name);
    const equals = skip(SPACE, text, at + name.length);
    if (text[equals] !== "=") throw unexpectedText(format, text, equals, `"=" after ${name}`);
    const open = skip(SPACE, text, equals + 1);
    if (text[open] !== '"' && text[open] !== "'") throw unexpectedText(format, text, open, "a value in quotes");
    const close = skip(text[open] === '"' ? DOUBLE_QUOTED : SINGLE_QUOTED, text, open + 1);
    if (text[close] !== text[open]) throw unexpectedText(format, text, close, "a closing quote");
    const key = (name.startsWith("xmlns:") ? name : localName(name)).toLowerCase();
    const value = decodeText(source, open + 1, close, true);
    attributes ??= new Map();
    if (!attributes.has(key) || !name.includes(":")) attributes.set(key, value);
    end = close + 1;
  }
  const contentStart = at + (text[at] === ">" ? 1 : 2);
  const name = localName(tag).toLowerCase();
  return { source, tag, name, attributes, children: [], text: "", offset, contentStart, contentEnd: contentStart };
}
