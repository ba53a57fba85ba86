// An offset curve on a curved surface. Each stretch of a long line is offset in a plane of its own, loses what comes too near
// the others, and is joined to the next.
import { type Coordinate, coordinateSequence, type Geometry, LineString, locate, MultiPolygon } from "@planimeter/core";
import {
  type Charts,
  crossingPoint,
  indexOf,
  interpolate,
  narrowest,
  nearestFraction,
  segmentsMeet,
  singlePartsOf,
  somePair,
} from "@planimeter/core/internal";
import { planarOffset } from "../buffer/planar.js";
import type { BufferStyle } from "../buffer/style.js";
import { dissolve } from "../overlay/dissolve.js";
import { haveSameZM } from "../support/values.js";
import { type Job, jobOf, planeFor, reachOf } from "./job.js";
import { stretchesOf } from "./stretches.js";
import { sweep } from "./sweep.js";

/** Pieces are cut a little after they have crossed, and so pass each other by up to this share of the distance. */
const WIDEST_GAP = 0.25;

/** Some of the curve, and the stretch that its end was drawn from. */
interface Piece {
  vertices: Coordinate[];
  stretch: number;
}

export function surfaceOffset(line: LineString, distance: number, style: BufferStyle, charts: Charts): LineString[] {
  if (distance === 0) return linesOf(charts.onMap(line, Infinity));
  return offsetOnMap(line, distance > 0, jobOf(line, Math.abs(distance), style, charts));
}

export function offsetOnMap(line: LineString, isLeft: boolean, given: Job): LineString[] {
  const { charts, size } = given;
  const style: BufferStyle = { ...given.style, cap: "round" };
  // An offset needs planes as small as a flat cap does, since it too depends on their right angles.
  const job: Job = { ...given, style: { ...style, cap: "flat" } };
  const offset = (part: LineString): LineString[] => {
    const plane = planeFor(part, job);
    const flat = planarOffset(plane.draw(part, job.tolerance), isLeft ? size : -size, style);
    return linesOf(plane.lift(narrowest(flat, line.layout, line.srid, 1), job.tolerance));
  };
  if (planeFor(line, job).reach <= reachOf(job)) return offset(line);

  const stretches = stretchesOf(line.sequence, job);
  const swept = stretches.flatMap((stretch) => sweep(stretch, job.size - job.clearance, style, job));
  const tooNear = new MultiPolygon(dissolve(swept, job.frame));
  const pieces = stretches.flatMap(({ bare }, stretch) =>
    offset(bare).flatMap((curve) => outside(curve, tooNear).map((vertices) => ({ vertices, stretch }))),
  );
  return joined(pieces, !stretches[0].ends[0], job).flatMap((vertices) =>
    linesOf(charts.onMap(new LineString(coordinateSequence(vertices, line.layout), line.srid), Infinity)),
  );
}

function linesOf(geometry: Geometry): LineString[] {
  return singlePartsOf(geometry).filter((part) => !part.isEmpty) as LineString[];
}

/** The runs of a curve that are not inside an area, in its order. */
function outside(curve: LineString, area: MultiPolygon): Coordinate[][] {
  const vertices = curve.toCoordinates();
  const fractions = vertices.map((): number[] => []);
  const { tree } = indexOf(area);
  const crossing = new Float64Array(2);
  somePair(indexOf(curve).tree, tree, (i, j) => {
    const [a, b] = [vertices[i], vertices[i + 1]];
    const ends = [
      a.x,
      a.y,
      b.x,
      b.y,
      tree.xy[2 * j],
      tree.xy[2 * j + 1],
      tree.xy[2 * j + 2],
      tree.xy[2 * j + 3],
    ] as const;
    if (segmentsMeet(...ends) && crossingPoint(...ends, crossing))
      fractions[i].push(nearestFraction(crossing[0], crossing[1], a.x, a.y, b.x, b.y));
    return false;
  });
  const stops = vertices.flatMap((vertex, i) => [
    vertex,
    ...fractions[i]
      .sort((p, q) => p - q)
      .filter((f) => f > 0 && f < 1)
      .map((f) => interpolate(vertex, vertices[i + 1], f)),
  ]);
  const runs = [[stops[0]]];
  for (let i = 1; i < stops.length; i++) {
    if (locate(area, interpolate(stops[i - 1], stops[i], 0.5)) === "interior") runs.push([stops[i]]);
    else runs[runs.length - 1].push(stops[i]);
  }
  return runs.filter((run) => run.length > 1);
}

/** Adds each piece to the curve that ends nearest to its start, if one from an earlier stretch ends near enough. */
function joined(pieces: readonly Piece[], isClosed: boolean, { charts, size }: Job): Coordinate[][] {
  const curves: Piece[] = [];
  for (const piece of pieces) {
    const gapTo = ({ vertices }: Piece): number => charts.length(vertices[vertices.length - 1], piece.vertices[0]);
    const [before] = curves
      .filter((curve) => gapTo(curve) <= (curve.stretch < piece.stretch ? WIDEST_GAP * size : 0))
      .sort((a, b) => gapTo(a) - gapTo(b));
    if (before) append(before.vertices, piece.vertices, charts);
    else curves.push(piece);
    (before ?? piece).stretch = piece.stretch;
  }
  const lines = curves.map(({ vertices }) => vertices);
  return isClosed ? closedUp(lines, WIDEST_GAP * size, charts) : lines;
}

/** Joins the curve that ends where a closed line's offset began to the first one, which may be itself. */
function closedUp(lines: Coordinate[][], widestGap: number, charts: Charts): Coordinate[][] {
  const [first] = lines;
  const last = lines.findLast((line) => charts.length(line[line.length - 1], first[0]) <= widestGap);
  if (!last) return lines;
  if (last !== first) {
    append(last, first, charts);
    return lines.slice(1);
  }
  const tail = first.splice(first.length >> 1);
  append(tail, first, charts);
  return [[...tail, tail[0]], ...lines.slice(1)];
}

/** The two ends meet half way. The vertices just before and after them go, so that the curve does not double back. */
function append(curve: Coordinate[], next: readonly Coordinate[], charts: Charts): void {
  const [end, start] = [curve[curve.length - 1], next[0]];
  const gap = charts.length(end, start);
  const middle = charts.along(end, start, 0.5);
  const isClear = (vertex: Coordinate): boolean => charts.length(vertex, middle) > 2 * gap;
  const atMiddle = (vertex: Coordinate): Coordinate => Object.assign(vertex.copy(), { x: middle.x, y: middle.y });
  curve.length = Math.max(1, curve.findLastIndex(isClear) + 1);
  curve.push(atMiddle(end));
  if (!haveSameZM(end, start)) curve.push(atMiddle(start));
  const first = next.findIndex(isClear);
  for (const vertex of next.slice(first)) curve.push(vertex);
}
