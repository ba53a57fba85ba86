// A quick proof that polygons are valid and form a coverage, which looks at each border once.
//
// Borders that meet only at their ends divide the plane into faces. Each border names the polygon on either side of it,
// or none. If all that lie round a face name the same one, then each polygon is just the faces that bear its name. So no
// two overlap, and holes are in their shells and apart. What is left of validity concerns a polygon that touches itself.
import type { Geometry } from "@planimeter/core";
import type { SegmentTree } from "@planimeter/core/internal";
import { findFaces, OUTSIDE } from "../engine/faces.js";
import { Graph } from "../engine/graph.js";
import { arena, NODE, type PathSource } from "../engine/linework.js";
import { clash } from "../simplify/conflicts.js";
import { someFaultWithin } from "../sweep/pairs.js";
import { isValid } from "../validity/validate.js";
import { type Borders, bordersOf, matchedRings } from "./borders.js";
import type { Matches } from "./matches.js";
import { OWN, ringsIn, ringsOfMembers } from "./mosaic.js";

// In place of a polygon.
const NONE = -1;
const UNNAMED = -2;

/** To the graph, borders are plain lines. */
const LINE: PathSource = { operand: OWN, step: 0, isSimple: false };

/** The borders of valid polygons that form a coverage in which rings meet just at vertices; undefined for any others. */
export function bordersIfPlain(members: readonly Geometry[]): Borders | undefined {
  const rings = ringsOfMembers(members);
  if (rings.some(({ step }) => step === 0)) return undefined;
  const matches = matchedRings(rings);
  if (!areTwinsProper(matches)) return undefined;
  const borders = bordersOf(matches);
  const isPlain =
    !someClash(borders.tree) &&
    haveFacesOneName(borders) &&
    [...membersThatTouchThemselves(matches)].every((member) => isValid(members[member]));
  return isPlain ? borders : undefined;
}

/** Two segments with one twin are an overlap, and no valid member is its own neighbour. */
function areTwinsProper(matches: Matches): boolean {
  const { twinOf } = matches;
  for (let segment = 0; segment < twinOf.length; segment++) {
    const twin = twinOf[segment];
    if (twin < 0) continue;
    if (twinOf[twin] !== segment || matches.ringOf(twin).member === matches.ringOf(segment).member) return false;
  }
  return true;
}

function someClash(tree: SegmentTree): boolean {
  return someFaultWithin(tree, (i, j) => clash(tree.xy, 2 * i, 2 * j));
}

function haveFacesOneName(borders: Borders): boolean {
  const { matches, ends, segments } = borders;
  const graph = graphOf(borders);
  const { count, leftOf } = findFaces(graph);
  const names = arena.filled(count, UNNAMED);
  names[OUTSIDE] = NONE;
  const takesName = (face: number, name: number): boolean => {
    if (names[face] === UNNAMED) names[face] = name;
    return names[face] === name;
  };
  return segments.every((segment, border) => {
    const { step, shell } = matches.ringOf(segment);
    const twin = matches.twinOf[segment];
    const inward = graph.halfEdgeOf[ends[2 * border]] ^ (step > 0 ? 0 : 1);
    return (
      takesName(leftOf[inward], shell) && takesName(leftOf[inward ^ 1], twin < 0 ? NONE : matches.ringOf(twin).shell)
    );
  });
}

function graphOf({ tree, ends }: Borders): Graph {
  const { xy } = tree;
  const starts = [...tree.starts];
  const flags = arena.filled(xy.length / 2, 0);
  for (const end of ends) flags[end] = NODE;
  return new Graph({ xy, starts, tree, flags, profile: undefined, sources: starts.slice(1).map(() => LINE) });
}

/** Those with a polygon that passes some point twice. */
function membersThatTouchThemselves({ work, pointOf }: Matches): Set<number> {
  const { starts } = work;
  const members = new Set<number>();
  const latestAt = arena.filled(pointOf.length, NONE);
  for (let path = 0; path + 1 < starts.length; path++) {
    const { member, shell } = ringsIn(work)[path];
    for (let vertex = starts[path] + 1, end = starts[path + 1]; vertex < end; vertex++) {
      if (latestAt[pointOf[vertex]] === shell) members.add(member);
      latestAt[pointOf[vertex]] = shell;
    }
  }
  return members;
}
