import { type Geometry, GeometryCollection, type LinearRing, LineString, type Polygon } from "@planimeter/core";
import { checkFiniteGeometry, checkInteger, PARTS, type SinglePart } from "@planimeter/core/internal";
import { validParts } from "../overlay/operands.js";
import { halvingLines } from "./halving.js";
import { isAtVertex, placeOn, stretchOf, vertexPlace } from "./places.js";
import { facesOf } from "./split-polygon.js";

/** The four corners of a rectangle, and the first again. */
const FEWEST_VERTICES = 5;

/**
 * A geometry in pieces that each have no more than `maxVertices`, which is at least 5. Small pieces have small envelopes,
 * which suits an index. Lines are cut at vertices, and polygons along straight lines through vertices. Only a pause, which
 * repeats a position and cannot be cut, may take a piece over the limit.
 *
 * @example
 * ```ts
 * const pieces = subdivide(readWKT("POLYGON ((0 0, 6 0, 6 1, 1 1, 1 4, 0 4, 0 0))"), 5);
 * pieces.geometries.map(({ area }) => area); // => [1, 3, 5]
 * ```
 */
export function subdivide(geometry: Geometry, maxVertices: number): GeometryCollection {
  const { layout, srid } = checkFiniteGeometry(geometry);
  checkInteger(maxVertices, "maxVertices", FEWEST_VERTICES, Number.MAX_SAFE_INTEGER);
  const pieces = validParts(geometry).flatMap((part): SinglePart[] => {
    if (part.type === "Point" || part.numPoints <= maxVertices) return [part];
    return part.type === "Polygon" ? subdividePolygon(part, maxVertices) : subdivideLine(part, maxVertices);
  });
  return new GeometryCollection(pieces, layout, srid);
}

function subdivideLine({ sequence: path, srid }: LineString | LinearRing, maxVertices: number): LineString[] {
  const last = path.size - 1;
  const end = vertexPlace(path, last);
  // Each piece needs some length, so none may start in a pause that ends the line.
  let lastStart = last - 1;
  while (isAtVertex(path, lastStart, end)) lastStart--;
  const pieces: LineString[] = [];
  for (let from = vertexPlace(path, 0); from.vertex < last; ) {
    const firstMove = placeOn(path, from.vertex, from.x, from.y).vertex + 1;
    const furthest = from.vertex + maxVertices - 1;
    const isLast = furthest >= last || firstMove > lastStart;
    const to = isLast ? end : vertexPlace(path, Math.max(firstMove, Math.min(furthest, lastStart)));
    pieces.push(new LineString(stretchOf(path, from, to), srid));
    from = to;
  }
  return pieces;
}

function subdividePolygon(whole: Polygon, maxVertices: number): Polygon[] {
  const pieces: Polygon[] = [];
  /** `fewest` is the least number of positions in any polygon that this one was cut from. */
  const pending = [{ polygon: whole, fewest: Infinity }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { polygon, fewest } = next;
    const count = positionCount(polygon);
    // No cut shortens a pause, so one that keeps a triangle over the limit would have it halved for ever.
    const isTooLarge = polygon.numPoints > maxVertices;
    const lines = isTooLarge && count > FEWEST_VERTICES ? halvingLines(polygon, count >= fewest) : [];
    const faces = isTooLarge ? divided(polygon, lines) : undefined;
    if (!faces) pieces.push(polygon);
    else for (const face of faces.reverse()) pending.push({ polygon: face, fewest: Math.min(fewest, count) });
  }
  return pieces;
}

/** The number of vertices, without any that is in the same place as the one before it. */
function positionCount(polygon: Polygon): number {
  let count = polygon.numPoints;
  for (const ring of polygon[PARTS])
    for (let i = 1; i < ring.size; i++)
      if (ring.getX(i) === ring.getX(i - 1) && ring.getY(i) === ring.getY(i - 1)) count--;
  return count;
}

/** The faces from the first cut that makes headway. One across the tip of a sliver may be undone by rounding. */
function divided(polygon: Polygon, lines: readonly number[][]): Polygon[] | undefined {
  const { numPoints, envelope } = polygon;
  const isSmaller = (face: Polygon): boolean =>
    face.numPoints < numPoints || (envelope.covers(face.envelope) && !envelope.equals(face.envelope));
  // Even with no line to cut along, the engine merges repeated vertices.
  for (const line of [...lines, []]) {
    const faces = facesOf(polygon, [line]);
    if (faces.length !== 1 || isSmaller(faces[0])) return faces;
  }
  return undefined;
}
