import { type CoordinateSequence, type LinearRing, LineString } from "@planimeter/core";
import { compareRays, forEachSegmentAt, type GeometryIndex, somePair } from "@planimeter/core/internal";
import { temporaryIndex } from "../validity/validate.js";
import { forEachMeeting, hasLength } from "./meetings.js";
import { comparePlaces, type Place, placeOn, stretchOf, vertexBefore, vertexPlace } from "./places.js";

/** The pieces of a line, in order. A pause at a cut ends the earlier piece. */
export function splitLine(line: LineString | LinearRing, blade: GeometryIndex): (LineString | LinearRing)[] {
  const path = line.sequence;
  const cuts = cutsOf(line, blade);
  if (cuts.length === 0) return [line];
  const ends = [vertexPlace(path, 0), ...cuts, vertexPlace(path, path.size - 1)];
  return ends.slice(1).map((to, i) => new LineString(stretchOf(path, ends[i], to), line.srid));
}

function cutsOf(line: LineString | LinearRing, blade: GeometryIndex): Place[] {
  const path = line.sequence;
  const { tree } = temporaryIndex(line);
  const crossings: Place[] = [];
  const touches: Place[] = [];
  somePair(tree, blade.tree, (own, other) => {
    if (hasLength(tree.xy, own))
      forEachMeeting(tree.xy, own, blade.tree.xy, other, (x, y, isCrossing) =>
        (isCrossing ? crossings : touches).push(placeOn(path, own, x, y)),
      );
    return false;
  });
  const partings = innerPlaces(path, touches).filter((place) => !runsAlong(path, place, blade));
  return innerPlaces(path, crossings.concat(partings));
}

/** The places in order, each once, without the ends of the path. */
function innerPlaces(path: CoordinateSequence, places: Place[]): Place[] {
  return places
    .sort((a, b) => comparePlaces(path, a, b))
    .filter((place, i) => i === 0 || comparePlaces(path, places[i - 1], place) !== 0)
    .filter((place) => place.vertex < path.size - 1 && vertexBefore(path, place) >= 0);
}

/** Whether the blade comes to a place and leaves it just as the path does, and in no other direction. */
function runsAlong(path: CoordinateSequence, place: Place, { tree }: GeometryIndex): boolean {
  const { x, y } = place;
  const { xy } = tree;
  const neighbours = [vertexBefore(path, place), place.vertex + 1].map((vertex) => vertexPlace(path, vertex));
  const isFollowed = [false, false];
  let branches = false;
  forEachSegmentAt(tree, x, y, (segment, bladePath) => {
    // A point of the blade always cuts.
    branches ||= !hasLength(xy, segment) && tree.starts[bladePath + 1] - tree.starts[bladePath] === 2;
    for (const at of [2 * segment, 2 * segment + 2]) {
      if (xy[at] === x && xy[at + 1] === y) continue;
      const isToward = neighbours.map((next) => compareRays(x, y, next.x, next.y, xy[at], xy[at + 1]) === 0);
      isFollowed[0] ||= isToward[0];
      isFollowed[1] ||= isToward[1];
      branches ||= !isToward.includes(true);
    }
  });
  return !branches && !isFollowed.includes(false);
}
