// Numbers in the text of elements.
import { describe } from "@planimeter/core/internal";
import type { ParseError } from "../common/parse-error.js";
import { unexpectedElement, type XMLElement } from "./element.js";

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** NaN for anything but a finite decimal number. `Number` alone would take hex, and nothing at all as 0. */
export function decimalOf(token: string): number {
  const value = DECIMAL.test(token) ? Number(token) : Number.NaN;
  return Number.isFinite(value) ? value : Number.NaN;
}

/** Points at `index` in the element's text, or at the element if decoding has shifted the text. */
function faultInText(element: XMLElement, index: number | undefined, reason: string): ParseError {
  const { source, text, contentStart, offset } = element;
  const isVerbatim = index !== undefined && text.startsWith(source.slice(contentStart, contentStart + index + 1));
  return source.faultAt(isVerbatim ? contentStart + index : offset, reason);
}

export function numberIn(element: XMLElement, token: string, index?: number): number {
  const value = decimalOf(token);
  if (!Number.isNaN(value)) return value;
  throw faultInText(element, index, `expected a number in <${element.tag}>, found ${describe(token)}`);
}

/** Programs write "NaN" for a height that they do not know. */
export function isUnknownHeight(token: string): boolean {
  return /^[+-]?nan$/i.test(token);
}

export function elevationIn(element: XMLElement, token: string, index?: number): number {
  return isUnknownHeight(token) ? Number.NaN : numberIn(element, token, index);
}

export function leafText(element: XMLElement): string {
  if (element.children.length > 0) throw unexpectedElement(element.children[0], `numbers in <${element.tag}>`);
  return element.text;
}

export function numberOf(element: XMLElement): number {
  return numberIn(element, leafText(element).trim());
}

export function elevationOf(element: XMLElement): number {
  return elevationIn(element, leafText(element).trim());
}

/** Numbers split by spaces or commas. */
export function numbersOf(element: XMLElement): number[] {
  return Array.from(leafText(element).matchAll(/[^\s,]+/g), (found) => numberIn(element, found[0], found.index));
}

/** X, Y and Z of each tuple, with NaN for no Z. Commas join numbers, with or without spaces; spaces alone part tuples. */
export function tuplesOf(element: XMLElement, text: string = leafText(element)): number[] {
  const xyz: number[] = [];
  let size = 0;
  let start = 0;
  let afterComma = false;
  const endTuple = (): void => {
    if (size !== 2 && size !== 3)
      throw faultInText(element, start, `expected 2 or 3 numbers in a tuple, found ${size}`);
    if (size === 2) xyz.push(Number.NaN);
    size = 0;
  };
  const tokens = /[^\s,]+|,/g;
  for (let found = tokens.exec(text); found; found = tokens.exec(text)) {
    const { 0: token, index } = found;
    if (token === "," && size > 0 && !afterComma) {
      afterComma = true;
      continue;
    }
    const value = (size === 2 && afterComma ? elevationIn : numberIn)(element, token, index);
    if (size > 0 && !afterComma) endTuple();
    if (size++ === 0) start = index;
    xyz.push(value);
    afterComma = false;
  }
  if (afterComma) throw faultInText(element, start, "expected a number after the last comma, found none");
  if (size > 0) endTuple();
  return xyz;
}
