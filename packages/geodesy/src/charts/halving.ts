// Halving edges until a plane that draws them straight is right to within a tolerance.
import { type Coordinate, type CoordinateSequence, coordinateSequence, type Geometry } from "@planimeter/core";
import { ordinatesOf, REBUILD, strideOf } from "@planimeter/core/internal";
import { EQUATORIAL_RADIUS, eastward, RADIANS } from "../ellipsoid/wgs84.js";
import { along } from "./edges.js";

type EdgeTest = (ax: number, ay: number, bx: number, by: number) => boolean;
type Middle = (a: Coordinate, b: Coordinate) => Coordinate;

/** Always from the same end, so that neighbours that share an edge share its new vertices. */
const geodesicMiddle: Middle = (a, b) => (a.compareTo(b) < 0 ? along(a, b, 0.5) : along(b, a, 0.5));

export function halved(
  path: CoordinateSequence,
  isTooLong: EdgeTest,
  middleOf: Middle = geodesicMiddle,
): CoordinateSequence {
  if (!someEdge(path, isTooLong)) return path;
  const vertices = [path.get(0)];
  const goOnTo = (b: Coordinate): void => {
    const a = vertices[vertices.length - 1];
    if (isTooLong(a.x, a.y, b.x, b.y)) {
      goOnTo(middleOf(a, b));
      goOnTo(b);
    } else vertices.push(b);
  };
  for (let i = 1; i < path.size; i++) goOnTo(path.get(i));
  return coordinateSequence(vertices, path.layout);
}

function someEdge(path: CoordinateSequence, test: EdgeTest): boolean {
  const [xy, stride] = [ordinatesOf(path), strideOf(path.layout)];
  for (let at = stride; at < xy.length; at += stride)
    if (test(xy[at - stride], xy[at - stride + 1], xy[at], xy[at + 1])) return true;
  return false;
}

/** With each geodesic halved until it is within `tolerance` metres of the line that is straight in degrees. */
export function straightened(path: CoordinateSequence, tolerance: number): CoordinateSequence {
  return halved(path, (ax, ay, bx, by) => bendsOnMap(Math.abs(eastward(ax, bx)), ay, by, tolerance));
}

/**
 * A line that is straight in radians accelerates by Δλ² sin φ cos φ to the north and 2 Δλ Δφ sin φ to the east, and strays
 * from the geodesic by an eighth of that.
 */
function bendsOnMap(east: number, from: number, to: number, tolerance: number): boolean {
  const scale = (EQUATORIAL_RADIUS * RADIANS * RADIANS * east) / 8;
  const north = Math.abs(to - from);
  if (scale * (east + 2 * north) <= tolerance) return false;
  const [low, high] = [Math.min(Math.abs(from), Math.abs(to)), Math.max(Math.abs(from), Math.abs(to))];
  // An edge to a pole is a meridian. One that goes far round may swing well away from the equator.
  if (high === 90) return false;
  if (east > 90 && high < 45) return true;
  return scale * Math.sin(high * RADIANS) * Math.hypot(east * Math.cos(low * RADIANS), 2 * north) > tolerance;
}

export function changePaths<T extends Geometry>(
  geometry: T,
  change: (path: CoordinateSequence) => CoordinateSequence,
): T {
  return geometry[REBUILD](change, geometry.layout, geometry.srid) as T;
}
