// Properties as GPX's own elements.
import { escapeXML } from "../xml/escape.js";
import { type Pending, takeElement, textElement } from "../xml/write-properties.js";
import type { Field } from "./schema.js";

/** What an `anyURI` cannot be: empty, or with a bracket, a stray "%", a second "#", or a ":" that ends no scheme. */
const NOT_A_URI = /^$|[[\]]|%(?![\da-f]{2})|#.*#|^(?![a-z][a-z\d+.-]*:)[^/?#]*:/is;

function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [value];
}

/** Takes out the text or the type of the links, if there is a string or null for each. */
function takeLinkParts(pending: Pending, name: string, tag: string, count: number): string[] {
  const values = listOf(pending.get(name));
  const fits = values.every((value) => value === null || typeof value === "string");
  if (!fits || values.length !== count || values.every((value) => value === null)) return [];
  pending.delete(name);
  return values.map((value) => (value === null ? "" : textElement(tag, value)));
}

function takeLinks(pending: Pending): string {
  const links = listOf(pending.get("link"));
  if (links.length === 0 || !links.every((link) => typeof link === "string" && !NOT_A_URI.test(link))) return "";
  pending.delete("link");
  const texts = takeLinkParts(pending, "linkText", "text", links.length);
  const types = takeLinkParts(pending, "linkType", "type", links.length);
  return links
    .map((link, i) => `<link href="${escapeXML(String(link))}">${texts[i] ?? ""}${types[i] ?? ""}</link>`)
    .join("");
}

/** Takes out every property that one of `fields` can hold, and writes them in that order. */
export function takeFields(pending: Pending, fields: readonly Field[]): string {
  let text = "";
  for (const { property, tag, fits } of fields) {
    if (pending.size === 0) break;
    text += tag === "link" ? takeLinks(pending) : takeElement(pending, property, tag, fits);
  }
  return text;
}
