// The everyday way to make geometries: from nested arrays as in GeoJSON, or from other geometries.

import { checkList, checkMappableOptions, isIterable } from "../errors/checks.js";
import { located } from "../errors/geometry-error.js";
import {
  conform,
  type Geometry,
  GeometryCollection,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
} from "../model/collection.js";
import { Curve, checkRing, LinearRing, LineString } from "../model/curve.js";
import { checkGeometry, isGeometry } from "../model/geometries.js";
import { Point, pointAt } from "../model/point.js";
import { Polygon } from "../model/polygon.js";
import { checkSRID, commonSRID } from "../model/srid.js";
import { type CoordinateLike, toCoordinate } from "../primitives/coordinate.js";
import { checkLayout, type Layout, layoutOfCount } from "../primitives/layout.js";
import { CoordinateSequence } from "../primitives/sequence.js";
import { coordinateSequence } from "./coordinate-sequence.js";

/** Options of every builder. */
export interface BuildOptions {
  /**
   * By default, the narrowest that holds the input. When it is given, other ordinates are dropped, missing ones are
   * NaN, and XYM takes the third of three numbers as M.
   */
  layout?: Layout;
  /** By default, that of any geometries in the input, or 0. */
  srid?: number;
}

/** The vertices of a line or ring: positions, a CoordinateSequence, or a line. */
export type PathLike = Iterable<CoordinateLike> | LineString | LinearRing;

/**
 * A point. An empty array, or nothing, gives the empty point.
 *
 * @example
 * ```ts
 * String(point([1, 2, 3], { layout: "XYM" })); // => "POINT M (1 2 3)"
 * ```
 */
export function point(position: CoordinateLike = [], options?: BuildOptions): Point {
  const { layout, srid } = checkBuildOptions(options);
  if (position instanceof Point) return adapt(position, layout, srid);
  if (Array.isArray(position) && position.length === 0) return Point.empty(layout, srid);
  const coordinate = toCoordinate(position, layout === "XYM");
  // An array's length gives its layout, even if it holds a NaN. An object's is left to the Point to work out.
  const implied = "x" in position ? undefined : layoutOfCount(position.length);
  return pointAt(coordinate, layout ?? implied, srid);
}

/**
 * A line of two or more points, or of none.
 *
 * @example
 * ```ts
 * lineString([[0, 0], [3, 4]]).length; // => 5
 * ```
 */
export function lineString(path: PathLike = [], options?: BuildOptions): LineString {
  const { layout, srid } = checkBuildOptions(options);
  if (path instanceof LineString) return adapt(path, layout, srid);
  const source = rereadable(path);
  return new LineString(sequenceOf(source, layout), sridWith(srid, source));
}

/** A ring, which must end where it starts. */
export function linearRing(path: PathLike = [], options?: BuildOptions): LinearRing {
  const { layout, srid } = checkBuildOptions(options);
  const source = rereadable(path);
  return new LinearRing(sequenceOf(source, layout), sridWith(srid, source));
}

/**
 * A polygon from its closed rings, shell first. They may run in either direction.
 *
 * @example
 * ```ts
 * polygon([[[0, 0], [4, 0], [4, 3], [0, 0]]]).area; // => 6
 * ```
 */
export function polygon(rings: Iterable<PathLike> | Polygon = [], options?: BuildOptions): Polygon {
  const { layout, srid } = checkBuildOptions(options);
  if (rings instanceof Polygon) return adapt(rings, layout, srid);
  const paths = checkList(rings, "rings").map(rereadable);
  const sequences = buildEach(paths, "ring", (ring) => checkRing(sequenceOf(ring, layout)));
  return new Polygon(sequences, layout, paths.reduce(sridWith, srid));
}

/**
 * Points, from positions or Points.
 *
 * @example
 * ```ts
 * String(multiPoint([[1, 2], [3, 4]])); // => "MULTIPOINT ((1 2), (3 4))"
 * ```
 */
