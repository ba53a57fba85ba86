// Finding points by their measures, and measures by their points.

import {
  type Coordinate,
  type CoordinateLike,
  type Geometry,
  GeometryCollection,
  GeometryError,
  LineString,
  MultiLineString,
  MultiPoint,
  type Point,
} from "@planimeter/core";
import {
  adoptOrdinates,
  checkComputable,
  checkFinite,
  checkNumber,
  ordinatesOf,
  pointAt,
  singlePartsOf,
} from "@planimeter/core/internal";
import { type MetricOptions, metricOf } from "../metric.js";
import { sequenceBetween } from "../route/cut.js";
import { offsetPointAt } from "../route/direction.js";
import { Projector } from "../route/projector.js";
import { compareLocations, keptTrack, Track, type TrackLocation, trackLocation } from "../route/track.js";
import { isNewPlace, placeKey, withoutStrays } from "./joints.js";

/** A stretch of one line over which M stays in a range, and the measures at its ends. It may be a single location. */
interface Stretch {
  from: TrackLocation;
  to: TrackLocation;
  fromMeasure: number;
  toMeasure: number;
}

function checkMeasured(geometry: Geometry): Geometry {
  if (checkComputable(geometry).hasM) return geometry;
  throw new GeometryError("NO_MEASURES", `the geometry is ${geometry.layout} and has no measures: see addMeasure`);
}

/** The points whose measures are in range, and a track for each line. */
function candidates(
  geometry: Geometry,
  low: number,
  high: number,
  options: MetricOptions | undefined,
): (Point | Track)[] {
  const metric = metricOf(options);
  return singlePartsOf(checkMeasured(geometry)).flatMap((part): (Point | Track)[] => {
    if (part.type !== "Point") return [new Track(part, metric)];
    return part.m >= low && part.m <= high ? [part] : [];
  });
}

/** A segment with a missing measure at either end is in no range. */
export function stretches(
  { ordinates, stride, size }: Pick<Track, "ordinates" | "stride" | "size">,
  low: number,
  high: number,
): Stretch[] {
  const found: Stretch[] = [];
  const add = (stretch: Stretch): void => {
    const last = found[found.length - 1];
    if (last && compareLocations(last.to, stretch.from) === 0)
      Object.assign(last, { to: stretch.to, toMeasure: stretch.toMeasure });
    else found.push(stretch);
  };
  for (let vertex = 0; vertex < size; vertex++) {
    const start = ordinates[(vertex + 1) * stride - 1];
    const end = vertex + 1 < size ? ordinates[(vertex + 2) * stride - 1] : Number.NaN;
    if (!Number.isFinite(end - start)) {
      if (start >= low && start <= high)
        add({ from: trackLocation(vertex, 0), to: trackLocation(vertex, 0), fromMeasure: start, toMeasure: start });
    } else if (Math.max(start, end) >= low && Math.min(start, end) <= high) {
      const [fromMeasure, toMeasure] = [start, end].map((measure) => Math.min(Math.max(measure, low), high));
      // Adding 0 turns -0 into 0.
      const from = trackLocation(vertex, start === end ? 0 : (fromMeasure - start) / (end - start) + 0);
      const to = trackLocation(vertex, start === end ? 1 : (toMeasure - start) / (end - start) + 0);
      add({ from, to, fromMeasure, toMeasure });
    }
  }
  return found;
}

function measuredPoint({ layout, line }: Track, point: Coordinate, measure: number): Point {
  point.m = measure;
  return pointAt(point, layout, line.srid);
}

/**
 * The points at which M equals `measure`, moved `offset` to the left of their line. Where M stalls at that value,
 * each vertex of the stall is one, and a joint of several lines is one. Takes points, lines and collections of them.
 *
 * @example
 * ```ts
 * const line = lineString([[0, 0, 100], [4, 0, 120]], { layout: "XYM" });
 * String(locateAlong(line, 115)); // => "MULTIPOINT M ((3 0 115))"
 * ```
 */
