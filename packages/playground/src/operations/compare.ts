// The operations that say how B lies to A.
import { collect, distance, lineString, nearestPoints, point } from "@planimeter/core";
import { geodesic } from "@planimeter/geodesy";
import { place } from "@planimeter/linearref";
import { relate } from "@planimeter/topology";
import { coordinateFact, formatMeasure, measureFact } from "../numbers.js";
import type { Fact } from "../protocol.js";
import { routeOf } from "../route.js";
import type { Operands, Outcome } from "./operation.js";

const MOST_LISTED = 20;

export function relation({ a, b }: Operands): Outcome {
  const matrix = relate(a, b);
  const answers = Object.entries({
    intersects: matrix.isIntersects(),
    disjoint: matrix.isDisjoint(),
    touches: matrix.isTouches(),
    crosses: matrix.isCrosses(),
    overlaps: matrix.isOverlaps(),
    contains: matrix.isContains(),
    within: matrix.isWithin(),
    covers: matrix.isCovers(),
    coveredBy: matrix.isCoveredBy(),
    equals: matrix.isEquals(),
  }).map(([name, holds]): Fact => [name, String(holds)]);
  return { facts: [["DE-9IM", String(matrix)], ...answers] };
}

export function measureDistance({ a, b, metres }: Operands): Outcome {
  const units = metres ? { metric: geodesic } : {};
  const gap = distance(a, b, units);
  const facts: Fact[] = [measureFact("Distance", gap, metres)];
  const ends = nearestPoints(a, b, units);
  if (!ends) return { facts };
  facts.push(coordinateFact("Nearest on A", ends[0], a.envelope), coordinateFact("Nearest on B", ends[1], b.envelope));
  const options = { srid: a.srid || b.srid };
  const flat = ends.map(({ x, y }) => [x, y]);
  return { geometry: gap === 0 ? point(flat[0], options) : lineString(flat, options), facts };
}

export function project({ a, b, metres }: Operands): Outcome {
  const route = routeOf(a, metres);
  // A Point carries its SRID, so a mismatch with the line is reported.
  const places = b.toCoordinates().map((vertex) => place(route, point(vertex, { srid: b.srid })));
  const facts = places.slice(0, MOST_LISTED).map(({ length, distance, side }, i): Fact => {
    const offset = side === "on" ? "on the line" : `${formatMeasure(distance, metres)} to the ${side}`;
    return [
      `Vertex ${i + 1}`,
      `${formatMeasure(length, metres)} along, ${offset}`,
      `${length} along, ${distance} away`,
    ];
  });
  if (places.length > MOST_LISTED) facts.push(["Not listed", `${places.length - MOST_LISTED} more`]);
  return { geometry: collect(places.map((found) => point(found.point, { srid: a.srid }))), facts };
}
