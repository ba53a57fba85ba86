import type { Dimension, Geometry, Point, Polygon } from "@planimeter/core";
import {
  type Atom,
  boxesMeet,
  checkFiniteGeometry,
  commonSRID,
  EXTERIOR,
  narrowest,
  placeOf,
  SUMMARY,
  widerLayout,
} from "@planimeter/core/internal";
import { Arrangement, type Frame, type Rule } from "../engine/arrangement.js";
import { strandsOf } from "../engine/linework.js";
import { snapped } from "../engine/snap-rounding.js";
import { PointTable } from "../support/point-table.js";
import { thinned } from "./dissolve.js";
import { asOneGeometry, gridOption, type OverlayOptions, validAtoms } from "./operands.js";

export interface Operation {
  rule: Rule;
  /** The dimension of an empty result. */
  emptyDimension(a: number, b: number): number;
}

export const INTERSECTION: Operation = { rule: (a, b) => a && b, emptyDimension: Math.min };
export const UNION: Operation = { rule: (a, b) => a || b, emptyDimension: Math.max };
export const DIFFERENCE: Operation = { rule: (a, b) => a && !b, emptyDimension: (a) => a };
export const SYMMETRIC_DIFFERENCE: Operation = { rule: (a, b) => a !== b, emptyDimension: Math.max };

export function overlay(
  a: Geometry,
  b: Geometry,
  { rule, emptyDimension }: Operation,
  options?: OverlayOptions,
  forceSnapping = false,
): Geometry {
  const srid = commonSRID(
    checkFiniteGeometry(a, "the first geometry").srid,
    checkFiniteGeometry(b, "the second geometry").srid,
  );
  const frame = { layout: widerLayout(a.layout, b.layout), srid, grid: gridOption(options), forceSnapping };
  // What is outside the other's box cannot matter unless the rule keeps it. A grid could still bring it into contact.
  const near = (atoms: Atom[], other: Geometry, isKept: boolean): Atom[] =>
    isKept || frame.grid ? atoms : atoms.filter((atom) => boxesMeet(atom[SUMMARY], 0, other[SUMMARY], 0));
  const atoms = combine(
    near(validAtoms(a), b, rule(true, false)),
    near(validAtoms(b), a, rule(false, true)),
    rule,
    frame,
  );
  return narrowest(atoms, frame.layout, srid, emptyDimension(a.dimension, b.dimension) as Dimension);
}

function combine(a: readonly Atom[], b: readonly Atom[], rule: Rule, frame: Frame): Atom[] {
  const hasPoints = a.some(isPoint) || b.some(isPoint);
  const hasPaths = (atoms: readonly Atom[]): boolean => !atoms.every(isPoint);
  const needsEngine = rule(hasPaths(a), false) || rule(false, hasPaths(b)) || (hasPaths(a) && hasPaths(b));
  const strands = needsEngine ? strandsOf(b, 1, strandsOf(a, 0)) : [];
  const atoms = new Arrangement(strands, frame).overlay(rule, frame.grid !== undefined);
  return hasPoints ? [...atoms, ...loosePoints(a, b, rule, frame, atoms)] : atoms;
}

function isPoint(atom: Atom): atom is Point {
  return atom.type === "Point";
}

/**
 * Points never enter the graph, so they add no vertex to a line that they lie on. Each is rounded to any grid, and then
 * located exactly among the lines and polygons as they were given.
 */
function loosePoints(
  a: readonly Atom[],
  b: readonly Atom[],
  rule: Rule,
  frame: Frame,
  result: readonly Atom[],
): Point[] {
  const { grid, layout, srid } = frame;
  const pointsOf = (atoms: readonly Atom[]): Point[] =>
    atoms
      .filter(isPoint)
      .map((point) => (grid ? point.mapCoordinates(({ x, y }) => [snapped(grid, x), snapped(grid, y)]) : point));
  const coverage = (atoms: readonly Atom[]): ((point: Point) => boolean) => {
    const whole = narrowest(atoms, layout, srid);
    return ({ x, y }) => placeOf(whole, x, y) !== EXTERIOR;
  };
  const [inA, inB] = [a, b].map((atoms) => coverage([...atoms.filter((atom) => !isPoint(atom)), ...pointsOf(atoms)]));
  const isCovered = coverage(result);
  const seen = new PointTable();
  return [...pointsOf(a), ...pointsOf(b)].filter(
    (point) => seen.isNew(point.x, point.y) && rule(inA(point), inB(point)) && !isCovered(point),
  );
}

/**
 * What two geometries share, including lines and points where they only touch.
 *
 * @example
 * ```ts
 * const square = readWKT("POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))");
 * String(intersection(square, readWKT("LINESTRING Z (1 1 10, 3 1 30)"))); // => "LINESTRING Z (1 1 10, 2 1 20)"
 * ```
 */
export function intersection(a: Geometry, b: Geometry, options?: OverlayOptions): Geometry {
  return overlay(a, b, INTERSECTION, options);
}

/** All that is in either geometry. For more than two, {@link unionAll} is much faster than a loop. */
export function union(a: Geometry, b: Geometry, options?: OverlayOptions): Geometry {
  return overlay(a, b, UNION, options);
}

/** What is in `a` and not in `b`, with its boundary. */
export function difference(a: Geometry, b: Geometry, options?: OverlayOptions): Geometry {
  return overlay(a, b, DIFFERENCE, options);
}

/** What is in one geometry and not in the other. */
export function symmetricDifference(a: Geometry, b: Geometry, options?: OverlayOptions): Geometry {
  return overlay(a, b, SYMMETRIC_DIFFERENCE, options);
}

/**
 * The union of any number of geometries, or of the parts of one. Invalid ones are repaired first, and lines are split
 * wherever they meet.
 *
 * @example
 * ```ts
 * unionAll([0, 1, 2].map((x) => toGeometry(new Envelope(x, x + 2, 0, 1)))).area; // => 4
 * ```
 */
export function unionAll(geometries: Geometry | Iterable<Geometry>, options?: OverlayOptions): Geometry {
  const whole = asOneGeometry(geometries);
  const { layout, srid, dimension } = whole;
  const frame = { layout, srid, grid: gridOption(options) };
  const atoms = validAtoms(whole);
  const polygons = thinned(
    atoms.filter((atom): atom is Polygon => atom.type === "Polygon"),
    frame,
  );
  const others = atoms.filter((atom) => atom.type !== "Polygon");
  return narrowest(combine([...polygons, ...others], [], UNION.rule, frame), layout, srid, dimension);
}
