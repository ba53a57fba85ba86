// The measures that lie inside an area.
import {
  type Coordinate,
  type Geometry,
  GeometryError,
  isWithinDistance,
  LineString,
  MultiLineString,
  type Polygon,
} from "@planimeter/core";
import {
  checkComputable,
  forEachRunIn,
  indexOf,
  pointAt,
  ringsOf,
  singlePartsOf,
  vertexOf,
} from "@planimeter/core/internal";
import { type Metric, planar, planar3D } from "../metric.js";
import { crossingFraction, type Segment, sideOfSegment } from "./crossing.js";
import { type NearbySearch, nearbySearch } from "./nearby.js";
import type { RouteFrame } from "./section.js";
import type { SectionIndex } from "./section-index.js";
import type { RouteStretch } from "./types.js";
import { addTo, isSameMeasure } from "./values.js";

/** An edge that meets a segment is within half its length of its middle. A little more allows for rounding. */
const HALF_WITH_MARGIN = 0.501;

type Range = [from: number, to: number];

/** Polygons, and the means to find which parts of a segment are in them. */
class Area {
  readonly #geometry: Geometry;
  readonly #metric: Metric;
  readonly #rings: MultiLineString;
  readonly #search: NearbySearch;

  constructor(geometry: Geometry, polygons: readonly Polygon[], metric: Metric) {
    this.#geometry = geometry;
    this.#metric = metric;
    this.#rings = new MultiLineString(
      polygons.flatMap((polygon) => ringsOf(polygon).map((ring) => new LineString(ring))),
    );
    this.#search = nearbySearch(this.#rings, metric);
  }

  /** The ranges of fractions of a segment that are inside or on the boundary. */
  rangesOf(segment: Segment): Range[] {
    const [a, b] = segment;
    if (a.equals2D(b)) return this.#holds(a) ? [[0, 1]] : [];
    const metric = this.#metric;
    const cuts = [0, 1];
    // A point that is computed on a slanting edge is seldom exactly on it, so these are not left to `#holds`.
    const alongEdges: Range[] = [];
    for (const edge of this.#edgesNear(segment)) {
      if (edge.every((end) => sideOfSegment(metric, segment, end) === 0)) {
        const [start, end] = edge.map((point) => metric.project(a, b, point));
        alongEdges.push([Math.min(start, end), Math.max(start, end)]);
        cuts.push(start, end);
      } else cuts.push(crossingFraction(metric, segment, edge) ?? 0);
    }
    const sorted = [...new Set(cuts)].sort((x, y) => x - y);
    const isInside = ([from, to]: Range): boolean =>
      alongEdges.some(([start, end]) => start <= from && to <= end) ||
      this.#holds(metric.interpolate(a, b, (from + to) / 2));
    return sorted
      .slice(1)
      .map((to, i): Range => [sorted[i], to])
      .filter(isInside);
  }

  #holds(point: Coordinate): boolean {
    return isWithinDistance(this.#geometry, pointAt(point, "XY", 0), 0, { metric: this.#metric });
  }

  #edgesNear([a, b]: Segment): Segment[] {
    const index = indexOf(this.#rings);
    const reach = HALF_WITH_MARGIN * this.#metric.length(a, b);
    const edges: Segment[] = [];
    this.#search(this.#metric.interpolate(a, b, 0.5), reach, (edge) => {
      edges.push([vertexOf(index, edge), vertexOf(index, edge + 1)]);
      return reach;
    });
    return edges.filter(([start, end]) => !start.equals2D(end));
  }
}

/** At least the segments that meet the polygons, in order. */
function segmentsNear(index: SectionIndex, polygons: readonly Polygon[], metric: Metric): number[] {
  const found = new Set<number>();
  for (const { envelope, shell } of polygons) {
    if (metric === planar) {
      forEachRunIn(index.tree, [envelope.minX, envelope.minY, envelope.maxX, envelope.maxY], (from, to) => {
        for (let segment = from; segment < to; segment++) found.add(segment);
      });
      continue;
    }
    // On the Earth, a circle that holds a shell holds its area only up to a hemisphere. Twice that radius reaches everywhere.
    const [first, ...others] = shell.toCoordinates();
    const reach = 2 * others.reduce((most, vertex) => Math.max(most, metric.length(first, vertex)), 0);
    index.search(first, reach, (segment) => {
      found.add(segment);
      return reach;
    });
  }
  return [...found].sort((a, b) => a - b);
}

function polygonsOf(area: Geometry): Polygon[] {
  const parts = singlePartsOf(checkComputable(area, "the area")).filter(({ isEmpty }) => !isEmpty);
  const stray = parts.find(({ type }) => type !== "Polygon");
  if (stray) throw new GeometryError("WRONG_TYPE", `expected a Polygon or MultiPolygon, found a ${stray.type}`);
  return parts as Polygon[];
}

function united(route: RouteFrame, ranges: Range[]): RouteStretch[] {
  const stretches: RouteStretch[] = [];
  for (const [from, to] of ranges.sort((a, b) => a[0] - b[0])) {
    const last = stretches.at(-1);
    if (last && (from <= last.to || isSameMeasure(from, last.to))) last.to = Math.max(last.to, to);
    else stretches.push({ route: route.id, from, to });
  }
  return stretches.filter(({ from, to }) => !isSameMeasure(from, to));
}

export function stretchesInside(index: SectionIndex, geometry: Geometry): RouteStretch[] {
  // An area has no top or bottom.
  const metric = index.metric === planar3D ? planar : index.metric;
  const polygons = polygonsOf(geometry);
  metric.check?.(geometry);
  const area = new Area(geometry, polygons, metric);
  const rangesByRoute = new Map<RouteFrame, Range[]>();
  for (const segment of segmentsNear(index, polygons, metric)) {
    for (const [from, to] of area.rangesOf([index.track.vertex(segment), index.track.vertex(segment + 1)]))
      addTo(rangesByRoute, index.sectionOf(segment).frame, [
        index.measureAt(segment, from),
        index.measureAt(segment, to),
      ]);
  }
  return [...rangesByRoute].flatMap(([route, ranges]) => united(route, ranges));
}
