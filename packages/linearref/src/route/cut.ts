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
import type { Ruler } from "./ruler.js";
import { compareSpots, ROUNDING, type Spot, START, spotAt, type Track } from "./track.js";

/** The vertices from one spot to a later one in the same part. */
export function sequenceBetween(track: Track, from: Spot, to: Spot): CoordinateSequence {
  const { stride, layout } = track;
  const last = to.fraction > 0 ? to.vertex + 1 : to.vertex;
  const ordinates = copyOrdinates(track.ordinates, from.vertex * stride, (last + 1) * stride);
  if (from.fraction > 0) store(track.pointAt(from.vertex, from.fraction), ordinates, 0, layout);
  if (to.fraction > 0) store(track.pointAt(to.vertex, to.fraction), ordinates, last - from.vertex, layout);
  return adoptOrdinates(ordinates, layout);
}

/** A spot that only rounding keeps from a vertex, moved on to that vertex. */
export function snapToVertex(track: Track, spot: Spot): Spot {
  const { vertex, fraction } = spot;
  if (fraction === 0) return spot;
  const { ordinates, stride } = track;
  const at = vertex * stride;
  const next = at + stride;
  const span = Math.abs(ordinates[next] - ordinates[at]) + Math.abs(ordinates[next + 1] - ordinates[at + 1]);
  const size = Math.abs(ordinates[at]) + Math.abs(ordinates[at + 1]) + span;
  if (span === 0 || Math.min(fraction, 1 - fraction) * span > (ROUNDING / 4) * size) return spot;
  return spotAt(fraction < 0.5 ? vertex : vertex + 1);
}

/** The path between two spots, reversed if `from` is the later. */
export function cut(track: Track, from: Spot, to: Spot): LineString | MultiLineString {
  const backwards = compareSpots(from, to) > 0;
  const low = snapToVertex(track, backwards ? to : from);
  const high = snapToVertex(track, backwards ? from : to);
  const { starts, layout, line } = track;
  const pieces: LineString[] = [];
  for (let part = track.partOf(low.vertex); starts[part] <= high.vertex; part++) {
    const start = starts[part] > low.vertex ? spotAt(starts[part]) : low;
    const end = starts[part + 1] <= high.vertex ? spotAt(starts[part + 1] - 1) : high;
    if (compareSpots(start, end) >= 0) continue;
    const sequence = sequenceBetween(track, start, end);
    pieces.push(new LineString(backwards ? sequence.reverse() : sequence, line.srid));
  }
  const kept = pieces.length > 1 ? pieces.filter(hasExtent) : pieces;
  if (kept.length > 1) return new MultiLineString(backwards ? kept.reverse() : kept, layout, line.srid);
  return kept[0] ?? standstill(track, low);
}

/** Z counts, because a vertical part has a length in space. */
function hasExtent({ sequence }: LineString): boolean {
  for (const vertex of sequence) if (!vertex.equals3D(sequence.get(0))) return true;
  return false;
}

/** The path between two clamped lengths. */
export function cutByLength(ruler: Ruler, from: number, to: number): LineString | MultiLineString {
  const { track, lengths, total } = ruler;
  const low = snapLength(ruler, Math.min(from, to));
  const high = snapLength(ruler, Math.max(from, to));
  if (low === high) return standstill(track, ruler.spotAt(low));
  // A cut at a gap or a repeated vertex takes the side that is towards the other cut; the line's own ends stay whole.
  let start = ruler.spotAt(low, false);
  let end = ruler.spotAt(high);
  if (start.fraction === 0) start = spotAt(lastAtMost(lengths, low));
  if (end.fraction === 0) end = spotAt(firstAtLeast(lengths, high));
  if (low === 0 && track.partOf(start.vertex) === 0) start = START;
  if (high === total && track.partOf(end.vertex) === track.partOf(track.end.vertex)) end = track.end;
  return from > to ? cut(track, end, start) : cut(track, start, end);
}

/** A length that only the rounding of a long sum keeps from a vertex, moved on to that vertex. */
export function snapLength(ruler: Ruler, length: number): number {
  const { vertex, fraction } = ruler.spotAt(length);
  const nearest = ruler.lengths[fraction < 0.5 ? vertex : vertex + 1];
  return Math.abs(nearest - length) <= ROUNDING * length * Math.sqrt(vertex + 1) ? nearest : length;
}

/** A line of two equal points. */
function standstill(track: Track, { vertex, fraction }: Spot): LineString {
  const point = track.pointAt(vertex, fraction);
  return new LineString(
    buildSequence(2, track.layout, () => point),
    track.line.srid,
  );
}
