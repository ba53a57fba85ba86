// Sub-lines.

import { type CoordinateSequence, LineString, MultiLineString } from "@planimeter/core";
import {
  adoptOrdinates,
  buildSequence,
  copyOrdinates,
  firstAtLeast,
  lastAtMost,
  store,
} from "@planimeter/core/internal";
import type { Chainage } from "./chainage.js";
import { compareLocations, ROUNDING, START, type Track, type TrackLocation, trackLocation } from "./track.js";

/** How far rounding can move an interpolated point, as a share of the size of its ordinates. */
const INTERPOLATION_ROUNDING = 2 * Number.EPSILON;

/** The vertices from one location to a later one in the same part. */
export function sequenceBetween(track: Track, from: TrackLocation, to: TrackLocation): CoordinateSequence {
  const { stride, layout } = track;
  const last = to.fraction > 0 ? to.vertex + 1 : to.vertex;
  const ordinates = copyOrdinates(track.ordinates, from.vertex * stride, (last + 1) * stride);
  if (from.fraction > 0) store(track.pointAt(from.vertex, from.fraction), ordinates, 0, layout);
  if (to.fraction > 0) store(track.pointAt(to.vertex, to.fraction), ordinates, last - from.vertex, layout);
  return adoptOrdinates(ordinates, layout);
}

/** A location that only rounding keeps from a vertex, moved on to that vertex. */
export function snapToVertex(track: Track, location: TrackLocation): TrackLocation {
  const { vertex, fraction } = location;
  if (fraction === 0) return location;
  const { ordinates, stride } = track;
  const at = vertex * stride;
  const next = at + stride;
  const span = Math.abs(ordinates[next] - ordinates[at]) + Math.abs(ordinates[next + 1] - ordinates[at + 1]);
  const size = Math.abs(ordinates[at]) + Math.abs(ordinates[at + 1]) + span;
  if (span === 0 || Math.min(fraction, 1 - fraction) * span > INTERPOLATION_ROUNDING * size) return location;
  return trackLocation(fraction < 0.5 ? vertex : vertex + 1);
}

/** The path between two locations, reversed if `from` is the later. */
export function cut(track: Track, from: TrackLocation, to: TrackLocation): LineString | MultiLineString {
  const backwards = compareLocations(from, to) > 0;
  const low = snapToVertex(track, backwards ? to : from);
  const high = snapToVertex(track, backwards ? from : to);
  const { starts, layout, line } = track;
  const pieces: LineString[] = [];
  for (let part = track.partOf(low.vertex); starts[part] <= high.vertex; part++) {
    const start = starts[part] > low.vertex ? trackLocation(starts[part]) : low;
    const end = starts[part + 1] <= high.vertex ? trackLocation(starts[part + 1] - 1) : high;
    if (compareLocations(start, end) >= 0) continue;
    const sequence = sequenceBetween(track, start, end);
    pieces.push(new LineString(backwards ? sequence.reverse() : sequence, line.srid));
  }
  const kept = pieces.length > 1 ? pieces.filter(hasExtent) : pieces;
  if (kept.length > 1) return new MultiLineString(backwards ? kept.reverse() : kept, layout, line.srid);
  return kept[0] ?? standstill(track, low);
}

/** Z counts, because a vertical part has a length in space. */
function hasExtent({ sequence }: LineString): boolean {
  const first = sequence.get(0);
  for (const vertex of sequence) if (!vertex.equals3D(first)) return true;
  return false;
}

/** The path between two clamped lengths. */
export function cutByLength(chainage: Chainage, from: number, to: number): LineString | MultiLineString {
  const { track, lengths, total } = chainage;
  const low = snapLength(chainage, Math.min(from, to));
  const high = snapLength(chainage, Math.max(from, to));
  if (low === high) return standstill(track, chainage.locationAt(low));
  // A cut at a gap or a repeated vertex takes the side that is towards the other cut; the line's own ends stay whole.
  let start = chainage.locationAt(low, false);
  let end = chainage.locationAt(high);
  if (start.fraction === 0) start = trackLocation(lastAtMost(lengths, low));
  if (end.fraction === 0) end = trackLocation(firstAtLeast(lengths, high));
  if (low === 0 && track.partOf(start.vertex) === 0) start = START;
  if (high === total && track.partOf(end.vertex) === track.partOf(track.end.vertex)) end = track.end;
  return from > to ? cut(track, end, start) : cut(track, start, end);
}

/** A length that only the rounding of a long sum keeps from a vertex, moved on to that vertex. */
export function snapLength(chainage: Chainage, length: number): number {
  const { vertex, fraction } = chainage.locationAt(length);
  const nearest = chainage.lengths[fraction < 0.5 ? vertex : vertex + 1];
  // The errors of a sum fall either way, so they grow as the root of the number of terms.
  return Math.abs(nearest - length) <= ROUNDING * length * Math.sqrt(vertex + 1) ? nearest : length;
}

/** A line of two equal points. */
function standstill(track: Track, { vertex, fraction }: TrackLocation): LineString {
  const point = track.pointAt(vertex, fraction);
  return new LineString(
    buildSequence(2, track.layout, () => point),
    track.line.srid,
  );
}
