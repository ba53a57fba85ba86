// The names of fields, and text that has to fit in so many bytes.
import type { NameRules } from "../../../schema/names.js";

const LONGEST_NAME = 10;

export function utf8Length(text: string): number {
  return /[^\0-\x7f]/.test(text) ? new TextEncoder().encode(text).length : text.length;
}

/** The start of a text, in whole characters. */
function cutTo(text: string, byteLength: number): string {
  return text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(byteLength)).read);
}

export const DBF_NAME: NameRules = {
  fit: (name, ending) =>
    (cutTo(name.replace(/[\0-\x1f]/g, "_"), LONGEST_NAME - ending.length).trimEnd() || "field") + ending,
  keyOf: (name) => name.toUpperCase(),
};
