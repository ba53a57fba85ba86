// Picks an offset curve out of a buffer's outline. Noding the raw curve would find all its buried crossings, so the
// outline's edges are looked up on the raw curve instead, which also gives them their order and their Z and M.
import { LineString, type Polygon } from "@planimeter/core";
import {
  adoptOrdinates,
  allocateOrdinates,
  boxTree,
  hypot,
  ordinatesOf,
  PARTS,
  SegmentTree,
  segmentDistanceSquared,
  somePair,
  strideOf,
} from "@planimeter/core/internal";
import { chained, type Vertex } from "./chains.js";
import { boxAround, type Edge, edgesThrough, type Position, positionsOf, splitAtVertices } from "./edges.js";

/**
 * The stretches of a raw curve that are on the outline of an area, in its order. The area is on their right if the curve's
 * distance is positive.
 */
export function stretchesOnOutline(
  raw: LineString,
  area: readonly Polygon[],
  distance: number,
  tolerance: number,
): LineString[] {
  return isWhollyOnOutline(raw, area, distance > 0, tolerance)
    ? [raw]
    : stretchesByEdge(raw, area, distance, tolerance);
}

/** Whether a ring runs through just the vertices of a curve, as it does if no part of the curve is buried. */
function isWhollyOnOutline(
  { sequence }: LineString,
  area: readonly Polygon[],
  backwards: boolean,
  tolerance: number,
): boolean {
  const curve = ordinatesOf(sequence);
  const stride = strideOf(sequence.layout);
  for (let i = stride; i < curve.length; i += stride)
    if (hypot(curve[i] - curve[i - stride], curve[i + 1] - curve[i + 1 - stride]) <= tolerance) return false;
  return area.some((polygon) =>
    polygon[PARTS].some((ring) => runsThrough(ordinatesOf(ring), curve, stride, backwards)),
  );
}

function runsThrough(ring: ArrayLike<number>, curve: ArrayLike<number>, stride: number, backwards: boolean): boolean {
  const end = ring.length - stride;
  if (curve.length > ring.length) return false;
  let at = 0;
  while (at < end && (ring[at] !== curve[0] || ring[at + 1] !== curve[1])) at += stride;
  for (let i = 0; i < curve.length; i += stride) {
    if (ring[at] !== curve[i] || ring[at + 1] !== curve[i + 1]) return false;
    at = (at + (backwards ? end - stride : stride)) % end;
  }
  return true;
}

/** The plain form of `stretchesOnOutline`. */
export function stretchesByEdge(
  raw: LineString,
  area: readonly Polygon[],
  distance: number,
  tolerance: number,
): LineString[] {
  const { layout, srid, sequence } = raw;
  const ordinates = ordinatesOf(sequence);
  const stride = strideOf(layout);
  // Where a line is retraced, an edge may come from the other side's curve, and pass by vertices of this one.
  const edges = splitAtVertices(edgesOf(area, distance > 0, tolerance), positionsOf(sequence), tolerance).flat();
  const segments = segmentsUnder(edges, raw, tolerance);

  const shareAlong = (segment: number, [x, y]: Position): number => {
    const [ax, ay] = [sequence.getX(segment), sequence.getY(segment)];
    const [bx, by] = [sequence.getX(segment + 1), sequence.getY(segment + 1)];
    const [behind, ahead] = [hypot(x - ax, y - ay), hypot(x - bx, y - by)];
    return behind <= tolerance ? 0 : ahead <= tolerance ? 1 : behind / (behind + ahead);
  };
  const vertexAt = (segment: number, position: Position): Vertex => {
    const share = shareAlong(segment, position);
    const values: number[] = [];
    for (let at = segment * stride + 2; at < (segment + 1) * stride; at++) {
      const [a, b] = [ordinates[at], ordinates[at + stride]];
      values.push(share === 0 ? a : share === 1 ? b : a + share * (b - a));
    }
    return { position, values, place: segment + share };
  };

  const placed = edges
    .flatMap((edge, i) => (segments[i] === Infinity ? [] : [edge.map((end) => vertexAt(segments[i], end))]))
    .sort(([a], [b]) => a.place - b.place);
  return chained(placed, Math.abs(distance)).map((vertices) => {
    const own = allocateOrdinates(vertices.length * stride);
    for (const [i, value] of vertices.flatMap(({ position, values }) => [...position, ...values]).entries())
      own[i] = value;
    return new LineString(adoptOrdinates(own, layout), srid);
  });
}

/** The engine's rings have their area on the left. */
function edgesOf(area: readonly Polygon[], backwards: boolean, tolerance: number): Edge[] {
  const rings = area.flatMap((polygon) => polygon[PARTS]).map(positionsOf);
  return rings.flatMap((ring) => edgesThrough(backwards ? ring.reverse() : ring, tolerance));
}

/** For each edge, the first segment of the curve that it runs along, the same way, or else Infinity. */
function segmentsUnder(edges: readonly Edge[], { sequence }: LineString, tolerance: number): number[] {
  const xy = new Float64Array(2 * sequence.size).map((_, i) => (i & 1 ? sequence.getY(i >> 1) : sequence.getX(i >> 1)));
  const starts = edges.map(([from]) => boxAround([from, from], tolerance));
  const segments = edges.map(() => Infinity);
  somePair(boxTree(starts), new SegmentTree(xy, [0, sequence.size]), (_, segment, edge) => {
    const [ax, ay, bx, by] = [xy[2 * segment], xy[2 * segment + 1], xy[2 * segment + 2], xy[2 * segment + 3]];
    const isOn = ([x, y]: Position): boolean => Math.sqrt(segmentDistanceSquared(x, y, ax, ay, bx, by)) <= tolerance;
    const [from, to] = edges[edge];
    if (segment >= segments[edge] || !isOn(from) || !isOn(to)) return false;
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    if (dx * (bx - ax) + dy * (by - ay) > 0) segments[edge] = segment;
    return false;
  });
  return segments;
}
