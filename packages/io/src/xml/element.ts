// The tree that the XML readers walk, and errors that point into it.
import type { ErrorCode } from "@planimeter/core";
import { asParseError, type Format, type ParseError } from "../common/parse-error.js";
import { detached, type XMLSource } from "./source.js";

export interface XMLElement {
  readonly source: XMLSource;
  /** The name as written, with its prefix. */
  readonly tag: string;
  /** The name in lower case, with no prefix. */
  readonly name: string;
  /** By name in lower case, with no prefix; namespace declarations keep theirs. */
  readonly attributes: ReadonlyMap<string, string> | undefined;
  readonly children: XMLElement[];
  /** The decoded text directly inside. */
  text: string;
  readonly offset: number;
  readonly contentStart: number;
  contentEnd: number;
}

export function localName(tag: string): string {
  return tag.slice(tag.indexOf(":") + 1);
}

export function attribute(element: XMLElement, name: string): string | undefined {
  return element.attributes?.get(name);
}

export function child(element: XMLElement, name: string): XMLElement | undefined {
  return element.children.find((candidate) => candidate.name === name);
}

export function childrenNamed(element: XMLElement, name: string): XMLElement[] {
  return element.children.filter((candidate) => candidate.name === name);
}

/** The child of which there may be only one, since a second would be lost. */
export function soleChild(element: XMLElement, name: string): XMLElement | undefined {
  const [first, second] = childrenNamed(element, name);
  if (second) throw fault(second, `expected one <${second.tag}> in <${element.tag}>, found another`);
  return first;
}

/** The text, or the markup as written where there is some, as in a description that holds bare HTML. */
export function contentOf({ children, text, source, contentStart, contentEnd }: XMLElement): string {
  return children.length === 0 ? text : detached(source.slice(contentStart, contentEnd));
}

export function fault(element: XMLElement, reason: string, code?: ErrorCode): ParseError {
  return element.source.faultAt(element.offset, reason, code);
}

export function unexpectedElement(element: XMLElement, expected: string, code?: ErrorCode): ParseError {
  return fault(element, `expected ${expected}, found <${element.tag}>`, code);
}

/** Refuses text where only elements belong, which would otherwise be read as an empty geometry. */
export function checkNoText(element: XMLElement): void {
  if (/\S/.test(element.text)) throw fault(element, `expected elements in <${element.tag}>, found text`);
}

/** Gives the element's position to whatever a geometry's constructor refuses. */
export function buildAt<T>(element: XMLElement, build: () => T): T {
  try {
    return build();
  } catch (error) {
    throw asParseError(error, element.source.format as Format, () => element.source.positionAt(element.offset));
  }
}
