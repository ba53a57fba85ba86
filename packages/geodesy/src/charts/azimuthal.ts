// The azimuthal equidistant projection of the ellipsoid: X is east and Y north at the centre, in metres.
import { hypot, type Ordinates } from "@planimeter/core/internal";
import { inSpace } from "../ellipsoid/space.js";
import {
  ECCENTRICITY_SQUARED,
  EQUATORIAL_RADIUS,
  eastward,
  type LonLat,
  RADIANS,
  type Solution,
  WGS84,
  wrapped,
} from "../ellipsoid/wgs84.js";

/** Each changes the X and Y that are at an offset. */
export interface Azimuthal {
  forward(xy: Ordinates, at: number): void;
  inverse(xy: Ordinates, at: number): void;
}

/** Within this many metres, circles stand in for geodesics: the error is about e² (s / R)² / 12 of a distance s, or 1e-6. */
const NEAR = 250_000;

/** For places up to `reach` metres from the centre. */
export function azimuthalAbout(centre: LonLat, reach: number): Azimuthal {
  return reach <= NEAR ? byCircles(centre) : byGeodesics(centre);
}

function byGeodesics({ x, y }: LonLat): Azimuthal {
  return {
    forward(xy, at) {
      const { s12, azi1 } = WGS84.Inverse(y, x, xy[at + 1], xy[at]) as Solution;
      xy[at] = s12 * Math.sin(azi1 * RADIANS);
      xy[at + 1] = s12 * Math.cos(azi1 * RADIANS);
    },
    inverse(xy, at) {
      const azimuth = Math.atan2(xy[at], xy[at + 1]) / RADIANS;
      const { lon2, lat2 } = WGS84.Direct(y, x, azimuth, hypot(xy[at], xy[at + 1])) as Solution;
      xy[at] = lon2;
      xy[at + 1] = lat2;
    },
  };
}

/**
 * A place is dropped on to the tangent plane, and moved outwards to make up for the curve of the surface in its direction.
 * Space is turned so that the centre is at longitude 0.
 */
function byCircles(centre: LonLat): Azimuthal {
  const [sin, cos] = [Math.sin(centre.y * RADIANS), Math.cos(centre.y * RADIANS)];
  const origin = inSpace(0, centre.y);
  const squeeze = 1 - ECCENTRICITY_SQUARED;
  const normal = EQUATORIAL_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
  /** How much more sharply the meridian curves than the line across it. */
  const excess = (ECCENTRICITY_SQUARED * cos * cos) / squeeze;
  /** A length in the plane over the radius of curvature in its direction. */
  const angleOf = (east: number, north: number): number => {
    const length = Math.sqrt(east * east + north * north);
    return length && (length + (excess * north * north) / length) / normal;
  };
  return {
    forward(xy, at) {
      const { x, y: east, z } = inSpace(eastward(centre.x, xy[at] === -180 ? 180 : xy[at]), xy[at + 1]);
      const north = cos * (z - origin.z) - sin * (x - origin.x);
      const sine = angleOf(east, north);
      const stretch = sine ? Math.asin(sine) / sine : 1;
      xy[at] = stretch * east;
      xy[at + 1] = stretch * north;
    },
    inverse(xy, at) {
      const angle = angleOf(xy[at], xy[at + 1]);
      const shrink = angle ? Math.sin(angle) / angle : 1;
      const [east, north] = [shrink * xy[at], shrink * xy[at + 1]];
      // The height at which the ellipsoid lies is the root near 0 of a·up² + 2b·up + c.
      const a = 1 + (ECCENTRICITY_SQUARED * sin * sin) / squeeze;
      const b = normal + (ECCENTRICITY_SQUARED * north * sin * cos) / squeeze;
      const c = east * east + north * north * (1 + excess);
      const up = -c / (b + Math.sqrt(b * b - a * c));
      const [x, z] = [origin.x - sin * north + cos * up, origin.z + cos * north + sin * up];
      xy[at] = wrapped(centre.x + Math.atan2(east, x) / RADIANS);
      xy[at + 1] = Math.atan2(z, squeeze * Math.sqrt(x * x + east * east)) / RADIANS;
    },
  };
}
