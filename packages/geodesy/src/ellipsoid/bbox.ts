import type { BBox, CoordinateSequence, Geometry } from "@planimeter/core";
import { checkGeometry, refuseMetric, ringsOf, singlePartsOf } from "@planimeter/core/internal";
import { checkGeographic } from "./geographic.js";
import { narrowestSpan, type Span, spansOf } from "./longitudes.js";
import { polesInside } from "./rings.js";
import { EQUATORIAL_RADIUS, eastward, Geodesic, POLAR_RADIUS, RADIANS, type Solution, WGS84 } from "./wgs84.js";

interface Extent {
  south: number;
  north: number;
  readonly spans: Span[];
}

/**
 * The narrowest box of longitudes and latitudes round a geometry, as RFC 7946 writes it: west, south, east and north,
 * with west greater than east if it crosses the antimeridian. It allows for edges that bulge towards a pole, and runs
 * from -180 to 180 for a polygon round one. Undefined if the geometry is empty.
 *
 * @example
 * ```ts
 * geodesicBBox(multiPoint([[177, -20], [-178, -16]])); // => [177, -20, -178, -16]
 * ```
 */
export function geodesicBBox(geometry: Geometry): BBox | undefined;
export function geodesicBBox(geometry: Geometry, options?: unknown): BBox | undefined {
  refuseMetric(options, "geodesicBBox", "geodesic");
  checkGeographic(checkGeometry(geometry));
  if (geometry.isEmpty) return undefined;
  const extents = singlePartsOf(geometry)
    .filter((part) => !part.isEmpty)
    .map((part) => (part.type === "Polygon" ? extentOfPolygon(ringsOf(part)) : extentOfPaths([part.sequence])));
  const [west, east] = narrowestSpan(extents.flatMap(({ spans }) => spans));
  const south = extents.reduce((least, extent) => Math.min(least, extent.south), 90);
  const north = extents.reduce((most, extent) => Math.max(most, extent.north), -90);
  return [west, south, east, north];
}

function extentOfPolygon(rings: readonly CoordinateSequence[]): Extent {
  const { south, north, spans } = extentOfPaths(rings);
  const [shell, ...holes] = rings.map(polesInside);
  const holds = (pole: "north" | "south"): boolean => shell[pole] && !holes.some((hole) => hole[pole]);
  // A pole on the outline is in the box already, and brings no longitudes of its own.
  if ((holds("north") && north < 90) || (holds("south") && south > -90)) spans.push([-180, 180]);
  return { south: holds("south") ? -90 : south, north: holds("north") ? 90 : north, spans };
}

function extentOfPaths(paths: readonly CoordinateSequence[]): Extent {
  let [south, north] = [90, -90];
  for (const path of paths) {
    for (let i = 0; i < path.size; i++) {
      const y = path.getY(i);
      const apex = i === 0 ? y : apexOf(eastward(path.getX(i - 1), path.getX(i)), path.getY(i - 1), y);
      south = Math.min(south, y, apex);
      north = Math.max(north, y, apex);
    }
  }
  return { south, north, spans: paths.flatMap(spansOf) };
}

/** The latitude at which an edge turns back from a pole, or that of its end if it does not. */
function apexOf(east: number, from: number, to: number): number {
  // An edge that turns within l radians of longitude changes its latitude by at most asin(tan²(l/2)), which is under l².
  const l = Math.abs(east) * RADIANS;
  if (l < 1 && Math.abs(to - from) * RADIANS >= l * l) return to;
  const { azi1, azi2 } = WGS84.Inverse(from, 0, to, east, Geodesic.AZIMUTH) as Solution;
  const [leaving, arriving] = [90 - Math.abs(azi1), 90 - Math.abs(azi2)];
  if (leaving * arriving >= 0) return to;
  // By Clairaut's rule, the sine of the azimuth times the cosine of the reduced latitude is the same all along.
  const reduced = Math.atan2(POLAR_RADIUS * Math.sin(from * RADIANS), EQUATORIAL_RADIUS * Math.cos(from * RADIANS));
  const [northing, easting] = [Math.sin(leaving * RADIANS), Math.cos(leaving * RADIANS)];
  const sin = Math.hypot(northing, easting * Math.sin(reduced));
  const cos = easting * Math.cos(reduced);
  return (Math.sign(leaving) * Math.atan2(EQUATORIAL_RADIUS * sin, POLAR_RADIUS * cos)) / RADIANS;
}
