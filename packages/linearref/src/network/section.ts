import {
  type Coordinate,
  type CoordinateSequence,
  coordinateSequence,
  type Layout,
  LineString,
} from "@planimeter/core";
import { convertSequence, firstAtLeast, lastAtMost } from "@planimeter/core/internal";
import { placeKey } from "../measures/joints.js";
import type { Metric } from "../metric.js";
import { sequenceBetween, snapToVertex } from "../route/cut.js";
import { offsetPointAt } from "../route/direction.js";
import { compareLocations, Track, type TrackLocation, trackLocation } from "../route/track.js";
import { endOf, type Piece } from "./pieces.js";
import type { RouteId } from "./values.js";

/** What the sections of one route share. */
export interface RouteFrame {
  readonly id: RouteId;
  readonly layout: Layout;
  readonly srid: number;
  readonly metric: Metric;
  /** Whether the measures are the M of the lines. */
  readonly usesM: boolean;
}

interface Joined {
  sequence: CoordinateSequence;
  measures: readonly number[];
  /** The first segment of each piece. */
  starts: number[];
}

/** A joint is one vertex, unless the pieces give it two heights or two values of M. */
function join(pieces: readonly Piece[], layout: Layout): Joined {
  if (pieces.length === 1) return { ...pieces[0], sequence: convertSequence(pieces[0].sequence, layout), starts: [0] };
  const vertices: Coordinate[] = [];
  const measures: number[] = [];
  const starts = pieces.map((piece, i) => {
    const isShared = i > 0 && placeKey(endOf(pieces[i - 1])) === placeKey(piece.sequence.get(0));
    const start = vertices.length - Number(isShared);
    for (let vertex = Number(isShared); vertex < piece.sequence.size; vertex++) {
      vertices.push(piece.sequence.get(vertex));
      // The two measures of a joint may differ by rounding.
      measures.push(Math.max(piece.measures[vertex], measures.at(-1) ?? -Infinity));
    }
    return start;
  });
  return { sequence: coordinateSequence(vertices, layout), measures, starts };
}

/** An unbroken part of a route, along which measures never fall. It may span several features. */
export class Section {
  readonly frame: RouteFrame;
  readonly line: LineString;
  readonly track: Track;
  readonly measures: readonly number[];
  readonly low: number;
  readonly high: number;
  readonly #pieceStarts: readonly number[];
  readonly #reversals: readonly boolean[];

  constructor(pieces: readonly Piece[], frame: RouteFrame) {
    const { sequence, measures, starts } = join(pieces, frame.layout);
    this.frame = frame;
    this.line = new LineString(sequence, frame.srid);
    this.track = new Track(this.line, frame.metric);
    this.measures = measures;
    this.low = measures[0];
    this.high = measures[measures.length - 1];
    this.#pieceStarts = starts;
    this.#reversals = pieces.map(({ isReversed }) => isReversed);
  }

  /** Whether a segment's feature is drawn against the measures. */
  isReversedAt(segment: number): boolean {
    return this.#reversals[lastAtMost(this.#pieceStarts, segment)];
  }

  /** The nearest measure that the section has. */
  clamp(measure: number): number {
    return Math.min(Math.max(measure, this.low), this.high);
  }

  /** The first location with a measure that the section has. */
  locationAt(measure: number): TrackLocation {
    const { measures } = this;
    const next = firstAtLeast(measures, measure);
    if (measures[next] === measure) return trackLocation(next);
    return trackLocation(next - 1, (measure - measures[next - 1]) / (measures[next] - measures[next - 1]));
  }

  /** Whether the line goes on from a vertex to another place before its measure changes. */
  stallsAt(vertex: number): boolean {
    const { measures, track } = this;
    for (let next = vertex + 1; measures[next] === measures[vertex]; next++)
      if (!track.vertex(next).equals2D(track.vertex(vertex))) return true;
    return false;
  }

  /** The point at the location of a measure, moved to the left. */
  pointAt(location: TrackLocation, measure: number, offset: number): Coordinate {
    const point = offsetPointAt(this.track, location, offset);
    if (this.frame.usesM) point.m = measure;
    return point;
  }

  /** The vertices between two of its measures. A stall belongs to what follows it, so adjoining cuts share no length. */
  verticesBetween(low: number, high: number): Coordinate[] {
    const { track } = this;
    const from = snapToVertex(track, this.locationAt(low));
    const to = high === this.high ? track.end : snapToVertex(track, this.locationAt(high));
    const inner = compareLocations(from, to) < 0 ? [...sequenceBetween(track, from, to)].slice(1, -1) : [];
    return [this.pointAt(from, low, 0), ...inner, this.pointAt(to, high, 0)];
  }
}
