// Making sense of loose lines.
import {
  type Coordinate,
  type CoordinateSequence,
  coordinateSequence,
  type Geometry,
  GeometryCollection,
  LineString,
  lineString,
  type MultiLineString,
} from "@planimeter/core";
import {
  checkBoolean,
  checkFiniteGeometry,
  checkOptions,
  narrowest,
  PARTS,
  singlePartsOf,
} from "@planimeter/core/internal";
import { Arrangement } from "../engine/arrangement.js";
import { inputPathOf } from "../engine/linework.js";
import { PointTable } from "../support/point-table.js";
import { haveSameZM } from "../support/values.js";
import { asOneGeometry } from "./operands.js";

/** The lines, and the rings of the polygons, that have some length. */
function linesOf(geometry: Geometry): LineString[] {
  const paths = singlePartsOf(checkFiniteGeometry(geometry, "the lines")).flatMap((part) =>
    part.type === "Point" ? [] : part[PARTS],
  );
  return paths.map((path) => new LineString(path, geometry.srid)).filter((line) => line.length > 0);
}

/** Options of {@link polygonize}. */
export interface PolygonizeOptions {
  /** Joins lines wherever they cross or touch, even those with loose ends. */
  node?: boolean;
}

/**
 * Every area that lines enclose, as a polygon. As is usual for this operation, a line's end connects only at a vertex
 * of another line, and what hangs loose is left out. For lines that were drawn freely, give `node: true`.
 *
 * @example
 * ```ts
 * const lines = readWKT("MULTILINESTRING ((0 0, 4 0, 4 4, 0 4, 0 0), (2 -1, 2 5))");
 * [polygonize(lines).numGeometries, polygonize(lines, { node: true }).numGeometries]; // => [1, 2]
 * ```
 */
export function polygonize(lines: Geometry | Iterable<Geometry>, options?: PolygonizeOptions): GeometryCollection {
  const whole = asOneGeometry(lines);
  const { layout, srid } = whole;
  const paths = linesOf(whole).map((line) => line.sequence);
  const kept = checkBoolean(checkOptions(options).node ?? false, "node") ? paths : withoutDangles(paths);
  return new GeometryCollection(
    new Arrangement(
      kept.map((path) => inputPathOf(path, 0, 0)),
      { layout, srid },
    ).faces(),
    layout,
    srid,
  );
}

/** Eats each line away from any end that is at no other vertex, until no such end is left. */
function withoutDangles(paths: readonly CoordinateSequence[]): CoordinateSequence[] {
  const table = new PointTable();
  const lines = paths.map(stopsOf);
  const nodes = lines.map((line) => line.map(([{ x, y }]) => table.add(x, y)));
  // At each point: how many segment ends are there, and the sum of their lines' numbers, which names the last one left.
  const degrees = new Int32Array(table.size);
  const sums = new Float64Array(table.size);
  const count = (line: number, segment: number, change: number): void => {
    for (const node of [nodes[line][segment], nodes[line][segment + 1]]) {
      degrees[node] += change;
      sums[node] += change * line;
    }
  };
  for (const [line, own] of nodes.entries())
    for (let segment = 0; segment + 1 < own.length; segment++) count(line, segment, 1);
  const ranges = nodes.map((own) => [0, own.length - 1]);
  for (const loose = [...degrees.keys()].filter((node) => degrees[node] === 1); loose.length > 0; ) {
    const node = loose.pop() as number;
    if (degrees[node] !== 1) continue;
    const line = sums[node];
    const range = ranges[line];
    const isStart = nodes[line][range[0]] === node;
    count(line, isStart ? range[0]++ : --range[1], -1);
    loose.push(nodes[line][range[isStart ? 0 : 1]]);
  }
  return lines.map((line, i) => coordinateSequence(line.slice(ranges[i][0], ranges[i][1] + 1).flat(), paths[i].layout));
}

/** A path's vertices, in runs that are each at one position. */
function stopsOf(path: CoordinateSequence): Coordinate[][] {
  const stops: Coordinate[][] = [];
  for (const vertex of path) {
    const latest = stops.at(-1);
    if (latest?.[0].equals2D(vertex)) latest.push(vertex);
    else stops.push([vertex]);
  }
  return stops;
}

/**
 * Joins lines end to end wherever exactly two ends meet. Each result runs the way that most of its pieces do.
 * Lines are not split where they cross; {@link unionAll} does that. Where two ends differ in Z or M, both stay.
 *
 * @example
 * ```ts
 * String(lineMerge(readWKT("MULTILINESTRING ((0 0, 1 0), (2 0, 1 0), (2 0, 3 1))"))); // => "LINESTRING (0 0, 1 0, 2 0, 3 1)"
 * ```
 */
export function lineMerge(lines: Geometry | Iterable<Geometry>): LineString | MultiLineString {
  const whole = asOneGeometry(lines);
  const { layout, srid } = whole;
  const pieces = linesOf(whole);
  // Piece i has the ends 2i and 2i + 1.
  const nodes = new PointTable();
  const endsAt: number[][] = [];
  const nodeOf = pieces.flatMap(({ sequence }) =>
    [0, sequence.size - 1].map((vertex) => nodes.add(sequence.getX(vertex), sequence.getY(vertex))),
  );
  for (const [end, node] of nodeOf.entries()) {
    endsAt[node] ??= [];
    endsAt[node].push(end);
  }
  const isUsed = pieces.map(() => false);
  /** The ends by which the unused pieces that follow on from this end are entered. */
  const follow = (from: number): number[] => {
    const entered: number[] = [];
    for (let end = from; endsAt[nodeOf[end]].length === 2; ) {
      const [first, second] = endsAt[nodeOf[end]];
      const next = first === end ? second : first;
      if (isUsed[next >> 1]) break;
      isUsed[next >> 1] = true;
      entered.push(next);
      end = next ^ 1;
    }
    return entered;
  };
  const backwards = (ends: number[]): number[] => ends.map((end) => end ^ 1).reverse();

  const merged = pieces.flatMap((_, i) => {
    if (isUsed[i]) return [];
    isUsed[i] = true;
    const ahead = follow(2 * i + 1);
    const chain = [...backwards(follow(2 * i)), 2 * i, ...ahead];
    const ordered = 2 * chain.filter((end) => end & 1).length > chain.length ? backwards(chain) : chain;
    const vertices: Coordinate[] = [];
    for (const end of ordered) {
      const own = pieces[end >> 1].toCoordinates();
      if (end & 1) own.reverse();
      append(vertices, own);
    }
    return [lineString(vertices, { layout, srid })];
  });
  return narrowest(merged, layout, srid, 1) as LineString | MultiLineString;
}

/** Each side of the junction takes a Z or M that it lacks from the other. If they still differ, both stay. */
function append(vertices: Coordinate[], piece: readonly Coordinate[]): void {
  const [end, start] = [vertices.at(-1), piece[0]];
  if (end) {
    for (const name of ["z", "m"] as const) {
      if (Number.isNaN(end[name])) end[name] = start[name];
      if (Number.isNaN(start[name])) start[name] = end[name];
    }
    if (haveSameZM(end, start)) vertices.pop();
  }
  for (const vertex of piece) vertices.push(vertex);
}
