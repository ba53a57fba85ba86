// A line with a time for each vertex is written as a gx:Track, which can hold other values for each vertex too.
import type { LineString, MultiLineString } from "@planimeter/core";
import { repeatsList } from "../common/feature-losses.js";
import type { KMLElements } from "../common/kml-details.js";
import { escapeXML } from "../xml/escape.js";
import { positionsOf } from "../xml/write-positions.js";
import { type Pending, takeTimes, textElement, wrapped } from "../xml/write-properties.js";
import type { DocumentHead } from "./document-head.js";
import { childrenText } from "./write-elements.js";

type List = readonly [name: string, values: readonly unknown[]];

function isAngles([name, values]: List): boolean {
  return name === "angles" && values.every((value) => typeof (value ?? "") === "string");
}

/** Takes `coordinateProperties` out if it has only lists, each with a value or null for every vertex. */
function takeLists(pending: Pending, count: number): List[] {
  const given = pending.get("coordinateProperties");
  const lists = typeof given === "object" && given !== null && !Array.isArray(given) ? Object.entries(given) : [];
  if (lists.length === 0 || !lists.every(([, values]) => Array.isArray(values) && values.length === count)) return [];
  pending.delete("coordinateProperties");
  for (const [name, values] of lists) if (repeatsList(pending.get(name), values)) pending.delete(name);
  return lists;
}

function hasValue(value: unknown): boolean {
  return (value ?? null) !== null;
}

function fieldText([name, values]: List): string {
  const holdsOnly = (type: string): boolean => values.every((value) => !hasValue(value) || typeof value === type);
  const type = holdsOnly("number") ? "double" : holdsOnly("boolean") ? "bool" : "string";
  return `<gx:SimpleArrayField name="${escapeXML(name)}" type="${type}"/>`;
}

function valuesText(tag: string, values: readonly unknown[]): string {
  return Array.from(values, (value) => textElement(tag, Number.isNaN(value) ? "" : (value ?? ""))).join("");
}

/** Undefined if there is not a time for each vertex. `partAt` gives the altitude mode and the like of each line. */
export function tracksText(
  geometry: LineString | MultiLineString,
  pending: Pending,
  partAt: (index: number) => KMLElements,
  { decimals, head }: { decimals?: number; head: DocumentHead },
): string | undefined {
  const times = takeTimes(pending, geometry);
  if (!times) return undefined;
  const lines = geometry.type === "LineString" ? [geometry] : geometry.geometries;
  const paths = lines.map(({ sequence }) => positionsOf(sequence, decimals));
  const lists = takeLists(pending, times.length);
  const angles = lists.find(isAngles)?.[1] ?? [];
  const data = lists.filter((list) => !isAngles(list));
  const schema = data.length > 0 ? head.share("Schema", "track", data.map(fieldText).join("")) : undefined;

  let end = 0;
  const tracks = paths.map((positions, i) => {
    const start = end;
    end += positions.length;
    const own = (tag: string, values: readonly unknown[]): string => valuesText(tag, values.slice(start, end));
    const modes = childrenText("Geometry", { ...partAt(i), interpolate: undefined });
    const coords = positions.map((position) => `<gx:coord>${position.join(" ")}</gx:coord>`).join("");
    const arrays = data
      .filter(([, values]) => values.slice(start, end).some(hasValue) || !values.some(hasValue))
      .map(
        ([name, values]) =>
          `<gx:SimpleArrayData name="${escapeXML(name)}">${own("gx:value", values)}</gx:SimpleArrayData>`,
      )
      .join("");
    const extended = arrays && `<SchemaData${schema ? ` schemaUrl="#${schema}"` : ""}>${arrays}</SchemaData>`;
    const content = own("when", times) + coords + own("gx:angles", angles) + wrapped("ExtendedData", extended);
    return `<gx:Track>${modes}${content}</gx:Track>`;
  });
  if (geometry.type === "LineString") return tracks[0];
  return wrapped("gx:MultiTrack", childrenText("Geometry", { interpolate: partAt(0).interpolate }) + tracks.join(""));
}
