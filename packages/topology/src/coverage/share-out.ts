// From a mosaic whose faces have owners to one polygon for each member.
import type { Geometry, Polygon } from "@planimeter/core";
import { strideOf } from "@planimeter/core/internal";
import { polygonsOf } from "../engine/polygons.js";
import { MemberTracer } from "./member-tracer.js";
import { memberFrom } from "./members.js";
import { type Mosaic, OWN } from "./mosaic.js";
import { NOBODY, ownersOf } from "./owners.js";
import { Passes } from "./passes.js";

export interface Shares {
  /** A valid coverage. A member that nothing has changed is the same object. */
  coverage: Geometry[];
  /** The member that has each face. */
  owners: Int32Array;
}

export function shareOut(mosaic: Mosaic, members: readonly Geometry[]): Shares {
  const passes = new Passes(mosaic);
  const owners = ownersOf(mosaic, passes, members);
  const isIntact = intactMembers(mosaic, owners, members);
  const labels = owners.map((owner) => (owner === NOBODY || isIntact[owner] ? 0 : owner + 1));
  const traced: number[] = [];
  const polygons = polygonsOf(
    mosaic.graph,
    mosaic.faces,
    labels,
    true,
    new MemberTracer(mosaic, passes, owners),
    traced,
  );
  const parts = members.map((): Polygon[] => []);
  for (const [i, polygon] of polygons.entries()) parts[owners[traced[i]]].push(polygon);
  return { owners, coverage: members.map((member, i) => (isIntact[i] ? member : memberFrom(parts[i], member))) };
}

/** Whether each member's outline is all of its rings as they were given, and nothing else. */
function intactMembers(mosaic: Mosaic, owners: Int32Array, members: readonly Geometry[]): boolean[] {
  const { graph, faces, work } = mosaic;
  // Vertices are counted off, since snapping may have left nothing of a small ring.
  const unaccounted = members.map(({ numPoints }) => numPoints);
  const isOwnRing = new Uint8Array(graph.halfEdgeCount);
  for (const [path, { member, operand, ordinates, layout }] of mosaic.rings.entries()) {
    let isIntact = operand === OWN && isAsGiven(mosaic, path);
    for (let segment = work.starts[path]; isIntact && segment + 1 < work.starts[path + 1]; segment++) {
      const h = mosaic.inward(path, segment);
      isIntact = owners[faces.leftOf[h]] === member && owners[faces.leftOf[h ^ 1]] !== member;
      if (isIntact) isOwnRing[h] = 1;
    }
    if (isIntact) unaccounted[member] -= ordinates.length / strideOf(layout);
  }
  const isIntact = unaccounted.map((count) => count === 0);
  for (let h = 0; h < graph.halfEdgeCount; h++) {
    const owner = owners[faces.leftOf[h]];
    if (owner !== NOBODY && owner !== owners[faces.leftOf[h ^ 1]] && !isOwnRing[h]) isIntact[owner] = false;
  }
  return isIntact;
}

/** Whether no vertex of a ring has been moved, added or dropped. */
function isAsGiven({ work: { xy, starts }, rings }: Mosaic, path: number): boolean {
  const { ordinates, layout } = rings[path];
  const stride = strideOf(layout);
  let vertex = starts[path];
  for (let i = 0; i < ordinates.length; i += stride) {
    if (i > 0 && ordinates[i] === ordinates[i - stride] && ordinates[i + 1] === ordinates[i + 1 - stride]) continue;
    if (ordinates[i] !== xy[2 * vertex] || ordinates[i + 1] !== xy[2 * vertex + 1]) return false;
    vertex++;
  }
  return vertex === starts[path + 1];
}
