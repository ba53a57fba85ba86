// The names of fields, which have to fit in so many bytes.
import type { NameRules } from "../../../schema/names.js";

const LONGEST_NAME = 10;

/** The start of a text, in whole characters. */
function cutTo(text: string, byteLength: number): string {
  return text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(byteLength)).read);
}

export const DBF_NAME: NameRules = {
  fit: (name, ending) =>
    (cutTo(name.replace(/[\0-\x1f]/g, "_"), LONGEST_NAME - ending.length).trimEnd() || "field") + ending,
  keyOf: (name) => name.toUpperCase(),
};
