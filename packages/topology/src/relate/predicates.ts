import type { Geometry, IntersectionMatrix, Polygon } from "@planimeter/core";
import {
  boxesMeet,
  checkGeometry,
  checkPattern,
  commonSRID,
  crossesPattern,
  EXTERIOR,
  type GeometryIndex,
  indexOf,
  isSmall,
  locationCodeOf,
  overlapsPattern,
  refuseMetric,
  SUMMARY,
  scanMeets,
  segmentsMeet,
  somePair,
  vertexInside,
} from "@planimeter/core/internal";
import { finitePart } from "../support/finite.js";
import { areDeeplyNested } from "../sweep/nesting.js";
import { ANY_CONTACT, answerOf, type Question, questionOf, toMatrix, transposed, WHOLE_MATRIX } from "./cells.js";
import { cellsAgainstPoint, outlineOf } from "./outline.js";
import { searchCells } from "./search.js";
import { smallRing, smallRingCells } from "./small-rings.js";

const DISJOINT = /* @__PURE__ */ questionOf("FF*FF****");
const TOUCHES = /* @__PURE__ */ questionOf("F********", ANY_CONTACT);
const CONTAINS = /* @__PURE__ */ questionOf("T*****FF*");
const COVERS = /* @__PURE__ */ questionOf("******FF*", ANY_CONTACT);
const EQUALS = /* @__PURE__ */ questionOf("**F**FFF*");

function checkPair(a: Geometry, b: Geometry): void {
  commonSRID(checkGeometry(a, "the first geometry").srid, checkGeometry(b, "the second geometry").srid);
}

function cellsOf(first: Geometry, second: Geometry, question: Question): number {
  const a = finitePart(first);
  const b = finitePart(second);
  if (b.type === "Point" && !b.isEmpty) return cellsAgainstPoint(outlineOf(a), locationCodeOf(a, b.x, b.y), b.x, b.y);
  if (a.type === "Point" && !a.isEmpty) return transposed(cellsOf(b, a, question));
  const p = smallRing(a);
  const q = p && smallRing(b);
  return (p && q && smallRingCells(a as Polygon, p, b as Polygon, q, question)) || searchCells(a, b, question);
}

function ask(a: Geometry, b: Geometry, question: Question): boolean {
  checkPair(a, b);
  return answerOf(question, cellsOf(a, b, question));
}

function askByDimension(a: Geometry, b: Geometry, patternFor: (a: number, b: number) => string | undefined): boolean {
  checkPair(a, b);
  const pattern = patternFor(outlineOf(finitePart(a)).dimension, outlineOf(finitePart(b)).dimension);
  return pattern !== undefined && ask(a, b, questionOf(pattern));
}

/**
 * The DE-9IM matrix of two geometries, exact on the doubles given. A collection is the union of its members, a line of
 * no length is a point, and the boundary of lines is where an odd number of them end.
 *
 * @example
 * ```ts
 * const square = readWKT("POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))");
 * String(relate(square, readWKT("LINESTRING (1 1, 3 1)"))); // => "1020F1102"
 * ```
 */
export function relate(a: Geometry, b: Geometry): IntersectionMatrix;
/** Whether the matrix fits a pattern such as `T*F**F***`. It stops as soon as that is known. */
export function relate(a: Geometry, b: Geometry, pattern: string): boolean;
export function relate(a: Geometry, b: Geometry, pattern?: string): IntersectionMatrix | boolean {
  if (pattern !== undefined) return ask(a, b, questionOf(checkPattern(pattern)));
  checkPair(a, b);
  return toMatrix(cellsOf(a, b, WHOLE_MATRIX));
}

/**
 * Whether two geometries share a point.
 *
 * @example
 * ```ts
 * intersects(readWKT("LINESTRING (0 0, 2 2)"), readWKT("LINESTRING (0 2, 2 0)")); // => true
 * ```
 */
export function intersects(a: Geometry, b: Geometry): boolean;
export function intersects(a: Geometry, b: Geometry, options?: unknown): boolean {
  refuseMetric(options, "intersects");
  checkPair(a, b);
  return sharePoint(finitePart(a), finitePart(b));
}

/** `intersects`, for geometries that are known to be finite and to agree in SRID. */
export function sharePoint(a: Geometry, b: Geometry): boolean {
  if (b.type === "Point") return !b.isEmpty && locationCodeOf(a, b.x, b.y) !== EXTERIOR;
  if (a.type === "Point") return sharePoint(b, a);
  return isSmall(a) && isSmall(b) ? scanMeets(a, b) : sharePointByIndex(a, b);
}

