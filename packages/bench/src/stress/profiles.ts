// Z and M in the overlays of a pair. The inputs' vertices are numbered and M is that number, so it names one place on one
// ring. Z is its negative. Some vertices are repeated, which makes a pause.
import { type Coordinate, collect, type Geometry, lineString, point, polygon } from "@planimeter/core";

const SHARE_OF_PAUSES = 0.125;
/** How far rounding may move a number that is interpolated, and so a place as a share of its segment. */
const NOISE = 1e-8;

export interface NumberedPair {
  inputs: Geometry[];
  /** The position of each number. One is left out after each path. */
  places: (Coordinate | undefined)[];
}

/** The points, lines or polygons of a geometry, each as its paths. */
function partsOf(geometry: Geometry): Coordinate[][][] {
  if (geometry.isEmpty) return [];
  if ("geometries" in geometry) return geometry.geometries.flatMap(partsOf);
  return [(geometry.dimension === 2 ? [...geometry.rings()] : [geometry]).map((path) => path.toCoordinates())];
}

export function numbered(pair: readonly Geometry[], random: () => number): NumberedPair {
  const places: NumberedPair["places"] = [];
  const numberedPath = (path: Coordinate[]): number[][] => {
    const paused = path.flatMap((place) => (path.length > 1 && random() < SHARE_OF_PAUSES ? [place, place] : [place]));
    const first = places.length;
    places.push(...paused, undefined);
    return paused.map(({ x, y }, i) => [x, y, -(first + i), first + i]);
  };
  const inputs = pair.map((input) => {
    const parts = partsOf(input).map((paths) => paths.map(numberedPath));
    if (input.dimension === 2) return collect(parts.map((rings) => polygon(rings)));
    return collect(parts.map(([path]) => (path.length > 1 ? lineString(path) : point(path[0]))));
  });
  return { inputs, places };
}

/** What is wrong with a result from numbered inputs, given the same result without Z and M. */
export function profileFault(result: Geometry, flat: Geometry, pair: NumberedPair, reach: number): string | undefined {
  const [paths, flatPaths] = [partsOf(result).flat(), partsOf(flat).flat()];
  if (paths.length !== flatPaths.length) return "Z and M change its parts";
  for (const [i, path] of paths.entries()) {
    const stops = stopsOf(path);
    const isSameShape = stops.length === flatPaths[i].length && stops.every(([at], k) => at.equals2D(flatPaths[i][k]));
    if (!isSameShape) return "Z and M change its shape";
    const stray = path.find((vertex) => !isAtItsPlace(vertex, pair, reach));
    if (stray) return `M is from another place at ${stray}`;
    const smeared = stops.find((stop, k) => k > 0 && !areOnOneSegment(stops[k - 1].at(-1) as Coordinate, stop[0]));
    if (smeared) return `M runs over a vertex or a pause on the way to ${smeared[0]}`;
    // A ring's last stop has all the values of its first. A point shows the M of only one of its passes.
    const uneven = stops.slice(result.dimension === 2 ? 1 : 0).find((stop) => path.length > 1 && !hasOwnHeights(stop));
    if (uneven) return `Z is from another place at ${uneven[0]}`;
  }
  return undefined;
}

/** The runs of vertices that are at one position. */
function stopsOf(path: readonly Coordinate[]): Coordinate[][] {
  const starts = [...path.keys()].filter((i) => i === 0 || !path[i].equals2D(path[i - 1]));
  return starts.map((start, i) => path.slice(start, starts[i + 1]));
}

function isAtItsPlace({ x, y, m }: Coordinate, { places }: NumberedPair, reach: number): boolean {
  const [from, to] = [places[Math.floor(m)], places[Math.ceil(m)]];
  if (!from || !to) return false;
  const [dx, dy, share] = [to.x - from.x, to.y - from.y, m % 1];
  const miss = Math.hypot(from.x - x + share * dx, from.y - y + share * dy);
  // A place very near a vertex may round to its number, from the segment on either side.
  const neighbours = [places[Math.floor(m) - 1], to, places[Math.ceil(m) + 1]];
  return miss <= reach || miss <= reach + NOISE * Math.max(...neighbours.map((next) => next?.distance(from) ?? 0));
}

function areOnOneSegment({ m: a }: Coordinate, { m: b }: Coordinate): boolean {
  return Math.floor(Math.min(a, b) + NOISE) + 1 >= Math.max(a, b) - NOISE;
}

/** Where two rings meet, the height is one of theirs or the mean, and the two measures show what theirs are. */
function hasOwnHeights(stop: readonly Coordinate[]): boolean {
  const measures = stop.map(({ m }) => m);
  return stop.every(({ z }) => -z >= Math.min(...measures) - NOISE && -z <= Math.max(...measures) + NOISE);
}
