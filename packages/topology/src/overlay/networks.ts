// Making sense of loose lines.
import {
  type Coordinate,
  type CoordinateSequence,
  type Geometry,
  GeometryCollection,
  type Layout,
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
import { type InputPath, inputPathOf } from "../engine/linework.js";
import { PointTable } from "../support/point-table.js";
import { haveSameZM } from "../support/values.js";
import { asOneGeometry } from "./operands.js";
import { PrunedNetwork } from "./pruned-network.js";

/** The lines, and the rings of the polygons. */
function pathsOf(geometry: Geometry): CoordinateSequence[] {
  const paths: CoordinateSequence[] = [];
  for (const part of singlePartsOf(checkFiniteGeometry(geometry, "the lines")))
    if (part.type !== "Point") for (const path of part[PARTS]) paths.push(path);
  return paths;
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
  const sequences = pathsOf(whole).filter(({ size }) => size > 0);
  const isNoded = checkBoolean(checkOptions(options).node ?? false, "node");
  const paths = isNoded ? sequences.map((line) => inputPathOf(line, 0, 0)) : withoutDangles(sequences, layout);
  return new GeometryCollection(new Arrangement(paths, { layout, srid }).faces(), layout, srid);
}

function withoutDangles(lines: readonly CoordinateSequence[], layout: Layout): InputPath[] {
  const network = new PrunedNetwork(lines);
  return layout === "XY" ? network.joinedPaths() : network.paths();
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
  const pieces = pathsOf(whole)
    .map((path) => new LineString(path, srid))
    .filter((line) => line.length > 0);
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
