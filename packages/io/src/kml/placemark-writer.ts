import type { Feature } from "../common/feature.js";
import { isVertexProperty } from "../common/feature-losses.js";
import type { KMLElements } from "../common/kml-details.js";
import { withPlainLists } from "../vertices/times.js";
import { encodeName } from "../xml/names.js";
import { addLabels, isDateTime, type Pending, pendingProperties, valueText } from "../xml/write-properties.js";
import { geometryText, type KMLWriting } from "./geometry-writer.js";
import { childrenText } from "./write-elements.js";

/** KML also takes a month or a day for a time. */
const DATE = /^\d{4}-(?:0[1-9]|1[0-2])(?:-(?:0[1-9]|[12]\d|3[01]))?$/;
const YEAR = /^\d{4}$/;

/** Takes a property out, as text. */
function take(pending: Pending, name: string, fits: (text: string) => boolean = () => true): string | undefined {
  const value = pending.get(name) ?? null;
  if (value === null || !fits(valueText(value))) return undefined;
  pending.delete(name);
  return valueText(value);
}

/** Four digits are taken for a year only in a feature from KML: elsewhere `begin` and `end` may be anything. */
function takeTime(pending: Pending, isFromKML: boolean): KMLElements {
  const isTime = (text: string): boolean => isDateTime(text) || DATE.test(text) || (isFromKML && YEAR.test(text));
  const when = take(pending, "time", isTime);
  if (when) return { TimeStamp: { when } };
  const [begin, end] = ["begin", "end"].map((name) => take(pending, name, isTime));
  return begin || end ? { TimeSpan: { begin, end } } : {};
}

/** The elements that are filled from properties. */
function takeProperties(pending: Pending, { kml }: Feature): KMLElements {
  const own = kml?.placemark ?? {};
  const takeIf = (key: string, name = key): string | undefined => (key in own ? take(pending, name) : undefined);
  const content = takeIf("Snippet", "snippet");
  const elements: KMLElements = {
    name: take(pending, "name"),
    description: take(pending, "description"),
    address: takeIf("address"),
    phoneNumber: takeIf("phoneNumber"),
    Snippet: content === undefined ? undefined : { ...(own.Snippet as KMLElements), content },
    ...takeTime(pending, kml !== undefined),
  };
  const data = Array.from(pending, ([name, value]) => ({ name, value: value === null ? undefined : valueText(value) }));
  if (data.length > 0) elements.ExtendedData = { Data: data };
  return elements;
}

/** An ID must be an XML name, and may occur only once. */
export function idText(id: unknown, { head, onLoss }: KMLWriting): string {
  if (id === undefined || id === null) return "";
  const name = encodeName(String(id));
  if (head.ids.claim(name)) return ` id="${name}"`;
  onLoss("KML allows an id only once, so it is left out where it comes again");
  return "";
}

/** If the geometry is refused, nothing has changed. */
export function placemarkText(feature: Feature, writing: KMLWriting): string {
  const { geometry, id, kml } = feature;
  const pending = addLabels(pendingProperties(withPlainLists(feature)));
  const shape = geometry ? geometryText(geometry, kml?.parts ?? [], pending, writing) : "";
  for (const [key, value] of pending) {
    if (isVertexProperty(key, value))
      writing.onLoss(`KML holds ${key} only as text, except on a line with a time for each vertex`);
  }
  const start = `<Placemark${idText(id, writing)}>`;
  const elements = { ...writing.head.linked(kml?.placemark ?? {}), ...takeProperties(pending, feature) };
  return `${start}${childrenText("Feature", elements)}${shape}</Placemark>\n`;
}
