// From the elements that say how features look to plain data.
import type { KMLElements } from "../common/kml-details.js";
import type { LossReporter } from "../common/losses.js";
import { attribute, contentOf, type XMLElement } from "../xml/element.js";
import { slotNamed, slotsOf } from "./grammar.js";

/** Space round any other text is only layout. */
const PROSE = /^(?:name|description|text|value)$/;

export function sayUnread({ tag }: XMLElement, onLoss: LossReporter): void {
  onLoss(`<${tag}> in KML is not read`);
}

export function isEmpty(elements: object): boolean {
  return Object.keys(elements).length === 0;
}

/** The attributes and children of an element, which the grammar lists under `key`. */
export function readElements(key: string, element: XMLElement, onLoss: LossReporter): KMLElements {
  const elements: KMLElements = {};
  for (const slot of slotsOf(key) ?? []) {
    const value = slot.isAttribute ? attribute(element, slot.name) : undefined;
    if (value !== undefined) elements[slot.key] = value;
  }
  if (key === "Snippet") elements.content = contentOf(element);
  else for (const part of element.children) addElement(key, elements, part, onLoss);
  return elements;
}

/** Adds one child to what has been read of its parent, or says that it is left out. */
export function addElement(parent: string, elements: KMLElements, part: XMLElement, onLoss: LossReporter): void {
  const slot = slotNamed(parent, part.name);
  if (!slot) {
    sayUnread(part, onLoss);
    return;
  }
  const { key, repeats } = slot;
  if (repeats) {
    elements[key] ??= [];
    (elements[key] as KMLElements[]).push(readElements(key, part, onLoss));
    return;
  }
  const text = (): string => (PROSE.test(key) ? contentOf(part) : contentOf(part).trim());
  const value = slotsOf(key) ? readElements(key, part, onLoss) : text();
  if ((elements[key] ?? value) !== value) onLoss(`where KML repeats <${part.tag}>, only the last is read`);
  elements[key] = value;
}