function sharePointByIndex(a: Geometry, b: Geometry): boolean {
  if (!boxesMeet(a[SUMMARY], 0, b[SUMMARY], 0)) return false;
  const [first, second] = [indexOf(a), indexOf(b)];
  if (areDeeplyNested(first.tree, second.tree)) return !answerOf(DISJOINT, searchCells(a, b, DISJOINT));
  return indexesMeet(first, second);
}

function indexesMeet(a: GeometryIndex, b: GeometryIndex): boolean {
  const [p, q] = [a.tree.xy, b.tree.xy];
  const meet = (i: number, j: number): boolean =>
    segmentsMeet(
      p[2 * i],
      p[2 * i + 1],
      p[2 * i + 2],
      p[2 * i + 3],
      q[2 * j],
      q[2 * j + 1],
      q[2 * j + 2],
      q[2 * j + 3],
    );
  return somePair(a.tree, b.tree, meet) || vertexInside(a, b) >= 0 || vertexInside(b, a) >= 0;
}

/** Whether two geometries share no point. */
export function disjoint(a: Geometry, b: Geometry): boolean;
export function disjoint(a: Geometry, b: Geometry, options?: unknown): boolean {
  refuseMetric(options, "disjoint");
  return !intersects(a, b);
}

/**
 * Whether two geometries share a point, but none of their interiors.
 *
 * @example
 * ```ts
 * touches(toGeometry(new Envelope(0, 2, 0, 2)), point([2, 1])); // => true
 * ```
 */
export function touches(a: Geometry, b: Geometry): boolean;
export function touches(a: Geometry, b: Geometry, options?: unknown): boolean {
  refuseMetric(options, "touches");
  return ask(a, b, TOUCHES);
}

/** Whether one of lower dimension is partly inside the other's interior and partly outside it, or two lines' interiors meet only in points. */
export function crosses(a: Geometry, b: Geometry): boolean;
export function crosses(a: Geometry, b: Geometry, options?: unknown): boolean {
  refuseMetric(options, "crosses");
  return askByDimension(a, b, crossesPattern);
}

/** Whether `a` is inside `b`, and not wholly on its boundary. */
export function within(a: Geometry, b: Geometry): boolean;
export function within(a: Geometry, b: Geometry, options?: unknown): boolean {
  refuseMetric(options, "within");
  checkPair(a, b);
  return contains(b, a);
}

/**
 * Whether `b` is inside `a`, and not wholly on its boundary. For most purposes, {@link covers} is the one to use.
 *
 * @example
 * ```ts
 * const triangle = readWKT("POLYGON ((0 0, 4 0, 0 4, 0 0))");
 * [contains(triangle, point([2, 0])), covers(triangle, point([2, 0]))]; // => [false, true]
 * ```
 */
export function contains(a: Geometry, b: Geometry): boolean;
export function contains(a: Geometry, b: Geometry, options?: unknown): boolean {
  refuseMetric(options, "contains");
  return ask(a, b, CONTAINS);
}

/**
 * Whether two geometries of one dimension share some of that dimension, and each has some that the other has not.
 *
 * @example
 * ```ts
 * const a = toGeometry(new Envelope(0, 2, 0, 2));
 * const b = toGeometry(new Envelope(1, 3, 1, 3));
 * overlaps(a, b); // => true
 * ```
 */
export function overlaps(a: Geometry, b: Geometry): boolean;
export function overlaps(a: Geometry, b: Geometry, options?: unknown): boolean {
  refuseMetric(options, "overlaps");
  return askByDimension(a, b, overlapsPattern);
}

/**
 * Whether `b` has points, and none outside `a`.
 *
 * @example
 * ```ts
 * covers(toGeometry(new Envelope(0, 2, 0, 2)), point([2, 1])); // => true
 * ```
 */
export function covers(a: Geometry, b: Geometry): boolean;
export function covers(a: Geometry, b: Geometry, options?: unknown): boolean {
  refuseMetric(options, "covers");
  return ask(a, b, COVERS);
}

/** Whether `a` has points, and none outside `b`. */
export function coveredBy(a: Geometry, b: Geometry): boolean;
export function coveredBy(a: Geometry, b: Geometry, options?: unknown): boolean {
  refuseMetric(options, "coveredBy");
  checkPair(a, b);
  return covers(b, a);
}

/** Whether two geometries are the same set of points, however they are written. Any two empty ones are. */
export function equalsTopologically(a: Geometry, b: Geometry): boolean;
export function equalsTopologically(a: Geometry, b: Geometry, options?: unknown): boolean {
  refuseMetric(options, "equalsTopologically");
  return ask(a, b, EQUALS);
}
