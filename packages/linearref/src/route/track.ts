import { Coordinate, type Geometry, GeometryError, type Layout } from "@planimeter/core";
import {
  checkFinite,
  coordinateAt,
  hasM,
  hasZ,
  lerp,
  type Ordinates,
  ordinatesOf,
  strideOf,
} from "@planimeter/core/internal";
import { type Lineal, type Metric, planar, type SegmentSearch } from "../metric.js";
import { checkLineal, emptyLineError, lastAtMost } from "./parts.js";

/** A point of a track: a fraction, below 1, of the segment that starts at `vertex`. A part's end has fraction 0. */
export interface Spot {
  readonly vertex: number;
  readonly fraction: number;
}

export const START: Spot = { vertex: 0, fraction: 0 };
const ONLY_COMPONENT: readonly number[] = [0];

export function spotAt(segment: number, fraction: number): Spot {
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
  readonly line: Lineal;
  readonly metric: Metric;
  readonly layout: Layout;
  readonly stride: number;
  readonly ordinates: Ordinates;
  /** The first vertex of each part, and then the number of vertices. */
  readonly starts: readonly number[];
  /** The member of the line that each part is. */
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
      this.starts = this.ordinates.length === 0 ? [0] : [0, this.ordinates.length / this.stride];
      this.components = ONLY_COMPONENT;
      return;
    }
    const starts = [0];
    const ordinates = new Float64Array(line.numPoints * this.stride);
    this.components = line.geometries.flatMap(({ sequence }, component) => {
      if (sequence.size === 0) return [];
      ordinates.set(ordinatesOf(sequence), starts[starts.length - 1] * this.stride);
      starts.push(starts[starts.length - 1] + sequence.size);
      return [component];
    });
    this.ordinates = ordinates;
    this.starts = starts;
  }

  get size(): number {
    return this.starts[this.starts.length - 1];
  }

  get partCount(): number {
    return this.starts.length - 1;
  }

  get end(): Spot {
    return { vertex: Math.max(0, this.size - 1), fraction: 0 };
  }

  /** The metric's index, built on first use. */
  get search(): SegmentSearch {
    this.#search ??=
      this.metric.index?.(this.line) ??
      ((_, first, visit) => {
        for (let segment = first; segment < this.size; segment++) if (!this.endsPart(segment)) visit(segment);
      });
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
    const { ordinates, stride, layout } = this;
    if (ordinates.length === 0) throw emptyLineError();
    const from = vertex * stride;
    const to = fraction === 0 ? from : from + stride;
    const point = new Coordinate(
      lerp(ordinates[from], ordinates[to], fraction),
      lerp(ordinates[from + 1], ordinates[to + 1], fraction),
      hasZ(layout) ? lerp(ordinates[from + 2], ordinates[to + 2], fraction) : Number.NaN,
      hasM(layout) ? lerp(ordinates[from + stride - 1], ordinates[to + stride - 1], fraction) : Number.NaN,
    );
    if (this.metric === planar || fraction === 0 || fraction === 1) return point;
    return moved(point, this.metric.interpolate(this.vertex(vertex), this.vertex(vertex + 1), fraction));
  }

  /** The point `distance` to the left of a spot. At a vertex, the direction is that of the segment that leaves it. */
  offsetPointAt({ vertex, fraction }: Spot, distance: number): Coordinate {
    const point = this.pointAt(vertex, fraction);
    if (checkFinite(distance, "offset") === 0) return point;
    const segment = this.segmentAfter(vertex) ?? this.segmentBefore(vertex);
    if (segment === undefined)
      throw new GeometryError("ZERO_LENGTH", `the line has no direction at ${point} to offset from`);
    const along = segment === vertex ? fraction : segment > vertex ? 0 : 1;
    return moved(point, this.metric.offset(this.vertex(segment), this.vertex(segment + 1), along, distance));
  }

  /** The first segment of the part, from `vertex` on, that has a direction. */
  segmentAfter(vertex: number): number | undefined {
    const last = this.starts[this.partOf(vertex) + 1] - 1;
    for (let segment = vertex; segment < last; segment++) if (this.#hasDirection(segment)) return segment;
    return undefined;
  }

  /** The last segment of the part, before `vertex`, that has a direction. */
  segmentBefore(vertex: number): number | undefined {
    const first = this.starts[this.partOf(vertex)];
    for (let segment = vertex - 1; segment >= first; segment--) if (this.#hasDirection(segment)) return segment;
    return undefined;
  }

  #hasDirection(segment: number): boolean {
    const { ordinates, stride } = this;
    const at = segment * stride;
    return ordinates[at] !== ordinates[at + stride] || ordinates[at + 1] !== ordinates[at + stride + 1];
  }
}

function moved(point: Coordinate, { x, y }: Coordinate): Coordinate {
  point.x = x;
  point.y = y;
  return point;
}
