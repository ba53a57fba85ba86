// The rules for the rings of a Polygon or MultiPolygon, in near-linear time.
import { forEachSegmentAt, type GeometryIndex, hasInsideOnLeft, ringsAt } from "@planimeter/core/internal";
import { sideOfCorner, vertexBefore } from "../support/corners.js";
import { join } from "../support/disjoint-sets.js";
import { PointTable } from "../support/point-table.js";
import { isDeeplyNested } from "../sweep/nesting.js";
import { someFaultWithin } from "../sweep/pairs.js";
import { APART, CROSS_OR_OVERLAP, meetingOf, meetingPoint } from "./meeting.js";
import { type Surroundings, surroundingsBySweep } from "./nested-rings.js";
import { problemAt, type ValidityProblem } from "./problem.js";

/** Two rings of one polygon that touch at a point. */
interface Touch {
  rings: [number, number];
  x: number;
  y: number;
}

export function areaProblem(index: GeometryIndex): ValidityProblem | undefined {
  const { tree, paths } = index;
  const touches: Touch[] = [];
  const crosses = someFaultWithin(tree, (i, j, ringA, ringB) => {
    const meeting = meetingOf(tree.xy, 2 * i, 2 * j);
    if (meeting === APART) return false;
    if (meeting === CROSS_OR_OVERLAP || ringA === ringB) return true;
    const [x, y] = meetingPoint;
    if (paths[ringA].polygon === paths[ringB].polygon) touches.push({ rings: [ringA, ringB], x, y });
    const arriving = sideOfRing(index, ringA, i, x, y, previousVertex(index, ringB, j, x, y));
    return arriving !== sideOfRing(index, ringA, i, x, y, 2 * j + 2);
  });
  if (crosses) return problemAt("SELF_INTERSECTION", meetingPoint[0], meetingPoint[1]);
  if (paths.length === 1 && paths[0].role === "shell") return undefined;
  return nestingProblem(index) ?? connectionProblem(paths.length, touches, index);
}

function previousVertex(
  { tree: { xy, starts } }: GeometryIndex,
  ring: number,
  segment: number,
  x: number,
  y: number,
): number {
  return vertexBefore(xy, 2 * starts[ring], 2 * starts[ring + 1], 2 * segment, x, y);
}

/** On which side of a ring, at a point of one of its segments, the vertex at offset `towards` lies. */
function sideOfRing(
  index: GeometryIndex,
  ring: number,
  segment: number,
  x: number,
  y: number,
  towards: number,
): number {
  const { xy } = index.tree;
  const before = previousVertex(index, ring, segment, x, y);
  return sideOfCorner(
    xy[before],
    xy[before + 1],
    x,
    y,
    xy[2 * segment + 2],
    xy[2 * segment + 3],
    xy[towards],
    xy[towards + 1],
  );
}

/** Rings do not cross, so the start of one's first edge says which others it is inside. */
function ringsAround(index: GeometryIndex, ring: number): number[] {
  const { tree, paths } = index;
  const { xy, starts } = tree;
  const [x, y] = [xy[2 * starts[ring]], xy[2 * starts[ring] + 1]];
  const { around, through } = ringsAt(index, x, y, ring);
  if (through.length === 0) return around;
  let next = 2 * starts[ring];
  while (xy[next] === x && xy[next + 1] === y) next += 2;
  forEachSegmentAt(tree, x, y, (segment, other) => {
    if (other === ring || (xy[2 * segment + 2] === x && xy[2 * segment + 3] === y)) return;
    const isCounterClockwise = hasInsideOnLeft(index, other) === (paths[other].role === "shell");
    if (sideOfRing(index, other, segment, x, y, next) > 0 === isCounterClockwise) around.push(other);
  });
  return around;
}

function surroundingsOf(index: GeometryIndex, ring: number): Surroundings {
  const { paths } = index;
  const { polygon } = paths[ring];
  const around = ringsAround(index, ring);
  const holed = new Set(around.filter((other) => paths[other].role === "hole").map((hole) => paths[hole].polygon));
  const shells = around.filter((other) => paths[other].role === "shell");
  return {
    isInOwnShell: shells.includes(polygon),
    isInOwnHole: holed.has(polygon),
    isInOtherPolygon: shells.some((shell) => shell !== polygon && !holed.has(shell)),
  };
}

function nestingProblem(index: GeometryIndex): ValidityProblem | undefined {
  const { paths, tree } = index;
  const swept = isDeeplyNested(tree) ? surroundingsBySweep(index) : undefined;
  let nestedShell: ValidityProblem | undefined;
  for (let ring = 0; ring < paths.length; ring++) {
    const { isInOwnShell, isInOwnHole, isInOtherPolygon } = swept?.[ring] ?? surroundingsOf(index, ring);
    const [x, y] = [tree.xy[2 * tree.starts[ring]], tree.xy[2 * tree.starts[ring] + 1]];
    if (paths[ring].role === "hole") {
      if (!isInOwnShell) return problemAt("HOLE_OUTSIDE_SHELL", x, y);
      if (isInOwnHole) return problemAt("NESTED_HOLES", x, y);
    } else if (isInOtherPolygon) nestedShell ??= problemAt("NESTED_SHELLS", x, y);
  }
  return nestedShell;
}

/** Join each ring to each point at which it touches another. A cycle in that graph cuts off part of the interior. */
function connectionProblem(
  ringCount: number,
  touches: readonly Touch[],
  { paths }: GeometryIndex,
): ValidityProblem | undefined {
  if (touches.length < 2) return undefined;
  const parents = Array.from({ length: ringCount + touches.length }, (_, i) => i);
  // The tables number pairs: a point, then that point in one polygon, and then the link from there to one ring.
  const [points, nodes, links] = [new PointTable(), new PointTable(), new PointTable()];
  for (const { rings, x, y } of touches) {
    const node = ringCount + nodes.add(points.add(x, y), paths[rings[0]].polygon);
    for (const ring of rings) {
      if (links.isNew(node, ring) && !join(parents, node, ring)) return problemAt("DISCONNECTED_INTERIOR", x, y);
    }
  }
  return undefined;
}
