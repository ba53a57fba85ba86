import type { Geometry } from "@planimeter/core";
import type { Feature } from "../common/feature.js";
import { stringify } from "../geojson/json.js";
import { escapeXML } from "./escape.js";
import { encodeName } from "./names.js";

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** The namespaces that {@link propertyElements} uses. */
export const PROPERTY_NAMESPACES =
  'xmlns:pm="urn:planimeter:properties" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

/** The properties that are still to be written. */
export type Pending = Map<string, unknown>;

export function pendingProperties({ properties }: Feature): Pending {
  const isData = (value: unknown): boolean => !["undefined", "function", "symbol"].includes(typeof value);
  return new Map(Object.entries(properties).filter(([, value]) => isData(value)));
}

/** A value as text: a date in ISO 8601, and an array or object as JSON. */
export function valueText(value: unknown): string {
  if (value instanceof Date) return value.toJSON() ?? "";
  return typeof value === "object" ? (stringify(value) ?? "") : String(value);
}

export function textElement(tag: string, value: unknown): string {
  return `<${tag}>${escapeXML(valueText(value))}</${tag}>`;
}

const DATE_TIME =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d|24:00:00)(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)?$/;

/** Whether a value is a date and time as XML Schema writes them. */
export function isDateTime(value: unknown): boolean {
  const text = value instanceof Date ? valueText(value) : value;
  return typeof text === "string" && DATE_TIME.test(text);
}

/** Takes a property out and writes it as one of the format's own elements, if that can hold it. */
export function takeElement(pending: Pending, name: string, tag: string, fits?: (value: unknown) => boolean): string {
  const value = pending.get(name);
  if (value === undefined || value === null || (fits && !fits(value))) return "";
  pending.delete(name);
  return textElement(tag, value);
}

/** Where there is no `name` or `description`, that word in another letter case gives one, and stays a property too. */
export function addLabels(pending: Pending): Pending {
  for (const [key, value] of pending) {
    const label = key.toLowerCase();
    if ((label === "name" || label === "description") && value !== null && !pending.has(label))
      pending.set(label, value);
  }
  return pending;
}

/** Takes `times` out if it has a time or null for each vertex. */
export function takeTimes(pending: Pending, geometry: Geometry): readonly unknown[] | undefined {
  const times = pending.get("times");
  if (!Array.isArray(times) || times.length !== geometry.numPoints || !times.some(isDateTime)) return undefined;
  if (!times.every((time) => time === null || isDateTime(time))) return undefined;
  pending.delete("times");
  return times;
}

/** An element for each property, under a name that reads back as the original. */
export function propertyElements(pending: Pending, reserved?: RegExp): string {
  return Array.from(pending, ([name, value]) => {
    const tag = `pm:${encodeName(name, reserved)}`;
    return value === null ? `<${tag} xsi:nil="true"/>` : textElement(tag, value);
  }).join("");
}

/** Content in an element, or nothing if there is no content. */
export function wrapped(tag: string, content: string): string {
  return content && `<${tag}>${content}</${tag}>`;
}
