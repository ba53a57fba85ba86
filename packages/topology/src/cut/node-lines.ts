import { type CoordinateSequence, type Geometry, LineString, MultiLineString } from "@planimeter/core";
import { buildSequence, checkFiniteGeometry, interpolate, pathsOf } from "@planimeter/core/internal";
import { type InputPath, inputPathOf, type PathSource } from "../engine/linework.js";
import { piecesOf } from "../engine/pieces.js";
import { asOneGeometry } from "../overlay/operands.js";

/**
 * Lines, and the rings of polygons, cut wherever they cross, touch or part, so that the pieces meet only at their ends.
 * A stretch that several share is given once. Each piece has the direction, the Z and the M of its own line.
 *
 * @example
 * ```ts
 * const streets = readWKT("MULTILINESTRING ((0 0, 4 0), (1 0, 1 3))");
 * String(nodeLines(streets)); // => "MULTILINESTRING ((0 0, 1 0), (1 0, 4 0), (1 0, 1 3))"
 * ```
 */
export function nodeLines(lines: Geometry | Iterable<Geometry>): MultiLineString {
  const whole = checkFiniteGeometry(asOneGeometry(lines), "the lines");
  const paths = pathsOf(whole).map(({ sequence }) => inputPathOf(sequence, 0, 0));
  const pieces = piecesOf(paths, whole.layout).flatMap(({ sequence, isRepeat }) => (isRepeat ? [] : sequence));
  return linesLike(whole, pieces);
}

/**
 * Nodes geometries together, and gives for each a function that cuts it into its own pieces, shared ones included. That
 * function also takes a copy with other Z and M, which is how the values of a feature's vertices are followed.
 */
export function nodeEach(geometries: readonly Geometry[]): ((geometry: Geometry) => MultiLineString)[] {
  checkFiniteGeometry(asOneGeometry(geometries), "the lines");
  const paths = geometries.map((geometry) => pathsOf(geometry).map(({ sequence }) => numbered(sequence)));
  const courses = new Map<PathSource, CoordinateSequence[]>(paths.flat().map((path) => [path, []]));
  for (const { source, sequence } of piecesOf(paths.flat(), "XYM")) courses.get(source)?.push(sequence);
  return paths.map((own) => (geometry) => {
    const pieces = pathsOf(geometry).flatMap(({ sequence }, i) =>
      (courses.get(own[i]) ?? []).map((course) => withValuesOf(sequence, course)),
    );
    return linesLike(geometry, pieces);
  });
}

function linesLike({ layout, srid }: Geometry, pieces: readonly CoordinateSequence[]): MultiLineString {
  return new MultiLineString(
    pieces.map((piece) => new LineString(piece, srid)),
    layout,
    srid,
  );
}

/** A path whose M is the number of each vertex. */
function numbered(path: CoordinateSequence): InputPath {
  const sequence = buildSequence(path.size, "XYM", (m) => Object.assign(path.get(m), { m }));
  return inputPathOf(sequence, 0, 0);
}

/** A piece of a numbered path, with the Z and M of the path itself. */
function withValuesOf(path: CoordinateSequence, course: CoordinateSequence): CoordinateSequence {
  return buildSequence(course.size, path.layout, (i) => {
    const { x, y, m } = course.get(i);
    return Object.assign(interpolate(path.get(Math.floor(m)), path.get(Math.ceil(m)), m % 1), { x, y });
  });
}