export function locateAlong(geometry: Geometry, measure: number, offset = 0, options?: MetricOptions): MultiPoint {
  checkNumber(measure, "measure");
  checkFinite(offset, "offset");
  const [joints, results] = [new Set<string>(), new Set<string>()];
  const points = candidates(geometry, measure, measure, options).flatMap((track) => {
    if (!(track instanceof Track)) return [track];
    return stretches(track, measure, measure).flatMap(({ from, to }) => {
      const locations = [from];
      for (let vertex = from.vertex + 1; vertex <= to.vertex; vertex++) {
        if (!track.vertex(vertex).equals3D(track.vertex(vertex - 1))) locations.push(trackLocation(vertex, 0));
      }
      return locations
        .filter(({ vertex, fraction }) => {
          // Parts that meet at an angle would each move their joint another way.
          if (fraction > 0) return true;
          const place = track.vertex(vertex);
          const isEnd = place.equals3D(track.vertex(0)) || place.equals3D(track.vertex(track.size - 1));
          return !isEnd || isNewPlace(joints, placeKey(place));
        })
        .map((location) => measuredPoint(track, offsetPointAt(track, location, offset), measure))
        .filter((point) => isNewPlace(results, placeKey(point)));
    });
  });
  return new MultiPoint(points, geometry.layout, geometry.srid);
}

/**
 * The stretches over which M is between two measures, given in either order, in the direction of their lines.
 * Where a line only touches the range there is a lone point, and the result is then a GeometryCollection.
 * A Point or MultiPoint gives a MultiPoint.
 *
 * @example
 * ```ts
 * const road = readWKT("LINESTRING M (0 0 100, 10 0 200)");
 * String(locateBetween(road, 120, 150)); // => "MULTILINESTRING M ((2 0 120, 5 0 150))"
 * ```
 */
export function locateBetween(
  geometry: Geometry,
  from: number,
  to: number,
  options?: MetricOptions,
): MultiLineString | MultiPoint | GeometryCollection {
  const low = Math.min(checkNumber(from, "from"), checkNumber(to, "to"));
  const high = Math.max(from, to);
  const parts = candidates(geometry, low, high, options);
  const found = parts.flatMap((track) =>
    track instanceof Track ? stretches(track, low, high).map((stretch) => pieceOf(track, stretch)) : [track],
  );
  const pieces = withoutStrays(found, new Set(parts));
  const { type, layout, srid } = geometry;
  if (type === "Point" || type === "MultiPoint") return new MultiPoint(pieces as Point[], layout, srid);
  if (pieces.some((piece) => piece.type === "Point")) return new GeometryCollection(pieces, layout, srid);
  return new MultiLineString(pieces as LineString[], layout, srid);
}

function pieceOf(track: Track, { from, to, fromMeasure, toMeasure }: Stretch): Point | LineString {
  if (compareLocations(from, to) === 0)
    return measuredPoint(track, track.pointAt(from.vertex, from.fraction), fromMeasure);
  // Interpolating would give the measures at the cuts only to within rounding.
  const ordinates = ordinatesOf(sequenceBetween(track, from, to)).slice();
  ordinates[track.stride - 1] = fromMeasure;
  ordinates[ordinates.length - 1] = toMeasure;
  return new LineString(adoptOrdinates(ordinates, track.layout), track.line.srid);
}

/**
 * The measure at the nearest point of a line; undefined if a measure is missing there.
 *
 * @example
 * ```ts
 * measureAt(readWKT("LINESTRING M (0 0 100, 10 0 200)"), [4, 3]); // => 140
 * ```
 */
export function measureAt(line: Geometry, point: CoordinateLike, options?: MetricOptions): number | undefined {
  const track = keptTrack(line, metricOf(options));
  checkMeasured(line);
  const { vertex, fraction } = new Projector(track).nearest(point);
  const { m } = track.pointAt(vertex, fraction);
  return Number.isNaN(m) ? undefined : m;
}
