// Entities and character references. saxen's own decoder garbles those beyond U+FFFF and accepts a bare "&".
import { describe } from "@planimeter/core/internal";
import { faultAt, type XMLSource } from "./element.js";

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

/** The text between two offsets as XML defines it. An entity that a DTD may define stays as it is written. */
export function decodeText(source: XMLSource, start: number, end: number, isAttribute: boolean): string {
  const special = isAttribute ? /&(?:([^\s&;]+);)?|\r\n?|[\n\t]/g : /&(?:([^\s&;]+);)?|\r\n?/g;
  return source.text.slice(start, end).replace(special, (found: string, name: string | undefined, index: number) => {
    if (found[0] !== "&") return isAttribute ? " " : "\n";
    const value = name && resolve(name, source);
    if (value) return value;
    throw faultAt(source, start + index, `expected a reference such as &amp; or &#160;, found ${describe(found)}`);
  });
}
