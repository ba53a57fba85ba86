// Giving a line its measures.
import {
  type Coordinate,
  type CoordinateLike,
  CoordinateSequence,
  type Geometry,
  GeometryError,
  isGeometry,
} from "@planimeter/core";
import {
  badArgument,
  checkFinite,
  checkList,
  layoutWith,
  lerp,
  located,
  REBUILD,
  toCoordinate,
} from "@planimeter/core/internal";
import type { Lineal, MetricOptions } from "../metric.js";
import { snapToVertex } from "../route/cut.js";
import { lastAtMost } from "../route/parts.js";
import { Route } from "../route/route.js";
import type { Spot } from "../route/track.js";

/** The type of line that a function gives back: the one that it was given. */
export type SameLineal<T extends Geometry> = Extract<T, Lineal>;

interface Control {
  spot: Spot;
  length: number;
  measure: number;
}

/** The line in a layout with M, each vertex replaced by what `verticesFor` gives for its number. */
function remeasured({ track: { line } }: Route, verticesFor: (vertex: number) => Coordinate[]): Lineal {
  const layout = layoutWith(line.hasZ, true);
  let next = 0;
  const change = ({ size }: CoordinateSequence): CoordinateSequence =>
    CoordinateSequence.from(Array.from({ length: size }, () => verticesFor(next++)).flat(), layout);
  return line[REBUILD](change, layout, line.srid);
}

function withMeasure(point: Coordinate, measure: number): Coordinate {
  point.m = measure;
  return point;
}

/**
 * The line with M running from `start` to `end` in proportion to length, or evenly by vertex if it has no length.
 *
 * @example
 * ```ts
 * String(addMeasure(lineString([[0, 0], [1, 0], [4, 0]]), 0, 100)); // => "LINESTRING M (0 0 0, 1 0 25, 4 0 100)"
 * ```
 */
export function addMeasure<T extends Geometry>(
  line: T,
  start: number,
  end: number,
  options?: MetricOptions,
): SameLineal<T> {
  const route = new Route(line, options);
  const { track, ruler } = route;
  checkFinite(start, "start");
  checkFinite(end, "end");
  const share = (vertex: number): number =>
    ruler.total > 0 ? ruler.lengths[vertex] / ruler.total : vertex / (track.size - 1);
  return remeasured(route, (vertex) => [
    withMeasure(track.vertex(vertex), lerp(start, end, share(vertex))),
  ]) as SameLineal<T>;
}

/**
 * The line with M fitted to control points whose measures are known. Each is projected on to the line and becomes a
 * vertex. M is linear in length between them, and keeps its nearest rate beyond them; with one, that rate is 1.
 * Give them as Points or Coordinates with M, or as `[x, y, m]`.
 *
 * @example
 * ```ts
 * const fitted = calibrate(lineString([[0, 0], [10, 0]]), [[2, 1, 100], [6, -1, 120]]);
 * String(fitted); // => "LINESTRING M (0 0 90, 2 0 100, 6 0 120, 10 0 140)"
 * ```
 */
export function calibrate<T extends Geometry>(
  line: T,
  controlPoints: Iterable<CoordinateLike>,
  options?: MetricOptions,
): SameLineal<T> {
  const route = new Route(line, options);
  const { track, ruler } = route;
  const controls = placeControls(route, checkList(controlPoints, "controlPoints"));
  const lengths = controls.map(({ length }) => length);
  const measureAt = (length: number): number => {
    if (controls.length === 1) return controls[0].measure + (length - lengths[0]);
    const i = lastAtMost(lengths, length, 0, controls.length - 2);
    return lerp(controls[i].measure, controls[i + 1].measure, (length - lengths[i]) / (lengths[i + 1] - lengths[i]));
  };
  let next = 0;
  return remeasured(route, (vertex) => {
    const vertices = [withMeasure(track.vertex(vertex), measureAt(ruler.lengths[vertex]))];
    for (; controls[next]?.spot.vertex <= vertex; next++) {
      const { spot, measure } = controls[next];
      if (spot.fraction > 0) vertices.push(withMeasure(track.pointAt(spot.vertex, spot.fraction), measure));
    }
    return vertices;
  }) as SameLineal<T>;
}

/** In order along the line, one at each length. */
function placeControls(route: Route, positions: readonly CoordinateLike[]): Control[] {
  if (positions.length === 0) throw badArgument("controlPoints", "at least one point", positions);
  const placed = new Map<number, Control>();
  for (let i = 0; i < positions.length; i++) {
    try {
      const control = placeControl(route, positions[i], placed);
      placed.set(control.length, control);
    } catch (error) {
      throw located(error, `control point ${i}`);
    }
  }
  return [...placed.values()].sort((a, b) => a.length - b.length);
}

/** A place that already has another measure is taken to mean the line's next pass through it, as at a loop's end. */
function placeControl(
  { track, ruler, projector }: Route,
  position: CoordinateLike,
  placed: Map<number, Control>,
): Control {
  const point = toCoordinate(position, true);
  const measure = checkFinite(point.m, "its measure");
  let spot = snapToVertex(track, projector.nearest(isGeometry(position) ? position : point));
  const reach = projector.distance + 1e-12 * ruler.total;
  for (;;) {
    const length = ruler.lengthAt(spot);
    const taken = placed.get(length)?.measure ?? measure;
    if (taken === measure) return { spot, length, measure };
    spot = snapToVertex(track, projector.nearest(point, ruler.spotAt(ruler.clamp(length + 1e-6 * ruler.total))));
    if (projector.distance > reach || ruler.lengthAt(spot) <= length) {
      throw new GeometryError("INVALID_ARGUMENT", `its measure is ${measure}, but that place already has ${taken}`);
    }
  }
}
