// The vertices of GML's curves and rings, which may be made of pieces.
import { precedes } from "../curves/arcs.js";
import { joinPiece } from "../curves/curved-types.js";
import { fault, type XMLElement } from "../xml/element.js";
import { isArc, type Piece, readArc } from "./arcs.js";
import { membersOf, positionsIn, referenceIn, unsupported } from "./positions.js";
import type { Reference } from "./srs.js";

function piecesOf(curve: XMLElement, outer: Reference): Piece[] {
  if (/^(?:linestring|linearring|linestringsegment)$/.test(curve.name))
    return [{ element: curve, xyz: positionsIn(curve, outer), slack: 0 }];
  if (isArc(curve)) return [readArc(curve, outer)];
  if (!/^(?:curve|compositecurve|ring)$/.test(curve.name)) unsupported(curve);
  const reference = referenceIn(curve, outer);
  const members = membersOf(curve, /^(?:segments|curvemember)$/, "segments or curves");
  return members.flatMap((member) => piecesOf(member, reference));
}

/** Where two pieces nearly meet, an end that was worked out moves to the other, whichever way the curve runs. */
function closeGap(before: Piece, after: Piece): void {
  const [end, start] = [before.xyz.slice(-3), after.xyz.slice(0, 3)];
  const gap = Math.hypot(end[0] - start[0], end[1] - start[1]);
  if (gap === 0 || gap > before.slack + after.slack) return;
  const movesStart = before.slack === after.slack ? precedes(end, start) : after.slack > before.slack;
  if (movesStart) after.xyz.splice(0, 2, end[0], end[1]);
  else before.xyz.splice(-3, 2, start[0], start[1]);
}

/** X, Y and Z of any curve. Where two pieces meet, the vertex is kept once. */
export function pathOf(curve: XMLElement, outer: Reference): number[] {
  const pieces = piecesOf(curve, outer).filter(({ xyz }) => xyz.length > 0);
  for (let i = 1; i < pieces.length; i++) closeGap(pieces[i - 1], pieces[i]);
  if (curve.name === "ring" && pieces.length > 0) closeGap(pieces[pieces.length - 1], pieces[0]);
  const xyz = pieces[0]?.xyz ?? [];
  for (const { element, xyz: next } of pieces.slice(1)) {
    if (!joinPiece(xyz, next, 3))
      throw fault(element, `expected <${element.tag}> to start where the piece before it ends, found a gap`);
  }
  return xyz;
}
