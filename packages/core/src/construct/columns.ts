// Geometries to and from a table that has one row for each vertex.

import { badArgument, checkList, checkMappableOptions } from "../errors/checks.js";
import { GeometryError, located } from "../errors/geometry-error.js";
import { PARTS } from "../model/base-geometry.js";
import { type Geometry, MultiLineString, MultiPoint, MultiPolygon } from "../model/collection.js";
import { LineString } from "../model/curve.js";
import { checkGeometry, isGeometry, singlePartsOf } from "../model/geometries.js";
import { Point } from "../model/point.js";
import { Polygon } from "../model/polygon.js";
import { checkSRID, commonSRID } from "../model/srid.js";
import { sameNumber } from "../numeric/order.js";
import { AXES } from "../primitives/coordinate.js";
import { hasM, hasZ, type Layout, layoutWith, widerLayout } from "../primitives/layout.js";
import { allocateOrdinates } from "../primitives/ordinates.js";
import { adoptOrdinates, type CoordinateSequence } from "../primitives/sequence.js";

/** A column of ids. Only a change from one row to the next matters, so an id may come up again later. */
export type IdColumn = ArrayLike<number | bigint | string>;

/** A table with one row for each vertex, as arrays or typed arrays of one length. */
export interface Columns {
  /** Eastings, or longitudes. */
  x: ArrayLike<number>;
  /** Northings, or latitudes. */
  y: ArrayLike<number>;
  /** Heights. */
  z?: ArrayLike<number>;
  /** Measures. */
  m?: ArrayLike<number>;
  /** A change starts a new geometry. */
  featureId?: IdColumn;
  /** Makes each feature a multi-geometry, unless its only id is -1. A change starts a new member. */
  partId?: IdColumn;
  /** A change starts a new ring. The first of each polygon is its shell. */
  ringId?: IdColumn;
  /** The SRID of every row; 0 by default. */
  srid?: number;
}

/** What {@link toColumns} gives. */
export interface TypedColumns extends Columns {
  /** Eastings, or longitudes. */
  x: Float64Array;
  /** Northings, or latitudes. */
  y: Float64Array;
  /** Present if any geometry has Z, and NaN for those that have none. */
  z?: Float64Array;
  /** Present if any geometry has M, and NaN for those that have none. */
  m?: Float64Array;
  /** The position of the geometry in the input. */
  featureId: Int32Array;
  /** Present if any geometry is a collection: the position of the member, or -1 outside a collection. */
  partId?: Int32Array;
  /** The position of the ring in its polygon, and 0 for points and lines. */
  ringId: Int32Array;
  /** Present unless it is 0. */
  srid?: number;
}

/** Options of the functions that build geometries from columns. */
export interface ColumnOptions {
  /** Takes the place of the columns' own `srid`. */
  srid?: number;
}

interface Table extends Pick<Columns, "featureId" | "partId" | "ringId"> {
  ordinates: ArrayLike<number>[];
  size: number;
  layout: Layout;
  srid: number;
}

/** The rows from `start` up to, but not including, `end`. */
type Run = [start: number, end: number];

const NOT_A_MEMBER = -1;

/**
 * A point for each row. With `partId`, the rows of each feature make a MultiPoint.
 *
 * @example
 * ```ts
 * pointsFromColumns({ x: [1, 2], y: [3, 4] }).map(String); // => ["POINT (1 3)", "POINT (2 4)"]
 * ```
 */
export function pointsFromColumns(columns: Columns & { partId?: undefined }, options?: ColumnOptions): Point[];
export function pointsFromColumns(columns: Columns, options?: ColumnOptions): (Point | MultiPoint)[];
export function pointsFromColumns(columns: Columns, options?: ColumnOptions): (Point | MultiPoint)[] {
  const table = checkTable(columns, options);
  const { layout, srid } = table;
  const { x, y, z, m } = columns;
  const pointsOf = ([start, end]: Run): Point[] =>
    Array.from({ length: end - start }, (_, i) => {
      const row = start + i;
      return new Point(x[row], y[row], z?.[row], m?.[row], layout, srid);
    });
  return runsOf(table.featureId, [0, table.size]).flatMap<Point | MultiPoint>((feature) =>
    isMulti(table, feature) ? new MultiPoint(pointsOf(feature), layout, srid) : pointsOf(feature),
  );
}

