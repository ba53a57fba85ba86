import type { KMLElements } from "../common/kml-details.js";
import { escapeXML } from "../xml/escape.js";
import { textElement, valueText } from "../xml/write-properties.js";
import { type Slot, slotsOf } from "./grammar.js";

function slotText({ tag, key }: Pick<Slot, "tag" | "key">, value: unknown): string {
  if (value === undefined || value === null) return "";
  const slots = slotsOf(key);
  // The modes that refer to the sea floor are an extension of Google's.
  if (!slots) return textElement(key === "altitudeMode" && /SeaFloor$/.test(String(value)) ? `gx:${tag}` : tag, value);
  if (Array.isArray(value)) return value.map((each) => slotText({ tag, key }, each)).join("");
  const elements = value as KMLElements;
  const attributes = slots
    .filter((slot) => slot.isAttribute && elements[slot.key] !== undefined)
    .map((slot) => ` ${slot.tag}="${escapeXML(valueText(elements[slot.key]))}"`);
  const content = key === "Snippet" ? escapeXML(valueText(elements.content ?? "")) : childrenText(key, elements);
  return `<${tag}${attributes.join("")}>${content}</${tag}>`;
}

/** The children of the element that the grammar lists under `key`. Only names from the grammar become markup. */
export function childrenText(key: string, elements: KMLElements): string {
  let text = "";
  for (const slot of slotsOf(key) ?? []) if (!slot.isAttribute) text += slotText(slot, elements[slot.key]);
  return text;
}
