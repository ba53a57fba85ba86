// Geometries as SVG elements.
import type { CoordinateSequence, Geometry } from "@planimeter/core";
import { ordinatesOf, ringsOf, singlePartsOf, strideOf } from "@planimeter/core/internal";
import { element, group, round } from "./markup.js";
import type { View } from "./view.js";

export const AREA_STYLE = { "fill-opacity": "0.22", "fill-rule": "evenodd", "stroke-width": 1.5 };
export const LINE_STYLE = { fill: "none", "stroke-width": 2 };
export const DOT_RADIUS = 4;

/** Areas go under lines, and lines under points. */
export function drawGeometries(geometries: readonly Geometry[], view: View, paper: string): string[] {
  const areas: string[] = [];
  const lines: string[] = [];
  const dots: string[] = [];
  for (const part of geometries.flatMap((geometry) => singlePartsOf(geometry))) {
    if (part.isEmpty) continue;
    if (part.type === "Point") dots.push(element("circle", { cx: view.x(part.x), cy: view.y(part.y), r: DOT_RADIUS }));
    else if (part.type === "Polygon") {
      const rings = ringsOf(part).map((ring) => pathData(ring, view, true));
      areas.push(element("path", { d: rings.join("") }));
    } else lines.push(element("path", { d: pathData(part.sequence, view, false) }));
  }
  return [...group(AREA_STYLE, areas), ...group(LINE_STYLE, lines), ...group({ stroke: paper }, dots)];
}

function pathData(sequence: CoordinateSequence, view: View, isRing: boolean): string {
  const ordinates = ordinatesOf(sequence);
  const stride = strideOf(sequence.layout);
  const vertices: string[] = [];
  let lastX = Number.NaN;
  let lastY = Number.NaN;
  for (let at = 0; at < ordinates.length; at += stride) {
    const x = round(view.x(ordinates[at]));
    const y = round(view.y(ordinates[at + 1]));
    if (x !== lastX || y !== lastY) vertices.push(`${x},${y}`);
    lastX = x;
    lastY = y;
  }
  if (vertices.length === 0) return "";
  // A closed path of no length still gets its round cap, so what is too small to see shows as a speck.
  if (vertices.length === 1) return `M${vertices[0]}Z`;
  return isRing ? `M${vertices.slice(0, -1).join(" ")}Z` : `M${vertices.join(" ")}`;
}
