// The spaces that members enclose between them.
import type { Polygon } from "@planimeter/core";
import { hypot } from "@planimeter/core/internal";
import { buffer } from "../buffer/buffer.js";
import { OUTSIDE } from "../engine/faces.js";
import { polygonsOf } from "../engine/polygons.js";
import { tracerOf } from "../engine/tracer.js";
import { GAP, type Mosaic, type Ring, ringsOfArea } from "./mosaic.js";
import { NOBODY } from "./owners.js";

export interface Gap {
  area: Polygon;
  /** The member that has the longest border with it. */
  neighbour: number;
}

/** The empty faces that border on two members or more. A hole in just one is that member's own affair. */
export function gapsOf(mosaic: Mosaic, owners: Int32Array): Gap[] {
  const { graph, faces, layout } = mosaic;
  const borders = new Map<number, Map<number, number>>();
  for (let h = 0; h < graph.halfEdgeCount; h++) {
    const [face, member] = [faces.leftOf[h], owners[faces.leftOf[h ^ 1]]];
    if (face === OUTSIDE || owners[face] !== NOBODY || member === NOBODY) continue;
    const lengths = borders.get(face) ?? new Map<number, number>();
    borders.set(face, lengths.set(member, (lengths.get(member) ?? 0) + lengthOf(mosaic, h)));
  }
  const isGap = new Int32Array(faces.count);
  for (const [face, lengths] of borders) if (lengths.size > 1) isGap[face] = 1;
  const traced: number[] = [];
  return polygonsOf(graph, faces, isGap, false, tracerOf(graph, { layout, srid: 0 }), traced).map((area, i) => {
    const [neighbour] = [...(borders.get(traced[i]) ?? [])].reduce((best, each) => (each[1] > best[1] ? each : best));
    return { area, neighbour };
  });
}

function lengthOf({ graph: { vertices }, work: { xy } }: Mosaic, h: number): number {
  let length = 0;
  for (let i = 2 * vertices[h & ~1]; i < 2 * vertices[h | 1]; i += 2)
    length += hypot(xy[i + 2] - xy[i], xy[i + 3] - xy[i + 1]);
  return length;
}

/** Whether no circle more than `width` across fits in a polygon. This uses the engine, and so ends any mosaic. */
export function isNarrow(polygon: Polygon, width: number): boolean {
  const radius = width / 2;
  const disc = Math.PI * radius * radius;
  if (polygon.area < disc) return true;
  // No more than this can be within the radius of the outline.
  if (polygon.area > polygon.length * radius + disc * polygon.holes.length) return false;
  return buffer(polygon, -radius).isEmpty;
}

/** The rings of those gaps that are narrow, each given to its neighbour. */
export function ringsOfNarrow(gaps: readonly Gap[], width: number): Ring[] {
  return gaps.flatMap(({ area, neighbour }) => (isNarrow(area, width) ? ringsOfArea(area, neighbour, GAP) : []));
}