export function multiPoint(points: Iterable<CoordinateLike> = [], options?: BuildOptions): MultiPoint {
  return assemble(MultiPoint, points, point, options);
}

/**
 * Lines, from lists of positions or LineStrings.
 *
 * @example
 * ```ts
 * multiLineString([[[0, 0], [3, 4]], [[5, 5], [5, 7]]]).length; // => 7
 * ```
 */
export function multiLineString(lines: Iterable<PathLike> = [], options?: BuildOptions): MultiLineString {
  return assemble(MultiLineString, lines, lineString, options);
}

/**
 * Polygons, from lists of rings or Polygons.
 *
 * @example
 * ```ts
 * multiPolygon([[[[0, 0], [4, 0], [4, 3], [0, 0]]]]).area; // => 6
 * ```
 */
export function multiPolygon(
  polygons: Iterable<Iterable<PathLike> | Polygon> = [],
  options?: BuildOptions,
): MultiPolygon {
  return assemble(MultiPolygon, polygons, polygon, options);
}

/**
 * Geometries of any types, as they are. For the narrowest type that holds them, see {@link collect}.
 *
 * @example
 * ```ts
 * String(geometryCollection([point([1, 2])])); // => "GEOMETRYCOLLECTION (POINT (1 2))"
 * ```
 */
export function geometryCollection(geometries: Iterable<Geometry> = [], options?: BuildOptions): GeometryCollection {
  const member = (geometry: Geometry, { layout, srid = 0 }: BuildOptions): Geometry =>
    adapt(checkGeometry(geometry), layout, srid);
  return assemble(GeometryCollection, geometries, member, options);
}

function assemble<Input, Member, Result>(
  resultClass: new (members: Member[], layout?: Layout, srid?: number) => Result,
  inputs: Iterable<Input>,
  build: (input: Input, options: BuildOptions) => Member,
  options: BuildOptions | undefined,
): Result {
  const checked = checkMappableOptions(options);
  // A null or undefined member is a mistake, and must not be taken for an omitted argument.
  const members = buildEach(checkList(inputs, "members"), "member", (input) =>
    build(input ?? (null as Input), checked),
  );
  return new resultClass(members, checked.layout, checked.srid);
}

function buildEach<Input, Part>(inputs: readonly Input[], what: string, build: (input: Input) => Part): Part[] {
  const parts: Part[] = [];
  try {
    while (parts.length < inputs.length) parts.push(build(inputs[parts.length]));
  } catch (error) {
    throw located(error, `${what} ${parts.length}`);
  }
  return parts;
}

function sequenceOf(path: PathLike, layout: Layout | undefined): CoordinateSequence {
  return coordinateSequence(path instanceof Curve ? path.sequence : path, layout);
}

/** A path is read twice, for its vertices and for its SRID, which an iterator would not allow. */
function rereadable(path: PathLike): PathLike {
  if (Array.isArray(path) || path instanceof CoordinateSequence || isGeometry(path)) return path;
  return isIterable(path) ? Array.from(path) : path;
}

/** What `srid` has in common with a path that is a geometry or a list with Points in it. */
function sridWith(srid: number, path: PathLike): number {
  if (isGeometry(path)) return commonSRID(srid, path.srid);
  if (!Array.isArray(path)) return srid;
  return path.reduce<number>((common, item) => (item instanceof Point ? commonSRID(common, item.srid) : common), srid);
}

function checkBuildOptions(options: BuildOptions | undefined): { layout: Layout | undefined; srid: number } {
  const { layout, srid = 0 } = checkMappableOptions(options);
  return { layout: layout === undefined ? undefined : checkLayout(layout), srid: checkSRID(srid) };
}

function adapt<T extends Geometry>(geometry: T, layout: Layout | undefined, srid: number): T {
  return conform(geometry, layout ?? geometry.layout, commonSRID(srid, geometry.srid)) as T;
}
