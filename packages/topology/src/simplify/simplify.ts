import { type CoordinateSequence, type Geometry, GeometryCollection, MultiPolygon, Polygon } from "@planimeter/core";
import {
  adoptOrdinates,
  allocateOrdinates,
  type Charts,
  checkBoolean,
  checkBySpread,
  checkNonNegative,
  checkOptions,
  emptySequence,
  flatten,
  type MetricOptions,
  narrowest,
  ordinatesOf,
  PARTS,
  pathsOf,
  REBUILD,
  singlePartsOf,
  strideOf,
  surfaceOption,
} from "@planimeter/core/internal";
import { makeValid } from "../overlay/make-valid.js";
import { Arena } from "../support/arena.js";
import { isSameValue } from "../support/values.js";
import { resolveInViews } from "../surface/simplify.js";
import { isValid } from "../validity/validate.js";
import { resolveConflicts } from "./conflicts.js";
import { DouglasPeucker } from "./douglas-peucker.js";

/** A triangle, with its first vertex again at the end. */
const SMALLEST_RING = 4;

/** Holds the vertices of one simplifier at a time. None of the user's code runs meanwhile: never live across a callback. */
const arena = /* @__PURE__ */ new Arena();

/** Options of {@link simplify}. */
export interface SimplifyOptions extends MetricOptions {
  /** True by default. False is faster: rings that collapse then vanish, and polygons are repaired. */
  preserveTopology?: boolean;
}

/**
 * The geometry with fewer of its vertices, by the Douglas-Peucker method, and none further than `tolerance` from the
 * result. By default what is valid stays valid, holes stay inside, and lines do not come to cross.
 * With `{ metric: geodesic }` the tolerance is in metres from the geodesics between the vertices that stay.
 *
 * @example
 * ```ts
 * String(simplify(readWKT("LINESTRING (0 0, 5 0.4, 10 0, 10 9)"), 0.5)); // => "LINESTRING (0 0, 10 0, 10 9)"
 * ```
 */
export function simplify(geometry: Geometry, tolerance: number, options?: SimplifyOptions): Geometry {
  const { layout, srid } = checkBySpread(geometry);
  checkNonNegative(tolerance, "tolerance");
  const surface = surfaceOption(options, "simplify");
  surface?.check(geometry);
  const charts = surface?.charts;
  const preserves = checkBoolean(checkOptions(options).preserveTopology ?? true, "preserveTopology");
  const turned = geometry[REBUILD](
    (path, role) =>
      role === "point" || role === "line" ? path : startingAtKeptVertex(path, tolerance, preserves, charts),
    layout,
    srid,
  ) as Geometry;
  const { starts, xy } = flatten(pathsOf(turned), arena.reset().take);
  const simplifier = new DouglasPeucker(xy, tolerance, charts?.gaugeOf(xy));
  for (let path = 0; path + 1 < starts.length; path++)
    simplifyPath(simplifier, starts[path], starts[path + 1] - 1, preserves);
  if (preserves && !simplifier.isKept.includes(0)) return turned;
  if (preserves && charts) {
    const map = charts.crossesSeam(geometry) ? [] : [xy];
    resolveInViews(simplifier, starts, [...map, ...charts.straightViewsOf(xy)]);
  } else if (preserves) resolveConflicts(simplifier, starts);

  let path = 0;
  const simplified = turned[REBUILD](
    (sequence, role) => {
      if (sequence.size === 0) return sequence;
      const [first, end] = [starts[path++], starts[path]];
      if (role === "point") return sequence;
      const kept = simplifier.kept(first, end - 1).map((vertex) => vertex - first);
      return role !== "line" && kept.length < SMALLEST_RING && !preserves
        ? emptySequence(layout)
        : pick(sequence, withPauses(sequence, kept));
    },
    layout,
    srid,
  ) as Geometry;
  return preserves ? simplified : mended(simplified, charts);
}

/** One path, with no regard for any other. With `keepsRings`, a closed one still encloses something. */
export function simplifyPath(simplifier: DouglasPeucker, first: number, last: number, keepsRings: boolean): void {
  const { xy } = simplifier;
  simplifier.simplify(first, last);
  if (keepsRings && xy[2 * first] === xy[2 * last] && xy[2 * first + 1] === xy[2 * last + 1])
    keepTriangle(simplifier, first, last);
}

