// Finding where each vertex of an operation's result comes from.
import { type Coordinate, type Geometry, GeometryError, isGeometry } from "@planimeter/core";
import { firstAtLeast, interpolate } from "@planimeter/core/internal";
import type { Transform } from "../common/options.js";
import { numbered } from "./numbering.js";
import type { VertexValues } from "./vertex-values.js";

/** A result, and for each of its vertices an ordinal in the source: 2.5 is halfway from its third vertex to its fourth. */
export interface Traced {
  geometry: Geometry;
  ordinals: Float64Array;
}

/** Two ways of interpolating one measure differ by less than this share of the source's largest. */
const SAME_MEASURE = 1e-9;
/** A point on a geodesic may be this share of a segment's length from the point on the straight segment. */
const MOST_BEND = 0.01;

/** The vertices, without those at which a pause repeats the position. */
function placesOf(geometry: Geometry): Coordinate[] {
  return geometry.toCoordinates().filter((vertex, i, all) => i === 0 || !vertex.equals2D(all[i - 1]));
}

/** Whether numbering left a result as it was, but for pauses. If not, the operation reads or sets M. */
function agree(a: Geometry, b: Geometry, source: Geometry): boolean {
  const largest = source.getOrdinates("m").reduce((most, m) => Math.max(most, Math.abs(m) || 0), 0);
  const isSameMeasure = (m: number, n: number): boolean => Object.is(m, n) || Math.abs(m - n) <= SAME_MEASURE * largest;
  const [ours, theirs] = [placesOf(a), placesOf(b)];
  return (
    ours.length === theirs.length &&
    ours.every((place, i) => place.equals2D(theirs[i]) && (!source.hasM || isSameMeasure(place.m, theirs[i].m)))
  );
}

/** An operation that looks for a measure may refuse a geometry that has ordinals in their place. */
function changeNumbered(source: Geometry, change: Transform): Geometry | undefined {
  try {
    const result = change(numbered(source));
    return isGeometry(result) ? result : undefined;
  } catch (error) {
    if (error instanceof GeometryError) return undefined;
    throw error;
  }
}

function byNumbering(values: VertexValues, result: Geometry, change: Transform): Traced | undefined {
  const { source } = values;
  const changed = changeNumbered(source, change);
  const traced = changed && values.restore(changed);
  if (!traced || !(source.hasM || result.hasM)) return traced;
  if (!agree(traced.geometry, result, source)) return undefined;
  // Only the numbered run can have seen a pause in which nothing but the values change.
  const hasPauses = traced.geometry.numPoints !== result.numPoints;
  return { geometry: hasPauses ? traced.geometry.withLayout(result.layout) : result, ordinals: traced.ordinals };
}

/** For an operation that sets or drops M, and leaves the vertices where they are. */
function byPosition(source: Geometry, result: Geometry): Traced | undefined {
  if (!source.withLayout("XY").equalsExact(result.withLayout("XY"))) return undefined;
  return { geometry: result, ordinals: new Float64Array(source.numPoints).map((_, vertex) => vertex) };
}

/** For an operation that cuts by M. Measures that never fall, as times do not, say where each vertex is from. */
function byMeasure(source: Geometry, result: Geometry): Traced | undefined {
  const known = source.toCoordinates().flatMap((place, vertex) => (Number.isNaN(place.m) ? [] : [{ place, vertex }]));
  const measures = Float64Array.from(known, ({ place }) => place.m);
  if (measures.some((m, i) => m < measures[i - 1])) return undefined;
  let next = 0;
  const ordinalOf = (point: Coordinate): number => {
    const first = firstAtLeast(measures, point.m);
    for (let i = measures[next] === point.m ? next : first; measures[i] === point.m; i++) {
      if (!known[i].place.equals2D(point)) continue;
      next = i + 1;
      return known[i].vertex;
    }
    const [from, to] = [known[first - 1], known[first]];
    if (!from || to?.vertex !== from.vertex + 1) return Number.NaN;
    const fraction = (point.m - from.place.m) / (to.place.m - from.place.m);
    const miss = interpolate(from.place, to.place, fraction).distance(point);
    return miss <= MOST_BEND * from.place.distance(to.place) ? from.vertex + fraction : Number.NaN;
  };
  const ordinals = Float64Array.from(result.coordinates(), ordinalOf);
  return ordinals.some(Number.isNaN) ? undefined : { geometry: result, ordinals };
}

/** A buffer's vertices have the M of those that they are drawn round, but they are other places. */
function isDrawnRound(source: Geometry, { geometry, ordinals }: Traced): boolean {
  if (geometry.dimension < 2) return false;
  if (ordinals.length === source.numPoints && ordinals.every(Number.isInteger)) return false;
  const places = source.toCoordinates();
  return geometry.toCoordinates().some((place, i) => places[ordinals[i]]?.equals2D(place) === false);
}

/** Undefined if the vertices of `result`, which `change` made of the source, are not the source's or between them. */
export function trace(values: VertexValues, result: Geometry, change: Transform): Traced | undefined {
  const { source } = values;
  if (result.isEmpty) return { geometry: result, ordinals: new Float64Array(0) };
  if (result.dimension > source.dimension) return undefined;
  const traced = byNumbering(values, result, change) ?? byPosition(source, result) ?? byMeasure(source, result);
  return traced && !isDrawnRound(source, traced) ? traced : undefined;
}
