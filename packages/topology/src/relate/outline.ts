import type { Geometry } from "@planimeter/core";
import {
  BOUNDARY,
  boxCovers,
  EXTERIOR,
  INTERIOR,
  type LocationCode,
  locationCodeOf,
  SUMMARY,
  singlePartsOf,
} from "@planimeter/core/internal";
import { PointTable } from "../support/point-table.js";
import { cell } from "./cells.js";

/** What a geometry is made of, as far as can be said without looking at another. */
export interface Outline {
  /** With empty members left out, and a line of no length taken for a point. */
  dimension: number;
  /** The box of the parts of each dimension, if there are any. */
  boxes: (readonly number[] | undefined)[];
  /** How many boundary points the lines have, less those in the interior of an area. */
  ends: number;
}

/** An entry is added whole and depends only on its immutable key, so a call from a user's callback can do no harm. */
const outlines = /* @__PURE__ */ new WeakMap<Geometry, Outline>();

export function outlineOf(geometry: Geometry): Outline {
  const { type } = geometry;
  if (type === "Point" || type === "Polygon" || type === "MultiPolygon") {
    const box = geometry[SUMMARY];
    const dimension = box[0] > box[2] ? -1 : box[0] === box[2] && box[1] === box[3] ? 0 : 2;
    return {
      dimension,
      boxes: [dimension === 0 ? box : undefined, undefined, dimension === 2 ? box : undefined],
      ends: 0,
    };
  }
  const outline = outlines.get(geometry) ?? surveyed(geometry);
  outlines.set(geometry, outline);
  return outline;
}

function surveyed(geometry: Geometry): Outline {
  const boxes: (number[] | undefined)[] = [undefined, undefined, undefined];
  const ends = new PointTable();
  const isOdd: boolean[] = [];
  for (const part of singlePartsOf(geometry)) {
    if (part.isEmpty) continue;
    const [minX, minY, maxX, maxY] = part[SUMMARY];
    const dimension = minX === maxX && minY === maxY ? 0 : part.dimension;
    const [x0, y0, x1, y1] = boxes[dimension] ?? [minX, minY, maxX, maxY];
    boxes[dimension] = [Math.min(x0, minX), Math.min(y0, minY), Math.max(x1, maxX), Math.max(y1, maxY)];
    if (part.type !== "LineString") continue;
    for (const vertex of [0, part.numPoints - 1]) {
      const end = ends.add(part.sequence.getX(vertex), part.sequence.getY(vertex));
      isOdd[end] = !isOdd[end];
    }
  }
  const isFree = (end: number): boolean =>
    !boxes[2] || locationCodeOf(geometry, ends.xy[2 * end], ends.xy[2 * end + 1]) === BOUNDARY;
  return {
    dimension: boxes.findLastIndex(Boolean),
    boxes,
    ends: isOdd.filter((odd, end) => odd && isFree(end)).length,
  };
}

/** The cells, with the geometry as A, that follow from its parts reaching outside a box that holds all of B. */
export function cellsBeyond({ boxes }: Outline, box: readonly number[]): number {
  let bits = cell(EXTERIOR, EXTERIOR, 2);
  for (let dimension = 0; dimension <= 2; dimension++) {
    const own = boxes[dimension];
    if (!own || boxCovers(box, 0, own, 0)) continue;
    bits |= cell(INTERIOR, EXTERIOR, dimension) | (dimension === 2 ? cell(BOUNDARY, EXTERIOR, 1) : 0);
  }
  return bits;
}

/** The whole matrix of a geometry against one point, from the point's place in it. */
export function cellsAgainstPoint(outline: Outline, place: LocationCode, x: number, y: number): number {
  const hasOtherEnds = outline.ends > (place === BOUNDARY ? 1 : 0);
  return (
    cellsBeyond(outline, [x, y, x, y]) | cell(place, INTERIOR, 0) | (hasOtherEnds ? cell(BOUNDARY, EXTERIOR, 0) : 0)
  );
}
