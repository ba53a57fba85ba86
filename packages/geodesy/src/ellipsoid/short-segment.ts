// The length of a short geodesic, and the area under it, as series about its middle latitude φ.
//
// The ends differ by p in latitude and l in longitude, both at most δ, in radians. M and N are the radii of curvature
// along and across the meridian, r = N cos φ is the radius of the parallel, r' = -M sin φ, and a is the equatorial
// radius. Swapping the ends negates p and l, so each series goes up in steps of δ², and stopping after the second term
// leaves a share of order δ⁴. No term divides by cos φ, so that holds up to the poles.
//
// Length. The square of the chord is that of the meridian's chord plus 4 r₁ r₂ sin²(l/2), and a curve of curvature κ
// exceeds its chord c by κ²c³/24. A geodesic has the surface's own curvature: κc² = Mp² + N cos²φ l². Together,
//
//   s² = M²p² (1 + p² M''/12M) + r²l² (1 - l² sin²φ/12) - p²l² (MN cos²φ/12 + M² sin²φ/4 + rM' sin φ/4).
//
// Area. With Z(φ) the area from the equator to a parallel for each radian, so that Z' = Mr, the area under the segment
// is the integral of Z dλ. The geodesic equations give φ'' = -(M'/M) p² - (r sin φ/M) l² and λ'' = 2 (M sin φ/r) pl, so
//
//   S = l (Z + r²l² sin φ/12 + p² (M² sin φ + rM')/8).
//
// Errors. The flattening changes the next terms by a few percent, so the sphere's give their size. There,
// sin²(s/2) = sin²(p/2) + (cos²φ - sin²(p/2)) sin²(l/2) and tan(S/2) = tan(l/2) sin φ / cos(p/2), and expanding these
// shows the terms left out to be under δ⁴/50 of the length and δ⁴/20 of a²l. At the limit below, those are 5e-13 of the
// length, and the area that moving the segment sideways by 8 micrometres would add.
import { ECCENTRICITY_SQUARED as E2, EQUATORIAL_RADIUS, POLAR_RADIUS, RADIANS } from "./wgs84.js";

/** δ in degrees, which is 14 km from north to south. Up to here, lengths are as good as GeographicLib's 15 nanometres. */
const LONGEST_STEP = 0.125;
const ECCENTRICITY = /* @__PURE__ */ Math.sqrt(E2);

/** Whether the series hold for a segment that goes this many degrees east and north. */
export function isShortStep(east: number, north: number): boolean {
  return Math.abs(east) <= LONGEST_STEP && Math.abs(north) <= LONGEST_STEP;
}

/** In metres, for a segment between two latitudes that goes `east` degrees. */
export function shortLength(east: number, from: number, to: number): number {
  const p2 = ((to - from) * RADIANS) ** 2;
  const l2 = (east * RADIANS) ** 2;
  const cos2 = Math.cos(0.5 * (from + to) * RADIANS) ** 2;
  const sin2 = 1 - cos2;
  // Lengths are in units of N, and M' = 3gM sin φ cos φ.
  const n2 = 1 / (1 - E2 * sin2);
  const m = (1 - E2) * n2;
  const g = E2 * n2;
  const northward = m * m * p2 * (1 + 0.25 * p2 * g * (cos2 - sin2 + 5 * g * sin2 * cos2));
  const eastward = cos2 * l2 * (1 - (l2 * sin2) / 12);
  const mixed = (p2 * l2 * m * (cos2 * (1 + 9 * g * sin2) + 3 * m * sin2)) / 12;
  return EQUATORIAL_RADIUS * Math.sqrt(n2 * (northward + eastward - mixed));
}

/** Z: the square metres from the equator to the latitude with this sine, for each radian of longitude. */
export function zoneArea(sin: number): number {
  return 0.5 * POLAR_RADIUS ** 2 * (sin / (1 - E2 * sin * sin) + Math.atanh(ECCENTRICITY * sin) / ECCENTRICITY);
}

/** S/l: the mean of Z along a segment between two latitudes that goes `east` degrees. */
export function meanZoneArea(east: number, from: number, to: number): number {
  const p2 = ((to - from) * RADIANS) ** 2;
  const l2 = (east * RADIANS) ** 2;
  const sin = Math.sin(0.5 * (from + to) * RADIANS);
  const cos2 = 1 - sin * sin;
  const n2 = 1 / (1 - E2 * sin * sin);
  const m = (1 - E2) * n2;
  const bend = (cos2 * l2) / 12 + (p2 * m * (m + 3 * E2 * n2 * cos2)) / 8;
  return zoneArea(sin) + EQUATORIAL_RADIUS ** 2 * n2 * sin * bend;
}