/**
 * A line for each run of rows with one `featureId`. With `partId`, each feature is a MultiLineString.
 *
 * @example
 * ```ts
 * const lines = lineStringsFromColumns({ x: [0, 3, 0, 1], y: [0, 4, 0, 0], featureId: ["a", "a", "b", "b"] });
 * lines.map((line) => line.length); // => [5, 1]
 * ```
 */
export function lineStringsFromColumns(
  columns: Columns & { partId?: undefined },
  options?: ColumnOptions,
): LineString[];
export function lineStringsFromColumns(columns: Columns, options?: ColumnOptions): (LineString | MultiLineString)[];
export function lineStringsFromColumns(columns: Columns, options?: ColumnOptions): (LineString | MultiLineString)[] {
  const table = checkTable(columns, options);
  const lineOf = (run: Run): LineString => atRow(run[0], () => new LineString(sequenceOf(table, run), table.srid));
  return featuresOf(table, lineOf, MultiLineString);
}

/**
 * A polygon for each run of rows with one `featureId`, with a ring for each run of `ringId`. Open rings get closed.
 * With `partId`, each feature is a MultiPolygon.
 *
 * @example
 * ```ts
 * String(polygonsFromColumns({ x: [0, 10, 0], y: [0, 0, 10] })[0]); // => "POLYGON ((0 0, 10 0, 0 10, 0 0))"
 * ```
 */
export function polygonsFromColumns(columns: Columns & { partId?: undefined }, options?: ColumnOptions): Polygon[];
export function polygonsFromColumns(columns: Columns, options?: ColumnOptions): (Polygon | MultiPolygon)[];
export function polygonsFromColumns(columns: Columns, options?: ColumnOptions): (Polygon | MultiPolygon)[] {
  const table = checkTable(columns, options);
  const polygonOf = (run: Run): Polygon => {
    const rings = runsOf(table.ringId, run).map((ring) => ringOf(table, ring));
    return new Polygon(rings, table.layout, table.srid);
  };
  return featuresOf(table, polygonOf, MultiPolygon);
}

/**
 * A row for each vertex, the closing vertex of a ring included. What is empty has no rows, and leaves a gap in the
 * ids. Nested collections are flattened.
 *
 * @example
 * ```ts
 * const { x, featureId } = toColumns([lineString([[0, 0], [3, 4]]), point([7, 8])]);
 * [...x]; // => [0, 3, 7]
 * [...featureId]; // => [0, 0, 1]
 * ```
 */
export function toColumns(geometries: Geometry | Iterable<Geometry>): TypedColumns {
  const given = isGeometry(geometries) ? [geometries] : checkList(geometries, "geometries");
  const list = Array.from(given, (item, i) => checkGeometry(item, `geometry ${i}`));
  const size = list.reduce((sum, geometry) => sum + geometry.numPoints, 0);
  const layout = list.reduce<Layout>((widest, geometry) => widerLayout(widest, geometry.layout), "XY");
  const srid = list.reduce((common, geometry) => commonSRID(common, geometry.srid), 0);
  const columns: TypedColumns = {
    x: new Float64Array(size),
    y: new Float64Array(size),
    ...(hasZ(layout) && { z: new Float64Array(size) }),
    ...(hasM(layout) && { m: new Float64Array(size) }),
    featureId: new Int32Array(size),
    ...(list.some(isCollection) && { partId: new Int32Array(size) }),
    ringId: new Int32Array(size),
    ...(srid !== 0 && { srid }),
  };
  let row = 0;
  for (const [feature, geometry] of list.entries()) {
    for (const [index, part] of singlePartsOf(geometry).entries()) {
      for (const [ring, sequence] of part[PARTS].entries()) {
        const end = row + sequence.size;
        for (const axis of AXES) columns[axis]?.set(sequence.getOrdinates(axis), row);
        columns.featureId.fill(feature, row, end);
        columns.partId?.fill(isCollection(geometry) ? index : NOT_A_MEMBER, row, end);
        columns.ringId.fill(ring, row, end);
        row = end;
      }
    }
  }
  return columns;
}

