import type { Coordinate, Orientation } from "@planimeter/core";
import { planarSide } from "../metric.js";
import { hasDirection, segmentAfter, segmentBefore } from "./direction.js";
import type { Route } from "./route.js";
import type { Track, TrackLocation } from "./track.js";

/** Where a point is, seen from a line. */
export interface Placement {
  /** The length along the line. */
  length: number;
  /** The member of a MultiLineString; 0 for any other line. */
  part: number;
  /** The distance from the line at that length. */
  distance: number;
  /** Facing the way that the line runs. "on" also covers a point in line with the end that it lies beyond. */
  side: "left" | "right" | "on";
  /** The point of the line, with Z and M interpolated. */
  point: Coordinate;
}

export function placementAt({ track, chainage }: Route, location: TrackLocation, position: Coordinate): Placement {
  const point = track.pointAt(location.vertex, location.fraction);
  const distance = track.metric.length(point, position);
  return {
    length: chainage.lengthAt(location),
    part: track.components[track.partOf(location.vertex)],
    distance,
    side: sideAt(track, location, position, distance),
    point,
  };
}

/** The side of a position that is `distance` from a location. */
export function sideAt(
  track: Track,
  location: TrackLocation,
  position: Coordinate,
  distance: number,
): Placement["side"] {
  const side = distance <= (track.metric.resolution ?? 0) ? 0 : sideOf(track, location, position);
  return side > 0 ? "left" : side < 0 ? "right" : "on";
}

/** At a corner, the two segments may disagree about a point, which is then on the outside of the turn. */
function sideOf(track: Track, { vertex, fraction }: TrackLocation, position: Coordinate): Orientation {
  const { metric } = track;
  const side = (segment: number | undefined, point: Coordinate): Orientation => {
    if (segment === undefined) return 0;
    const [a, b] = [track.vertex(segment), track.vertex(segment + 1)];
    return metric.side ? metric.side(a, b, point) : planarSide(a, b, point);
  };
  if (fraction > 0 && hasDirection(track, vertex)) return side(vertex, position);
  const part = track.partOf(vertex);
  const [first, last] = [track.starts[part], track.starts[part + 1] - 1];
  const isLoop = track.vertex(first).equals2D(track.vertex(last));
  const after = segmentAfter(track, vertex) ?? (isLoop ? segmentAfter(track, first) : undefined);
  const before = segmentBefore(track, vertex) ?? (isLoop ? segmentBefore(track, last) : undefined);
  const [arriving, leaving] = [side(before, position), side(after, position)];
  if (after === undefined || arriving * leaving >= 0) return arriving || leaving;
  // A line that turns right back has no outside. At the start of such a loop, only the way out counts.
  return (-side(before, track.vertex(after + 1)) || (vertex === first ? leaving : arriving)) as Orientation;
}