/** Where a kept position repeats with other Z or M, as at a pause in a track, both the arrival and the departure stay. */
function withPauses(sequence: CoordinateSequence, kept: readonly number[]): readonly number[] {
  const stride = strideOf(sequence.layout);
  if (stride === 2) return kept;
  const ordinates = ordinatesOf(sequence);
  const agree = (a: number, b: number, from: number, to: number): boolean => {
    for (let k = from; k < to; k++)
      if (!isSameValue(ordinates[a * stride + k], ordinates[b * stride + k])) return false;
    return true;
  };
  const vertices: number[] = [];
  for (let i = 0; i < kept.length; ) {
    let [arrival, departure] = [kept[i], kept[i]];
    while (arrival > 0 && agree(arrival - 1, arrival, 0, 2)) arrival--;
    while (departure + 1 < sequence.size && agree(departure, departure + 1, 0, 2)) departure++;
    if (!agree(arrival, kept[i], 2, stride)) vertices.push(arrival);
    while (i < kept.length && kept[i] <= departure) vertices.push(kept[i++]);
    if (!agree(kept[i - 1], departure, 2, stride)) vertices.push(departure);
  }
  return vertices;
}

function pick(sequence: CoordinateSequence, vertices: readonly number[]): CoordinateSequence {
  const source = ordinatesOf(sequence);
  const stride = strideOf(sequence.layout);
  const ordinates = allocateOrdinates(vertices.length * stride);
  for (let i = 0; i < vertices.length; i++)
    for (let k = 0; k < stride; k++) ordinates[i * stride + k] = source[vertices[i] * stride + k];
  return adoptOrdinates(ordinates, sequence.layout);
}

/** The method keeps a path's ends. A ring whose start could go is turned to start at the next vertex that stays. */
function startingAtKeptVertex(
  ring: CoordinateSequence,
  tolerance: number,
  mustStand: boolean,
  charts?: Charts,
): CoordinateSequence {
  const count = ring.size - 1;
  if (count < 3) return ring;
  const simplifierOf = (path: CoordinateSequence): DouglasPeucker => {
    const { xy } = flatten([{ sequence: path }], arena.reset().take);
    return new DouglasPeucker(xy, tolerance, charts?.gaugeOf(xy));
  };
  const simplifier = simplifierOf(ring);
  simplifier.simplify(0, count);
  const kept = simplifier.kept(0, count);
  if (kept.length < (mustStand ? SMALLEST_RING + 1 : SMALLEST_RING)) return ring;
  const [before, after] = [kept[kept.length - 2], kept[1]];
  // In the plane, the start alone usually shows that it must stay.
  if (!charts && simplifier.distanceFrom(0, before, after) > tolerance) return ring;
  const steps = count - before + after;
  const canGo = simplifierOf(ringFrom(ring, before, steps + 1)).stray(0, steps) < 0;
  return canGo ? ringFrom(ring, after, ring.size) : ring;
}

/** So many vertices of a ring, going round from one of them. */
function ringFrom(ring: CoordinateSequence, start: number, size: number): CoordinateSequence {
  const vertices: number[] = [];
  for (let i = 0, count = ring.size - 1; i < size; i++) vertices.push((start + i) % count);
  return pick(ring, vertices);
}

/** A closed path needs four vertices to enclose anything. */
function keepTriangle(simplifier: DouglasPeucker, first: number, last: number): void {
  for (
    let kept = simplifier.kept(first, last);
    kept.length < Math.min(4, last + 1 - first);
    kept = simplifier.kept(first, last)
  ) {
    const spans = kept
      .slice(1)
      .map((to, i) => ({ from: kept[i], to, deviation: to > kept[i] + 1 ? simplifier.deviation(kept[i], to) : -1 }));
    const { from, to } = spans.reduce((best, span) => (span.deviation > best.deviation ? span : best));
    simplifier.refine(from, to);
  }
}

/** Drops the rings that have collapsed, and repairs the polygons. */
function mended(geometry: Geometry, charts?: Charts): Geometry {
  const { type, layout, srid } = geometry;
  if (type === "GeometryCollection")
    return new GeometryCollection(
      geometry[PARTS].map((member) => mended(member, charts)),
      layout,
      srid,
    );
  if (type !== "Polygon" && type !== "MultiPolygon") return geometry;
  const standing = (singlePartsOf(geometry) as Polygon[]).filter(({ shell }) => !shell.isEmpty);
  const polygons = standing.map(
    (polygon) =>
      new Polygon(
        polygon[PARTS].filter((ring) => ring.size > 0),
        layout,
        srid,
      ),
  );
  const whole = narrowest(polygons, layout, srid, 2);
  // What crosses the seam can be judged, and repaired, only once it is cut there.
  const cut = charts?.crossesSeam(whole) ? charts.onMap(whole, Infinity) : undefined;
  const areas = singlePartsOf(cut && isValid(cut) ? whole : makeValid(cut ?? whole)).filter(
    (part): part is Polygon => part.type === "Polygon" && !part.isEmpty,
  );
  return type === "MultiPolygon" ? new MultiPolygon(areas, layout, srid) : narrowest(areas, layout, srid, 2);
}
