// Between the LinearLocations that users hold and the TrackLocations that routes work with.
import { firstAtLeast } from "@planimeter/core/internal";
import { type Track, type TrackLocation, trackLocation } from "../route/track.js";
import { checkLocation, LinearLocation } from "./linear-location.js";

export function toLinearLocation(track: Track, { vertex, fraction }: TrackLocation): LinearLocation {
  if (track.size === 0) return new LinearLocation();
  const part = track.partOf(vertex);
  return new LinearLocation(track.components[part], vertex - track.starts[part], fraction);
}

/** A location that is off the line is clamped. */
export function toTrackLocation(track: Track, given: LinearLocation): TrackLocation {
  // The fields are writable, so they are checked again.
  const location = new LinearLocation(checkLocation(given).componentIndex, given.segmentIndex, given.segmentFraction);
  if (track.size === 0) return track.end;
  const { componentIndex, segmentIndex, segmentFraction } = location.clamp(track.line);
  return trackLocation(track.starts[firstAtLeast(track.components, componentIndex)] + segmentIndex, segmentFraction);
}
