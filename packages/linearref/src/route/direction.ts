// Which way a track runs at a vertex. Segments of zero length run no way, and are stepped over.
import { type Coordinate, GeometryError } from "@planimeter/core";
import { checkFinite } from "@planimeter/core/internal";
import { moved, type Track, type TrackLocation } from "./track.js";

/** The point `distance` to the left of a location. At a vertex, the direction is that of the segment that leaves it. */
export function offsetPointAt(track: Track, location: TrackLocation, distance: number): Coordinate {
  const point = track.pointAt(location.vertex, location.fraction);
  if (checkFinite(distance, "offset") === 0) return point;
  const direction = directionAt(track, location);
  if (!direction) throw new GeometryError("ZERO_LENGTH", `the line has no direction at ${point} to offset from`);
  return moved(point, track.metric.offset(...direction, distance));
}

/** The ends of the segment that gives a location its direction, and the location's fraction of that segment. */
export function directionAt(
  track: Track,
  { vertex, fraction }: TrackLocation,
): [a: Coordinate, b: Coordinate, fraction: number] | undefined {
  const segment = segmentAfter(track, vertex) ?? segmentBefore(track, vertex);
  if (segment === undefined) return undefined;
  return [track.vertex(segment), track.vertex(segment + 1), segment === vertex ? fraction : segment > vertex ? 0 : 1];
}

/** The first segment of the part, from `vertex` on, that has a direction. */
export function segmentAfter(track: Track, vertex: number): number | undefined {
  for (let segment = vertex; !track.endsPart(segment); segment++) if (hasDirection(track, segment)) return segment;
  return undefined;
}

/** The last segment of the part, before `vertex`, that has a direction. */
export function segmentBefore(track: Track, vertex: number): number | undefined {
  for (let segment = vertex - 1; segment >= 0 && !track.endsPart(segment); segment--)
    if (hasDirection(track, segment)) return segment;
  return undefined;
}

export function hasDirection({ ordinates, stride }: Track, segment: number): boolean {
  const at = segment * stride;
  return ordinates[at] !== ordinates[at + stride] || ordinates[at + 1] !== ordinates[at + stride + 1];
}