function isCollection({ type }: Geometry): boolean {
  return type.startsWith("Multi") || type === "GeometryCollection";
}

function featuresOf<Part, Multi>(
  table: Table,
  build: (run: Run) => Part,
  multiClass: new (members: Part[], layout: Layout, srid: number) => Multi,
): (Part | Multi)[] {
  return runsOf(table.featureId, [0, table.size]).map((feature) =>
    isMulti(table, feature)
      ? new multiClass(runsOf(table.partId, feature).map(build), table.layout, table.srid)
      : build(feature),
  );
}

function isMulti({ partId }: Table, [start, end]: Run): boolean {
  if (partId === undefined) return false;
  for (let row = start; row < end; row++) if (Number(partId[row]) !== NOT_A_MEMBER) return true;
  return false;
}

function runsOf(ids: IdColumn | undefined, [start, end]: Run): Run[] {
  const runs: Run[] = [];
  for (let from = start, row = start + 1; row <= end; row++) {
    if (row < end && ids?.[row] === ids?.[from]) continue;
    runs.push([from, row]);
    from = row;
  }
  return runs;
}

function sequenceOf({ ordinates, layout }: Table, [start, end]: Run, repeatFirst = false): CoordinateSequence {
  const stride = ordinates.length;
  const flat = allocateOrdinates((end - start + Number(repeatFirst)) * stride);
  for (let axis = 0; axis < stride; axis++) {
    const column = ordinates[axis];
    let at = axis;
    for (let row = start; row < end; row++, at += stride) flat[at] = column[row];
    if (repeatFirst) flat[at] = column[start];
  }
  return adoptOrdinates(flat, layout);
}

function ringOf(table: Table, [start, end]: Run): CoordinateSequence {
  if (end - start < 3) {
    throw new GeometryError("TOO_FEW_POINTS", `row ${start}: a ring needs at least 3 points, found ${end - start}`);
  }
  const [x, y] = table.ordinates;
  return sequenceOf(table, [start, end], !sameNumber(x[start], x[end - 1]) || !sameNumber(y[start], y[end - 1]));
}

function atRow<T>(row: number, build: () => T): T {
  try {
    return build();
  } catch (error) {
    throw located(error, `row ${row}`);
  }
}

function checkTable(columns: Columns, options: ColumnOptions | undefined): Table {
  if (typeof columns !== "object" || columns === null || Array.isArray(columns)) {
    throw badArgument("columns", "an object with x and y", columns);
  }
  const { x, z, m, featureId, partId, ringId } = columns;
  const size = checkColumn(x, "x").length;
  const axes = AXES.filter((axis, i) => i < 2 || columns[axis] !== undefined);
  const ordinates = axes.map((axis) => checkOrdinates(checkColumn(columns[axis], axis, size), axis));
  for (const [name, ids] of Object.entries({ featureId, partId, ringId })) {
    if (ids !== undefined) checkIds(checkColumn(ids, name, size), name);
  }
  const { srid = columns.srid ?? 0 } = checkMappableOptions(options);
  const layout = layoutWith(z !== undefined, m !== undefined);
  return { ordinates, size, layout, srid: checkSRID(srid), featureId, partId, ringId };
}

function checkColumn<T>(column: ArrayLike<T> | undefined, name: string, size?: number): ArrayLike<T> {
  if (column === undefined || !(Array.isArray(column) || (ArrayBuffer.isView(column) && "length" in column))) {
    throw badArgument(name, "an array or a typed array", column);
  }
  if (size === undefined || column.length === size) return column;
  throw badArgument(`the length of ${name}`, `${size}, like that of x`, column.length);
}

function checkOrdinates(column: ArrayLike<number>, name: string): ArrayLike<number> {
  for (let row = 0; row < column.length; row++) {
    if (typeof column[row] !== "number") throw badArgument(`row ${row}: ${name}`, "a number", column[row]);
  }
  return column;
}

function checkIds(ids: IdColumn, name: string): void {
  for (let row = 0; row < ids.length; row++) {
    const id = ids[row];
    if (typeof id === "number" ? !Number.isNaN(id) : typeof id === "string" || typeof id === "bigint") continue;
    throw badArgument(`row ${row}: ${name}`, "a number, a bigint or a string", id);
  }
}
