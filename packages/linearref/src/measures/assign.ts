// Giving a line its measures.
import {
  type Coordinate,
  type CoordinateLike,
  type CoordinateSequence,
  coordinateSequence,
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
import { Route } from "../route/route.js";
import { compareSpots, type Spot } from "../route/track.js";

/** The type of line that a function gives back: the one that it was given. */
export type SameLineal<T extends Geometry> = Extract<T, Lineal>;

interface Control {
  spot: Spot;
  part: number;
  length: number;
  measure: number;
}

/** The line in a layout with M, each vertex replaced by what `verticesFor` gives for its number. */
function remeasured({ track: { line } }: Route, verticesFor: (vertex: number) => Coordinate[]): Lineal {
  const layout = layoutWith(line.hasZ, true);
  let next = 0;
  const change = ({ size }: CoordinateSequence): CoordinateSequence =>
    coordinateSequence(Array.from({ length: size }, () => verticesFor(next++)).flat(), layout);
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
  const [firstRate, lastRate] = [outerRate(controls), outerRate([...controls].reverse())];
  const measureAt = (vertex: number, before: Control | undefined, after: Control | undefined): number => {
    const length = ruler.lengths[vertex];
    if (after?.length === length && after.part === track.partOf(vertex)) return after.measure;
    if (!before || !after) {
      const nearest = (before ?? after) as Control;
      return nearest.measure + (length - nearest.length) * (before ? lastRate : firstRate);
    }
    if (length === before.length) return before.measure;
    return lerp(before.measure, after.measure, (length - before.length) / (after.length - before.length));
  };
  let next = 0;
  return remeasured(route, (vertex) => {
    const vertices = [withMeasure(track.vertex(vertex), measureAt(vertex, controls[next - 1], controls[next]))];
    for (; controls[next]?.spot.vertex <= vertex; next++) {
      const { spot, measure } = controls[next];
      if (spot.fraction > 0) vertices.push(withMeasure(track.pointAt(spot.vertex, spot.fraction), measure));
    }
    return vertices;
  }) as SameLineal<T>;
}

/** The change in M per unit of length between the first two controls that are apart. */
function outerRate(controls: readonly Control[]): number {
  const i = controls.findIndex(({ length }) => length !== controls[0].length);
  return i < 0 ? 1 : (controls[i].measure - controls[i - 1].measure) / (controls[i].length - controls[i - 1].length);
}

/** The two sides of a gap have one length but are two places, so that M may jump there. */
function placeKey(part: number, length: number): string {
  return `${part} ${length}`;
}

/** In order along the line, one at each place. */
function placeControls(route: Route, positions: readonly CoordinateLike[]): Control[] {
  if (positions.length === 0) throw badArgument("controlPoints", "at least one point", positions);
  const placed = new Map<string, Control>();
  for (let i = 0; i < positions.length; i++) {
    try {
      const control = placeControl(route, positions[i], placed);
      placed.set(placeKey(control.part, control.length), control);
    } catch (error) {
      throw located(error, `control point ${i}`);
    }
  }
  return [...placed.values()].sort((a, b) => compareSpots(a.spot, b.spot));
}

/** A place that already has another measure is taken to mean the line's next pass through it, as at a loop's end. */
function placeControl(
  { track, ruler, projector }: Route,
  position: CoordinateLike,
  placed: Map<string, Control>,
): Control {
  const point = toCoordinate(position, true);
  const measure = checkFinite(point.m, "its measure");
  let spot = snapToVertex(track, projector.nearest(isGeometry(position) ? position : point));
  const reach = projector.distance + 1e-12 * ruler.total;
  for (;;) {
    const length = ruler.lengthAt(spot);
    const part = track.partOf(spot.vertex);
    const taken = placed.get(placeKey(part, length))?.measure ?? measure;
    if (taken === measure) return { spot, part, length, measure };
    const beyond = ruler.spotAt(ruler.clamp(length + 1e-6 * ruler.total));
    const found = projector.nearest(point, beyond);
    spot = snapToVertex(track, found);
    // From far away, the spot where the search began is as near as the taken one, but it is not another pass.
    if (projector.distance > reach || compareSpots(found, beyond) === 0 || ruler.lengthAt(spot) <= length) {
      throw new GeometryError("INVALID_ARGUMENT", `its measure is ${measure}, but that place already has ${taken}`);
    }
  }
}
