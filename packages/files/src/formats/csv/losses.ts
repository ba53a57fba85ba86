// The losses that depend on how a table is written and read back. The table of formats gives the rest.
import type { Geometry } from "@planimeter/core";
import type { Feature } from "@planimeter/io";
import type { WriterOptions } from "../../common/options.js";
import { looksNumeric, quoted } from "./cells.js";
import { isWKB, isWKT } from "./geometry-text.js";
import { holdsVertexLists, isVertexList } from "./lists.js";

export function reportLosses({ geometry, properties, id }: Feature, { onLoss, xy, figures }: WriterOptions): void {
  if (xy && geometry?.isEmpty) onLoss("an empty point is written as empty cells, which read back as no geometry");
  if (!geometry && id === undefined && Object.values(properties).every((value) => (value ?? "") === ""))
    onLoss("a feature with no geometry and no values is written as a blank row, which reading passes over");
  const names = Object.keys(properties);
  for (const name of names) {
    const value = properties[name];
    const role = xy && roleBesideXY(name, value, geometry);
    if (role) onLoss(`the property ${quoted(name)} is written beside x and y, where it reads back as ${role}`);
    if (typeof value !== "object" || value === null || value instanceof Date || figures?.has(name)) continue;
    if (!holdsVertexLists(names) || !isVertexList(name, value, geometry?.numPoints ?? 0))
      onLoss(`the property ${quoted(name)} is written as JSON, which reads back as text`);
  }
}

/** The part of the geometry that reading would take a property for, if any. */
function roleBesideXY(name: string, value: unknown, geometry: Geometry | null): string | undefined {
  if (typeof value === "string" && (isWKT(value) || isWKB(value))) return "the geometry";
  if (!/^[zm]$/i.test(name) || geometry?.layout.includes(name.toUpperCase())) return undefined;
  const isNumeric = typeof value === "number" || (typeof value === "string" && looksNumeric(value));
  return isNumeric ? `the point's ${name.toUpperCase()}` : undefined;
}
