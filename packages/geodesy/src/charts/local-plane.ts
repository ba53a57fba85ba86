// Work in metres near one place, in the azimuthal equidistant projection about it.
import { type CoordinateSequence, type Geometry, GeometryError, type Polygon } from "@planimeter/core";
import {
  adoptOrdinates,
  copyOrdinates,
  hypot,
  interpolate,
  type LocalPlane,
  narrowest,
  ordinatesOf,
  orientPolygons,
  PARTS,
  sequencesOf,
  singlePartsOf,
  strideOf,
} from "@planimeter/core/internal";
import { metresAlong } from "../ellipsoid/arc.js";
import { EQUATORIAL_RADIUS, eastward, type LonLat, wrapped } from "../ellipsoid/wgs84.js";
import { assemble } from "./assemble.js";
import { type Azimuthal, azimuthalAbout } from "./azimuthal.js";
import { needsRedrawing, onMap } from "./cut.js";
import { changePaths, halved, straightened } from "./halving.js";
import { polygonEdges } from "./polygon-edges.js";

/** In metres. The projection folds over on itself near the antipode, which is 20,004 km away. */
const FURTHEST = 19_900_000;
/** In square degrees: less than the 100 km round the antipode that every result leaves clear, and more than any sliver. */
const LEAST_FAR_SIDE = 1;
/** The share of a tolerance that the plane's own bending of geodesics may take. It is slight, so this costs few vertices. */
const PLANE_SHARE = 0.25;
/** A geometry that is wider than this many degrees of longitude is either large or close to a pole. */
const WIDEST_BOX = 90;

/** As `Charts.planeAbout`. */
export function planeAbout(geometry: Geometry, margin: number): LocalPlane {
  const centre = middleOf(geometry);
  let reach = 0;
  forEachPlace(geometry, (x, y) => {
    reach = Math.max(reach, metresAlong(centre.x, centre.y, x, y));
  });
  const projection = azimuthalAbout(centre, reach + margin);
  return {
    reach,
    draw(drawn, tolerance) {
      const longest = longestEdge(reach, tolerance);
      const isTooLong = (ax: number, ay: number, bx: number, by: number): boolean =>
        metresAlong(ax, ay, bx, by) > longest;
      return changePaths(drawn, (path) =>
        mapped(2 * reach > longest ? halved(path, isTooLong) : path, projection.forward),
      );
    },
    lift: (flat, tolerance) => lifted(flat, projection, tolerance),
  };
}

function forEachPlace(geometry: Geometry, visit: (x: number, y: number) => void): void {
  for (const path of sequencesOf(geometry)) {
    const [xy, stride] = [ordinatesOf(path), strideOf(path.layout)];
    for (let at = 0; at < xy.length; at += stride) visit(xy[at], xy[at + 1]);
  }
}

/** The middle of the box, with longitudes counted the short way from the first vertex; or else the nearer pole. */
function middleOf(geometry: Geometry): LonLat {
  const { minY, maxY } = geometry.envelope;
  let first: number | undefined;
  let [west, east] = [0, 0];
  forEachPlace(geometry, (x) => {
    first ??= x;
    west = Math.min(west, eastward(first, x));
    east = Math.max(east, eastward(first, x));
  });
  const x = wrapped((first ?? 0) + (west + east) / 2);
  return { x, y: east - west > WIDEST_BOX ? (minY + maxY < 0 ? -90 : 90) : (minY + maxY) / 2 };
}

/** At a distance r from the centre, geodesics bend by at most 2r / 3R², and an edge strays by an eighth of that times its square. */
function longestEdge(radius: number, tolerance: number): number {
  return EQUATORIAL_RADIUS * Math.sqrt((12 * PLANE_SHARE * tolerance) / radius);
}

function mapped(path: CoordinateSequence, move: Azimuthal["forward"]): CoordinateSequence {
  const source = ordinatesOf(path);
  const ordinates = copyOrdinates(source, 0, source.length);
  for (let at = 0, stride = strideOf(path.layout); at < ordinates.length; at += stride) move(ordinates, at);
  return adoptOrdinates(ordinates, path.layout);
}

function lifted(flat: Geometry, projection: Azimuthal, tolerance: number): Geometry {
  if (flat.isEmpty) return flat;
  const radius = radiusOf(flat);
  const longest = longestEdge(radius, tolerance);
  const isTooLong = (ax: number, ay: number, bx: number, by: number): boolean => hypot(bx - ax, by - ay) > longest;
  const lift = (path: CoordinateSequence): CoordinateSequence => {
    const short = 2 * radius > longest ? halved(path, isTooLong, (a, b) => interpolate(a, b, 0.5)) : path;
    return straightened(mapped(short, projection.inverse), tolerance);
  };
  if (flat.dimension < 2) return onMap(changePaths(flat, lift), Infinity);
  // An area may cover most of the Earth, so only the way that its rings run tells its inside.
  const area = changePaths(orientPolygons(flat, 1), lift);
  if (!needsRedrawing(area) && radius < EQUATORIAL_RADIUS) return area;
  const { layout, srid } = area;
  const edges = (singlePartsOf(area) as Polygon[]).flatMap((polygon) => polygonEdges(polygon[PARTS], LEAST_FAR_SIDE));
  return narrowest(assemble(edges, layout, srid).polygons, layout, srid, 2);
}

/** At least as far as a geometry in the plane reaches from the centre. */
function radiusOf(flat: Geometry): number {
  const { minX, minY, maxX, maxY } = flat.envelope;
  const corner = hypot(Math.max(-minX, maxX), Math.max(-minY, maxY));
  if (corner <= FURTHEST) return corner;
  forEachPlace(flat, (x, y) => {
    if (hypot(x, y) <= FURTHEST) return;
    const message = `the result would reach over ${FURTHEST / 1000} km, to the far side of the Earth; is the distance in metres?`;
    throw new GeometryError("LIMIT_EXCEEDED", message);
  });
  return FURTHEST;
}
