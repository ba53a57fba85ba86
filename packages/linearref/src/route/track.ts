import type { Coordinate, Geometry, Layout } from "@planimeter/core";
import {
  coordinateAt,
  interpolate,
  lastAtMost,
  type Ordinates,
  ordinatesOf,
  strideOf,
} from "@planimeter/core/internal";
import { type Lineal, type Metric, planar, type SegmentSearch } from "../metric.js";
import { checkLineal, emptyLineError } from "./parts.js";

/** A point of a track: a fraction, below 1, of the segment that starts at `vertex`. A part's end has fraction 0. */
export interface Spot {
  readonly vertex: number;
  readonly fraction: number;
}

/** Lengths that differ by less than this share of the numbers they came from count as the same. */
export const ROUNDING: number = 8 * Number.EPSILON;

export const START: Spot = { vertex: 0, fraction: 0 };

export function spotAt(segment: number, fraction = 0): Spot {
  return fraction < 1 ? { vertex: segment, fraction } : { vertex: segment + 1, fraction: 0 };
}

export function compareSpots(a: Spot, b: Spot): number {
  return a.vertex - b.vertex || a.fraction - b.fraction;
}

/** Tracks are kept with their lines, so that a one-call function does not copy and index a long line on each call. */
const tracks = /* @__PURE__ */ new WeakMap<Geometry, Track>();

export function keptTrack(line: Geometry, metric: Metric): Track {
  const kept = tracks.get(line);
  if (kept?.metric === metric) return kept;
  const track = new Track(line, metric);
  if (track.size > 64) tracks.set(line, track);
  return track;
}

/** The vertices of a line's non-empty parts in one run, numbered as core's segment index numbers them. */
export class Track {
  declare readonly line: Lineal;
  declare readonly metric: Metric;
  declare readonly layout: Layout;
  declare readonly stride: number;
  declare readonly ordinates: Ordinates;
  /** The first vertex of each part, and then the number of vertices. */
  declare readonly starts: readonly number[];
  #search: SegmentSearch | undefined;

  constructor(geometry: Geometry, metric: Metric) {
    const line = checkLineal(geometry);
    metric.check?.(line);
    this.line = line;
    this.metric = metric;
    this.layout = line.layout;
    this.stride = strideOf(this.layout);
    if (line.type !== "MultiLineString") {
      this.ordinates = ordinatesOf(line.sequence);
      this.starts = line.isEmpty ? [0] : [0, line.numPoints];
      return;
    }
    const starts = [0];
    this.starts = starts;
    this.ordinates = new Float64Array(line.numPoints * this.stride);
    for (const { sequence } of line) {
      this.ordinates.set(ordinatesOf(sequence), this.size * this.stride);
      if (sequence.size > 0) starts.push(this.size + sequence.size);
    }
  }

  get size(): number {
    return this.starts[this.starts.length - 1];
  }

  get end(): Spot {
    return spotAt(Math.max(0, this.size - 1));
  }

  /** The metric's index, if it has one, built on first use. */
  get search(): SegmentSearch | undefined {
    this.#search ??= this.metric.index?.(this.line);
    return this.#search;
  }

  partOf(vertex: number): number {
    return lastAtMost(this.starts, vertex, 0, this.starts.length - 2);
  }

  endsPart(vertex: number): boolean {
    return this.starts[this.partOf(vertex) + 1] === vertex + 1;
  }

  vertex(index: number): Coordinate {
    return coordinateAt(this.ordinates, index * this.stride, this.layout);
  }

  /** The point at a fraction of a segment, with Z and M interpolated. */
  pointAt(vertex: number, fraction: number): Coordinate {
    if (this.size === 0) throw emptyLineError();
    const start = this.vertex(vertex);
    if (fraction === 0) return start;
    const end = this.vertex(vertex + 1);
    const point = interpolate(start, end, fraction);
    return this.metric === planar || fraction === 1
      ? point
      : moved(point, this.metric.interpolate(start, end, fraction));
  }
}

const components = /* @__PURE__ */ new WeakMap<Track, readonly number[]>();

/** The member of the line that each part is. They differ where a member is empty. */
export function componentsOf(track: Track): readonly number[] {
  const { line } = track;
  if (line.type !== "MultiLineString") return [0];
  let found = components.get(track);
  if (!found) {
    found = line.geometries.flatMap((member, i) => (member.isEmpty ? [] : [i]));
    components.set(track, found);
  }
  return found;
}

/** The point, with its Z and M, at another X and Y. */
export function moved(point: Coordinate, { x, y }: Coordinate): Coordinate {
  point.x = x;
  point.y = y;
  return point;
}
