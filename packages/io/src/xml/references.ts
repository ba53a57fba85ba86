// Entities, character references and line ends.
import { describe } from "@planimeter/core/internal";
import type { XMLSource } from "./source.js";

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

function isXMLCharacter(code: number): boolean {
  if (code < 0x20) return code === 9 || code === 10 || code === 13;
  return code < 0xd800 || (code >= 0xe000 && code < 0xfffe) || (code >= 0x10000 && code <= 0x10ffff);
}

function resolve(name: string, source: XMLSource): string | undefined {
  if (Object.hasOwn(ENTITIES, name)) return ENTITIES[name];
  if (name[0] !== "#") return source.hasDoctype ? `&${name};` : undefined;
  const code = /^#(?:\d+|x[\da-fA-F]+)$/.test(name) ? Number(`0${name.slice(1)}`) : 0;
  return isXMLCharacter(code) ? String.fromCodePoint(code) : undefined;
}

export function normalizeLineEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** What the text written at `offset` stands for. An entity that a DTD may define stays as it is written. */
export function decodeText(source: XMLSource, written: string, offset: number, isAttribute: boolean): string {
  const special = isAttribute ? /&(?:([^\s&;]+);)?|\r\n?|[\n\t]/g : /&(?:([^\s&;]+);)?|\r\n?/g;
  if (!special.test(written)) return written;
  return written.replace(special, (found: string, name: string | undefined, index: number) => {
    if (found[0] !== "&") return isAttribute ? " " : "\n";
    const value = name && resolve(name, source);
    if (value) return value;
    throw source.faultAt(offset + index, `expected a reference such as &amp; or &#160;, found ${describe(found)}`);
  });
}
