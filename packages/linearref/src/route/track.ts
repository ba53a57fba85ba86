import type { Coordinate, Geometry, Layout } from "@planimeter/core";
import {
  coordinateAt,
  interpolate,
  lastAtMost,
  type Ordinates,
  ordinatesOf,
  PARTS,
  strideOf,
} from "@planimeter/core/internal";
import { type Lineal, type Metric, planar, type SegmentSearch } from "../metric.js";
import { checkLineal, emptyLineError } from "./parts.js";

/**
 * A fraction, below 1, of the segment that starts at `vertex`. A part's end has fraction 0. It is a LinearLocation
 * whose vertices are counted on through the parts.
 */
export interface TrackLocation {
  readonly vertex: number;
  readonly fraction: number;
}

/** Lengths that differ by less than this share of the numbers they came from count as the same. */
export const ROUNDING: number = 8 * Number.EPSILON;

export const START: TrackLocation = { vertex: 0, fraction: 0 };

/** A line with no more vertices than this is not worth an entry in `tracks`. */
const LONGEST_NOT_KEPT = 64;

/**
 * Tracks are kept with their lines, so that a one-call function does not copy and index a long line on each call.
 * An entry is whole before it is added and holds no query's state, so a callback may use or replace it.
 */
const tracks = /* @__PURE__ */ new WeakMap<Geometry, Track>();

export function trackLocation(segment: number, fraction = 0): TrackLocation {
  return fraction < 1 ? { vertex: segment, fraction } : { vertex: segment + 1, fraction: 0 };
}

export function compareLocations(a: TrackLocation, b: TrackLocation): number {
  return a.vertex - b.vertex || a.fraction - b.fraction;
}

export function keptTrack(line: Geometry, metric: Metric): Track {
  const kept = tracks.get(line);
  if (kept?.metric === metric) return kept;
  const track = new Track(line, metric);
  if (track.size > LONGEST_NOT_KEPT) tracks.set(line, track);
  return track;
}

/** The vertices of a line's non-empty parts in one run, numbered as core's segment index numbers them. */
export class Track {
  readonly line: Lineal;
  readonly metric: Metric;
  readonly layout: Layout;
  readonly stride: number;
  readonly ordinates: Ordinates;
  /** The first vertex of each part, and then the number of vertices. */
  readonly starts: readonly number[];
  /** The member of the line that each part is. They differ where a member is empty. */
  readonly components: readonly number[];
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
      this.components = [0];
      return;
    }
    const ordinates = new Float64Array(line.numPoints * this.stride);
    const starts = [0];
    const components: number[] = [];
    let size = 0;
    const members = line[PARTS];
    for (let component = 0; component < members.length; component++) {
      const { sequence } = members[component];
      if (sequence.size === 0) continue;
      ordinates.set(ordinatesOf(sequence), size * this.stride);
      size += sequence.size;
      starts.push(size);
      components.push(component);
    }
    this.ordinates = ordinates;
    this.starts = starts;
    this.components = components;
  }

  get size(): number {
    return this.starts[this.starts.length - 1];
  }

  get end(): TrackLocation {
    return trackLocation(Math.max(0, this.size - 1));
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
    if (this.metric === planar || fraction === 1) return point;
    return moved(point, this.metric.interpolate(start, end, fraction));
  }
}

/** The point, with its Z and M, at another X and Y. */
export function moved(point: Coordinate, { x, y }: Coordinate): Coordinate {
  point.x = x;
  point.y = y;
  return point;
}
