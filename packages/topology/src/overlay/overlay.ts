import type { Dimension, Geometry, Polygon } from "@planimeter/core";
import {
  checkFiniteGeometry,
  commonSRID,
  narrowest,
  PARTS,
  type SinglePart,
  widerLayout,
} from "@planimeter/core/internal";
import { Arrangement, type Frame, type Rule } from "../engine/arrangement.js";
import { inputPathsOf, type Operand } from "../engine/linework.js";
import { areaByWalking } from "../engine/ring-walk.js";
import { uniteHeaps } from "./dissolve.js";
import { type Input, inputNear, inputOf } from "./input.js";
import { asOneGeometry, gridOption, MOST_VERTICES_UNCACHED, type OverlayOptions, validParts } from "./operands.js";
import { loosePoints, withPointsOnGrid } from "./points.js";
import { withoutSeams } from "./seams.js";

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
  const parts = overlayOfShells(a, b, rule, frame) ?? overlayOfAny(a, b, rule, frame);
  return narrowest(parts, frame.layout, srid, emptyDimension(a.dimension, b.dimension) as Dimension);
}

/** Polygons without holes need no check beforehand, since the walk gives up on any ring that is not simple. */
function overlayOfShells(a: Geometry, b: Geometry, rule: Rule, frame: Frame): Polygon[] | undefined {
  const shellsOfA = fewShellsOf(a);
  const shellsOfB = shellsOfA && fewShellsOf(b);
  if (!shellsOfB) return undefined;
  const paths = inputPathsOf(shellsOfB, 1, inputPathsOf(shellsOfA, 0));
  return areaByWalking(paths, frame, (inA, inB) => rule(inA > 0, inB > 0));
}

function fewShellsOf(geometry: Geometry): readonly Polygon[] | undefined {
  const parts = geometry.type === "Polygon" ? [geometry] : geometry.type === "MultiPolygon" && geometry[PARTS];
  if (!parts || geometry.numPoints > MOST_VERTICES_UNCACHED) return undefined;
  return parts.every((part) => part[PARTS].length === 1) ? parts : undefined;
}

function overlayOfAny(a: Geometry, b: Geometry, rule: Rule, frame: Frame): SinglePart[] {
  // What is outside the other's box cannot matter unless the rule keeps it. A grid could still bring it into contact.
  const input = (own: Geometry, other: Geometry, operand: Operand): Input =>
    rule(operand === 0, operand === 1) || frame.grid
      ? inputOf(withPointsOnGrid(validParts(own), frame), operand, frame)
      : inputNear(own, other, operand, frame);
  return combine(input(a, b, 0), input(b, a, 1), rule, frame);
}

function combine(a: Input, b: Input, rule: Rule, frame: Frame): SinglePart[] {
  const [pathsInA, pathsInB] = [a.paths.length > 0, b.paths.length > 0];
  const needsEngine = rule(pathsInA, false) || rule(false, pathsInB) || (pathsInA && pathsInB);
  const parts = needsEngine
    ? new Arrangement([...a.paths, ...b.paths], frame).overlay(rule, frame.grid !== undefined)
    : [];
  return a.points.length + b.points.length > 0 ? [...parts, ...loosePoints(a, b, rule, frame, parts)] : parts;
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

/**
 * All that is in either geometry. For more than two, {@link unionAll} is much faster than a loop.
 *
 * @example
 * ```ts
 * const a = toGeometry(new Envelope(0, 2, 0, 2));
 * const b = toGeometry(new Envelope(1, 3, 1, 3));
 * union(a, b).area; // => 7
 * ```
 */
export function union(a: Geometry, b: Geometry, options?: OverlayOptions): Geometry {
  return overlay(a, b, UNION, options);
}

/**
 * What is in `a` and not in `b`, with its boundary.
 *
 * @example
 * ```ts
 * const a = toGeometry(new Envelope(0, 2, 0, 2));
 * const b = toGeometry(new Envelope(1, 3, 1, 3));
 * difference(a, b).area; // => 3
 * ```
 */
export function difference(a: Geometry, b: Geometry, options?: OverlayOptions): Geometry {
  return overlay(a, b, DIFFERENCE, options);
}

/**
 * What is in one geometry and not in the other.
 *
 * @example
 * ```ts
 * const a = toGeometry(new Envelope(0, 2, 0, 2));
 * const b = toGeometry(new Envelope(1, 3, 1, 3));
 * symmetricDifference(a, b).area; // => 6
 * ```
 */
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
  const parts = validParts(whole);
  const polygons = uniteHeaps(
    parts.filter((part): part is Polygon => part.type === "Polygon"),
    frame,
  );
  const others = parts.filter((part) => part.type !== "Polygon");
  const input = inputOf(withPointsOnGrid([...polygons, ...others], frame), 0, frame);
  // On a grid a seam's vertices draw other edges to them, and with Z or M they have a say where they meet the outline.
  if (polygons.length > 1 && !frame.grid && layout === "XY") input.paths = withoutSeams(input.paths);
  return narrowest(combine(input, inputOf([], 1, frame), UNION.rule, frame), layout, srid, dimension);
}
