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
import { NEXT_PASS_STEP } from "../route/projector.js";
import { Route } from "../route/route.js";
import { compareLocations, type TrackLocation } from "../route/track.js";

/** Another pass is as near as the first if only rounding, up to this share of the line's length, makes it further. */
const SAME_DISTANCE = 1e-12;

/** The type of line that a function gives back: the one that it was given. */
export type SameLineal<T extends Geometry> = Extract<T, Lineal>;

interface Control {
  location: TrackLocation;
  part: number;
  length: number;
  measure: number;
}

/** The line in a layout with M, each vertex recontrols by what `verticesFor` gives for its number. */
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
  const { track, chainage } = route;
  checkFinite(start, "start");
  checkFinite(end, "end");
  const share = (vertex: number): number =>
    chainage.total > 0 ? chainage.lengths[vertex] / chainage.total : vertex / (track.size - 1);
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
  const { track, chainage } = route;
  const controls = projectControls(route, checkList(controlPoints, "controlPoints"));
  const [firstRate, lastRate] = [outerRate(controls), outerRate([...controls].reverse())];
  const measureAt = (vertex: number, before: Control | undefined, after: Control | undefined): number => {
    const length = chainage.lengths[vertex];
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
    for (; controls[next]?.location.vertex <= vertex; next++) {
      const { location, measure } = controls[next];
      if (location.fraction > 0) vertices.push(withMeasure(track.pointAt(location.vertex, location.fraction), measure));
    }
    return vertices;
  }) as SameLineal<T>;
}

/** The change in M per unit of length between the first two controls that are apart. */
function outerRate(controls: readonly Control[]): number {
  const i = controls.findIndex(({ length }) => length !== controls[0].length);
  return i < 0 ? 1 : (controls[i].measure - controls[i - 1].measure) / (controls[i].length - controls[i - 1].length);
}

/** The two sides of a gap have one length but are two locations, so that M may jump there. */
function locationKey(part: number, length: number): string {
  return `${part} ${length}`;
}

/** In order along the line, one at each location. */
function projectControls(route: Route, positions: readonly CoordinateLike[]): Control[] {
  if (positions.length === 0) throw badArgument("controlPoints", "at least one point", positions);
  const controls = new Map<string, Control>();
  for (let i = 0; i < positions.length; i++) {
    try {
      const control = projectControl(route, positions[i], controls);
      controls.set(locationKey(control.part, control.length), control);
    } catch (error) {
      throw located(error, `control point ${i}`);
    }
  }
  return [...controls.values()].sort((a, b) => compareLocations(a.location, b.location));
}

/** A location that already has another measure is taken to mean the line's next pass through it, as at a loop's end. */
function projectControl(
  { track, chainage, projector }: Route,
  position: CoordinateLike,
  controls: Map<string, Control>,
): Control {
  const point = toCoordinate(position, true);
  const measure = checkFinite(point.m, "its measure");
  const nearest = projector.project(isGeometry(position) ? position : point);
  const reach = nearest.distance + SAME_DISTANCE * chainage.total;
  let location = snapToVertex(track, nearest.location);
  for (;;) {
    const length = chainage.lengthAt(location);
    const part = track.partOf(location.vertex);
    const taken = controls.get(locationKey(part, length))?.measure ?? measure;
    if (taken === measure) return { location, part, length, measure };
    const beyond = chainage.locationAt(chainage.clamp(length + NEXT_PASS_STEP * chainage.total));
    const { location: found, distance } = projector.project(point, beyond);
    location = snapToVertex(track, found);
    // From far away, the location where the search began is as near as the taken one, but it is not another pass.
    if (distance > reach || compareLocations(found, beyond) === 0 || chainage.lengthAt(location) <= length) {
      throw new GeometryError("INVALID_ARGUMENT", `its measure is ${measure}, but that location already has ${taken}`);
    }
  }
}
