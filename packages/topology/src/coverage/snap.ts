// Drawing together the borders of neighbours that nearly match. Only loose segments take part, so a border that is
// shared already stays as it is, however narrow the polygons beside it. Rings may come to cross, which noding settles.
import { hypot, nearestFraction, segmentDistanceSquared } from "@planimeter/core/internal";
import { ADDED, type Linework, LineworkBuilder, vertexCount } from "../engine/linework.js";
import { ringsIn } from "./mosaic.js";
import { type LoosePoint, Outlines } from "./outlines.js";

/** First moves vertices on to those of earlier members, and then bends segments to the vertices that are still beside them. */
export function snapTogether(work: Linework, distance: number): Linework {
  const outlines = new Outlines(work);
  const moves = findMoves(outlines, distance);
  const moved = moves.size > 0 ? new Outlines(rebuilt(outlines, moves, new Map())) : outlines;
  const bends = findBends(moved, distance);
  return bends.size > 0 ? rebuilt(moved, new Map(), bends) : moved.work;
}

/** For each point that moves, the point that it moves to. That one never moves, so nothing drifts along a chain. */
function findMoves(outlines: Outlines, distance: number): Map<number, number> {
  const moves = new Map<number, number>();
  for (const [member, points] of outlines.loosePoints) {
    const offers = points.flatMap((point) => nearestAnchor(outlines, point, member, moves, distance) ?? []);
    // An anchor takes only the nearest vertex of a member, which keeps the member's own detail from collapsing.
    const taken = new Set<number>();
    for (const { point, anchor } of offers.sort((a, b) => a.apart - b.apart)) {
      if (!taken.has(anchor) && !outlines.has(member, anchor)) moves.set(point, anchor);
      taken.add(anchor);
    }
  }
  return moves;
}

interface Offer {
  point: number;
  anchor: number;
  apart: number;
}

function nearestAnchor(
  outlines: Outlines,
  { point, x, y }: LoosePoint,
  member: number,
  moves: ReadonlyMap<number, number>,
  distance: number,
): Offer | undefined {
  const { work, pointOf } = outlines;
  const { xy } = work;
  let best: Offer | undefined;
  outlines.loose.forEachNear([x, y, x, y], distance, (segment, path) => {
    if (ringsIn(work)[path].member >= member) return;
    for (let vertex = segment; vertex <= segment + 1; vertex++) {
      const anchor = moves.get(pointOf[vertex]) ?? pointOf[vertex];
      const apart = hypot(xy[2 * anchor] - x, xy[2 * anchor + 1] - y);
      if (apart <= distance && apart < (best?.apart ?? Infinity)) best = { point, anchor, apart };
    }
  });
  return best;
}

/** A point that a segment is to pass through, and how far along it that is. */
interface Bend {
  point: number;
  fraction: number;
}

/** Each loose point goes into the nearest segment of every member that passes close by without it. */
function findBends(outlines: Outlines, distance: number): Map<number, Bend[]> {
  const { xy } = outlines.work;
  const bends = new Map<number, Bend[]>();
  for (const loosePoint of [...outlines.loosePoints.values()].flat()) {
    const { point, x, y } = loosePoint;
    for (const segment of nearestSegments(outlines, loosePoint, distance)) {
      const i = 2 * segment;
      const fraction = nearestFraction(x, y, xy[i], xy[i + 1], xy[i + 2], xy[i + 3]);
      if (fraction <= 0 || fraction >= 1) continue;
      const own = bends.get(segment) ?? [];
      own.push({ point, fraction });
      bends.set(segment, own);
    }
  }
  for (const own of bends.values()) own.sort((a, b) => a.fraction - b.fraction);
  return bends;
}

function nearestSegments(outlines: Outlines, { point, x, y }: LoosePoint, distance: number): number[] {
  const { work } = outlines;
  const { xy } = work;
  const nearest: { member: number; segment: number; squared: number }[] = [];
  outlines.loose.forEachNear([x, y, x, y], distance, (segment, path) => {
    const { member } = ringsIn(work)[path];
    const i = 2 * segment;
    const squared = segmentDistanceSquared(x, y, xy[i], xy[i + 1], xy[i + 2], xy[i + 3]);
    if (squared > distance * distance || outlines.has(member, point)) return;
    const rival = nearest.find((each) => each.member === member);
    if (!rival) nearest.push({ member, segment, squared });
    else if (squared < rival.squared) Object.assign(rival, { segment, squared });
  });
  return nearest.map(({ segment }) => segment);
}

/** A vertex that moves keeps its Z and M, and one that is added gets them from its segment. */
function rebuilt(
  { work, pointOf }: Outlines,
  moves: ReadonlyMap<number, number>,
  bends: ReadonlyMap<number, readonly Bend[]>,
): Linework {
  const { xy } = work;
  const added = [...bends.values()].reduce((sum, { length }) => sum + length, 0);
  const builder = new LineworkBuilder(vertexCount(work) + added, work.profile?.withRoomFor(added));
  for (const [path, ring] of ringsIn(work).entries()) {
    let { isSimple } = ring;
    for (let vertex = work.starts[path]; vertex < work.starts[path + 1]; vertex++) {
      const target = moves.get(pointOf[vertex]) ?? pointOf[vertex];
      builder.add(xy[2 * target], xy[2 * target + 1], 0);
      builder.takeZM(work, vertex);
      isSimple &&= target === pointOf[vertex] && !bends.has(vertex);
      for (const { point } of bends.get(vertex) ?? []) {
        builder.add(xy[2 * point], xy[2 * point + 1], ADDED);
        builder.interpolateZM(work, vertex);
      }
    }
    builder.endPath(isSimple ? ring : { ...ring, isSimple });
  }
  return builder.finish();
}
