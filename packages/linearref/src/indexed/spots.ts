// Between the locations that users hold and the spots that routes work with.
import { firstAtLeast } from "@planimeter/core/internal";
import { componentsOf, type Spot, spotAt, type Track } from "../route/track.js";
import { checkLocation, LinearLocation } from "./linear-location.js";

export function locationOf(track: Track, { vertex, fraction }: Spot): LinearLocation {
  if (track.size === 0) return new LinearLocation();
  const part = track.partOf(vertex);
  return new LinearLocation(componentsOf(track)[part], vertex - track.starts[part], fraction);
}

/** A location that is off the line is clamped. */
export function spotOf(track: Track, given: LinearLocation): Spot {
  // The fields are writable, so they are checked again.
  const location = new LinearLocation(checkLocation(given).componentIndex, given.segmentIndex, given.segmentFraction);
  if (track.size === 0) return track.end;
  const { componentIndex, segmentIndex, segmentFraction } = location.clamp(track.line);
  return spotAt(track.starts[firstAtLeast(componentsOf(track), componentIndex)] + segmentIndex, segmentFraction);
}
