// Points never enter the graph, so they add no vertex to a line that they lie on.

import type { Geometry, Point } from "@planimeter/core";
import {
  EXTERIOR,
  forEachSegmentAt,
  hasM,
  hasZ,
  indexOf,
  lerp,
  locationCodeOf,
  narrowest,
  nearestFraction,
  pointAt,
  type SinglePart,
  vertexOf,
} from "@planimeter/core/internal";
import type { Frame, Rule } from "../engine/arrangement.js";
import { snapped } from "../engine/snap-rounding.js";
import { PointTable } from "../support/point-table.js";
import type { Input } from "./input.js";

/** Points are located exactly among the lines and polygons as they were given, so they are rounded beforehand. */
export function withPointsOnGrid(parts: readonly SinglePart[], { grid }: Frame): readonly SinglePart[] {
  if (!grid) return parts;
  return parts.map((part) =>
    part.type === "Point" ? part.mapCoordinates(({ x, y }) => [snapped(grid, x), snapped(grid, y)]) : part,
  );
}

/** The inputs' points that a rule selects and that the rest of the result does not cover. */
export function loosePoints(a: Input, b: Input, rule: Rule, frame: Frame, result: readonly SinglePart[]): Point[] {
  const [wholeA, wholeB, covered] = [a.whole(), b.whole(), narrowest(result, frame.layout, frame.srid)];
  const isIn = (geometry: Geometry, { x, y }: Point): boolean => locationCodeOf(geometry, x, y) !== EXTERIOR;
  const seen = new PointTable();
  const isSelected = (point: Point): boolean =>
    seen.isNew(point.x, point.y) && rule(isIn(wholeA, point), isIn(wholeB, point)) && !isIn(covered, point);
  return [
    ...a.points.filter(isSelected).map((point) => completed(point, wholeB, frame)),
    ...b.points.filter(isSelected).map((point) => completed(point, wholeA, frame)),
  ];
}

/** A point takes a Z or M that it lacks from the other input, if it is on one of its points, lines or rings. */
function completed(point: Point, other: Geometry, { layout, srid }: Frame): Point {
  const lacking = (["z", "m"] as const).filter(
    (name) => (name === "z" ? hasZ : hasM)(layout) && Number.isNaN(point[name]),
  );
  if (lacking.length === 0) return point;
  const vertex = point.sequence.get(0);
  const index = indexOf(other);
  forEachSegmentAt(index.tree, point.x, point.y, (segment) => {
    const [from, to] = [vertexOf(index, segment), vertexOf(index, segment + 1)];
    const fraction = nearestFraction(point.x, point.y, from.x, from.y, to.x, to.y);
    for (const name of lacking) if (Number.isNaN(vertex[name])) vertex[name] = lerp(from[name], to[name], fraction);
  });
  return pointAt(vertex, layout, srid);
}
