// The text of geometry[] and geography[]. PostGIS parts elements with a colon, where most types have a comma.
import { badArgument } from "@planimeter/core/internal";
import { unexpectedText } from "../common/parse-error.js";

/** PostgreSQL's own limit. */
const MOST_DIMENSIONS = 6;

/** Reads an array as the server writes it, with null for NULL. Hex is never quoted, so quotes are not handled. */
export function parseArray(text: string, parseElement: (hex: string) => unknown): unknown[] {
  const word = /\w+/y;
  // Bounds come first when an array does not count from 1.
  let at = /^(?:\[-?\d+:-?\d+\]){1,6}=/.exec(text)?.[0].length ?? 0;

  function skip(character: string): boolean {
    if (text[at] !== character) return false;
    at++;
    return true;
  }

  function element(): unknown {
    word.lastIndex = at;
    const found = word.exec(text)?.[0];
    if (found === undefined) throw unexpectedText("wkb", text, at, "hex or NULL");
    at += found.length;
    return found === "NULL" ? null : parseElement(found);
  }

  function list(depth: number): unknown[] {
    if (!skip("{")) throw unexpectedText("wkb", text, at, '"{"');
    const items: unknown[] = [];
    if (skip("}")) return items;
    do items.push(text[at] === "{" && depth < MOST_DIMENSIONS ? list(depth + 1) : element());
    while (skip(":"));
    if (!skip("}")) throw unexpectedText("wkb", text, at, '":" or "}"');
    return items;
  }

  const items = list(1);
  if (at < text.length) throw unexpectedText("wkb", text, at, "the end of the array");
  return items;
}

/** Writes an array of any dimension, with NULL for null, undefined and holes. */
export function formatArray(items: readonly unknown[], formatElement: (item: unknown) => string, depth = 1): string {
  if (depth > MOST_DIMENSIONS) throw badArgument("an array", `at most ${MOST_DIMENSIONS} deep`, items);
  const texts = Array.from(items, (item) => {
    if (item === null || item === undefined) return "NULL";
    return Array.isArray(item) ? formatArray(item, formatElement, depth + 1) : formatElement(item);
  });
  return `{${texts.join(":")}}`;
}
