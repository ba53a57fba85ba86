// Two small polygons with no holes: the commonest question of all, answered with no index and no sorting.
// Each ring passes through a point at most once, so a contact is just one corner against another.
import type { Geometry, Polygon } from "@planimeter/core";
import {
  convertSequence,
  inBox,
  type Ordinates,
  ordinatesOf,
  orient,
  PARTS,
  ringOrientation,
  SUMMARY,
  scanHolds,
  segmentsInBox,
} from "@planimeter/core/internal";
import { ALONG_IN, ALONG_OUT, sideOfCorner, vertexBefore } from "../support/corners.js";
import { cells, isSettled, type Question, transposed } from "./cells.js";

/** Every pair of nearby segments is tried, so beyond this an index is quicker. */
const MOST_ORDINATES = 256;

// What an edge of A shows, by where it runs in B.
const INSIDE = /* @__PURE__ */ cells("2FF1FF2F2");
const OUTSIDE = /* @__PURE__ */ cells("FF2FF1FF2");
const ALONG_SAME_SIDE = /* @__PURE__ */ cells("2FFF1FFF2");
const ALONG_OTHER_SIDE = /* @__PURE__ */ cells("FF2F1F2F2");
const CROSSING = /* @__PURE__ */ cells("212101212");
const TOUCH = /* @__PURE__ */ cells("FFFF0FFF2");

// The offsets of each ring's segments that reach the other's box. They are scratch for one comparison of two arrays of
// ordinates, and so never live across a user's callback.
const nearA = /* @__PURE__ */ new Int32Array(MOST_ORDINATES / 2);
const nearB = /* @__PURE__ */ new Int32Array(MOST_ORDINATES / 2);

/** The X and Y of a small polygon that has one ring; undefined for anything else. */
export function smallRing(geometry: Geometry): Ordinates | undefined {
  if (geometry.type !== "Polygon") return undefined;
  const rings = geometry[PARTS];
  const { size } = rings[0];
  const isSmall = rings.length === 1 && size > 0 && 2 * size <= MOST_ORDINATES;
  return isSmall ? ordinatesOf(convertSequence(rings[0], "XY")) : undefined;
}

/** Undefined if either ring has no area, which is left to the general search. */
export function smallRingCells(
  a: Polygon,
  p: Ordinates,
  b: Polygon,
  q: Ordinates,
  question: Question,
): number | undefined {
  const turnA = ringOrientation(p, 2);
  const turnB = ringOrientation(q, 2);
  if (turnA === 0 || turnB === 0) return undefined;
  const countA = segmentsInBox(p, 2, b[SUMMARY], nearA);
  const countB = countA === 0 ? 0 : segmentsInBox(q, 2, a[SUMMARY], nearB);
  let bits = 0;
  for (let m = 0; m < countA; m++) {
    const i = nearA[m];
    const minX = Math.min(p[i], p[i + 2]);
    const maxX = Math.max(p[i], p[i + 2]);
    const minY = Math.min(p[i + 1], p[i + 3]);
    const maxY = Math.max(p[i + 1], p[i + 3]);
    for (let n = 0; n < countB; n++) {
      const j = nearB[n];
      const apartInX = (+(q[j] < minX) & +(q[j + 2] < minX)) | (+(q[j] > maxX) & +(q[j + 2] > maxX));
      if (apartInX | (+(q[j + 1] < minY) & +(q[j + 3] < minY)) | (+(q[j + 1] > maxY) & +(q[j + 3] > maxY))) continue;
      const found = contactCells(p, i, turnA, q, j, turnB);
      if ((found & ~bits) === 0) continue;
      bits |= found;
      if (isSettled(question, bits)) return bits;
    }
  }
  if (bits !== 0) return bits;
  return (scanHolds(b, p[0], p[1]) ? INSIDE : OUTSIDE) | transposed(scanHolds(a, q[0], q[1]) ? INSIDE : OUTSIDE);
}

/** A segment's end is left to the segment that starts there. */
function contactCells(p: Ordinates, i: number, turnA: number, q: Ordinates, j: number, turnB: number): number {
  const ax = p[i];
  const ay = p[i + 1];
  const bx = p[i + 2];
  const by = p[i + 3];
  const cx = q[j];
  const cy = q[j + 1];
  const dx = q[j + 2];
  const dy = q[j + 3];
  if ((ax === bx && ay === by) || (cx === dx && cy === dy)) return 0;
  if (ax === cx && ay === cy) return cornerCells(p, i, turnA, q, j, turnB, ax, ay);
  // With one end in common, they can meet elsewhere only along a stretch, and that is seen where it starts.
  const aIsD = ax === dx && ay === dy;
  const cIsB = cx === bx && cy === by;
  if (aIsD && cIsB) return 0;
  const sideOfA = aIsD ? 0 : orient(cx, cy, dx, dy, ax, ay);
  const sideOfC = cIsB ? 0 : orient(ax, ay, bx, by, cx, cy);
  if (sideOfA * sideOfC !== 0) {
    return orient(cx, cy, dx, dy, bx, by) === -sideOfA && orient(ax, ay, bx, by, dx, dy) === -sideOfC ? CROSSING : 0;
  }
  let bits = 0;
  if (sideOfA === 0 && !aIsD && inBox(ax, ay, cx, cy, dx, dy)) bits |= cornerCells(p, i, turnA, q, j, turnB, ax, ay);
  if (sideOfC === 0 && !cIsB && inBox(cx, cy, ax, ay, bx, by)) bits |= cornerCells(p, i, turnA, q, j, turnB, cx, cy);
  return bits;
}

/** Every stretch of a ring starts at some contact, so only the edges that leave one need looking at. */
function cornerCells(
  p: Ordinates,
  i: number,
  turnA: number,
  q: Ordinates,
  j: number,
  turnB: number,
  x: number,
  y: number,
): number {
  return TOUCH | edgeCells(p, i, turnA, q, j, turnB, x, y) | transposed(edgeCells(q, j, turnB, p, i, turnA, x, y));
}

function edgeCells(
  p: Ordinates,
  i: number,
  turnA: number,
  q: Ordinates,
  j: number,
  turnB: number,
  x: number,
  y: number,
): number {
  const k = vertexBefore(q, 0, q.length, j, x, y);
  const isShared = p[i + 2] === q[k] && p[i + 3] === q[k + 1];
  const side = isShared ? ALONG_IN : sideOfCorner(q[k], q[k + 1], x, y, q[j + 2], q[j + 3], p[i + 2], p[i + 3]);
  if (side === ALONG_OUT || side === ALONG_IN)
    return (side === ALONG_OUT) === (turnA === turnB) ? ALONG_SAME_SIDE : ALONG_OTHER_SIDE;
  return side === turnB ? INSIDE : OUTSIDE;
}
