import { escapeXML } from "../xml/escape.js";

export const FONT_SIZE = 12;

export type Attributes = Record<string, string | number | undefined>;

/** The colour of text on `paper`: light on black and on dark hex colours, and dark on any other. */
export function inkOn(paper: string): string {
  const digits = /^#([\da-f]{3}|[\da-f]{6})$/i.exec(paper === "black" ? "#000" : paper)?.[1] ?? "fff";
  const [red, green, blue] = [0, 1, 2].map((i) => Number.parseInt(digits[(i * digits.length) / 3], 16));
  return 0.3 * red + 0.6 * green + 0.1 * blue < 7 ? "#f2f4f7" : "#1f2933";
}

/** A tenth of a pixel is finer than a screen shows. */
export function round(pixels: number): number {
  return Math.round(pixels * 10) / 10;
}

/** Attribute values are escaped here; `content` is markup. */
export function element(name: string, attributes: Attributes, content?: string): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) tag += ` ${key}="${typeof value === "number" ? round(value) : escapeXML(value)}"`;
  }
  return content === undefined ? `${tag}/>` : `${tag}>${content}</${name}>`;
}

export function group(attributes: Attributes, children: readonly string[]): string[] {
  return children.length === 0 ? [] : [element("g", attributes, `\n${children.join("\n")}\n`)];
}

/** The viewer chooses the font, so this is an estimate, on the wide side. */
export function textWidth(text: string, size = FONT_SIZE): number {
  let ems = 0;
  for (const character of text) {
    if (/[ !'(),./:;Iijlt]/.test(character)) ems += 0.4;
    else if (/[%@MWmw\u2014-\u{10ffff}]/u.test(character)) ems += 1.05;
    else ems += /[\p{Lu}#&+<=>]/u.test(character) ? 0.8 : 0.64;
  }
  return ems * size;
}

/** The text, cut short with an ellipsis if it would be wider than `room`. */
export function shorten(text: string, room: number, size = FONT_SIZE): string {
  if (textWidth(text, size) <= room) return text;
  let kept = "";
  let used = textWidth("…", size);
  for (const character of text) {
    used += textWidth(character, size);
    if (used > room) break;
    kept += character;
  }
  return `${kept}…`;
}
