// The losses that depend on how a table is written and read back. The table of formats gives the rest.
import type { Feature } from "@planimeter/io";
import type { WriterOptions } from "../../common/options.js";
import { quoted } from "./cells.js";
import { holdsVertexLists, isVertexList } from "./lists.js";

export function reportLosses({ geometry, properties, id }: Feature, { onLoss, xy, figures }: WriterOptions): void {
  if (xy && geometry?.isEmpty) onLoss("an empty point is written as empty cells, which read back as no geometry");
  if (!geometry && id === undefined && Object.values(properties).every((value) => (value ?? "") === ""))
    onLoss("a feature with no geometry and no values is written as a blank row, which reading passes over");
  const names = Object.keys(properties);
  for (const name of names) {
    const value = properties[name];
    if (typeof value !== "object" || value === null || value instanceof Date || figures?.has(name)) continue;
    if (!holdsVertexLists(names) || !isVertexList(name, value, geometry?.numPoints ?? 0))
      onLoss(`the property ${quoted(name)} is written as JSON, which reads back as text`);
  }
}
