// Between the ellipsoid and the plane. This is all that proj4 computes, and each of its answers is checked.
import { type LonLat, metresBetween } from "../../ellipsoid/arc.js";
import { type Ellipsoid, eccentricitySquared, RADIANS_PER_DEGREE } from "../definition/description.js";
import { unusable } from "../definition/names.js";
import { checkFormula } from "./check-formula.js";
import type { Formula } from "./formula.js";
import { proj4 } from "./proj4.js";

/** In degrees from the prime meridian, and in metres east and north. Undefined is outside the projection's range. */
export interface Projection {
  forward(place: LonLat): LonLat | undefined;
  inverse(point: LonLat): LonLat | undefined;
}

/** Outside its range, a projection may give numbers that mean nothing. They show by not coming back within this. */
const ROUND_TRIP_METRES = 1000;
/** Surely less than that, and much cheaper to test. */
const ROUND_TRIP_DEGREES = 1e-3;
/** The edge of a world map is often written rounded up. Within a metre or so, it stays on its own side. */
const EDGE_DEGREES = 1e-5;
/** proj4 takes a standard parallel of 0 for one that was left out. */
const ALMOST_ZERO = 1e-13;
/** Beyond the edge of these, the world repeats. */
const CYLINDRICAL = ["merc", "eqc", "cea", "mill"];
/** As in GDAL and PostGIS, whether or not a definition says so. */
const ALWAYS_AUTHALIC = ["mill", "vandg"];

/** The longitude within ±180. */
export function wrapped(longitude: number): number {
  if (Math.abs(longitude) <= 180 + EDGE_DEGREES) return Math.max(-180, Math.min(180, longitude));
  return longitude - 360 * Math.round(longitude / 360);
}

/** Without the false origin, which some of proj4's projections leave out or turn round. */
function projStringOf({ name, flags, values }: Formula, { semiMajorAxis, inverseFlattening }: Ellipsoid): string {
  const numbers = Object.entries(values)
    .filter(([key, value]) => value !== undefined && key !== "x_0" && key !== "y_0")
    .map(([key, value]) => `${key}=${value === 0 && /^lat_[12]$/.test(key) ? ALMOST_ZERO : value}`);
  const shape = inverseFlattening === 0 ? `b=${semiMajorAxis}` : `rf=${inverseFlattening}`;
  return [`+proj=${name}`, ...numbers, ...flags, `a=${semiMajorAxis}`, shape].join(" +");
}

function unchecked(formula: Formula, ellipsoid: Ellipsoid): Projection {
  const { x_0 = 0, y_0 = 0 } = formula.values;
  const engine = new (proj4().Proj)(projStringOf(formula, ellipsoid));
  const run = (way: "forward" | "inverse", x: number, y: number): LonLat | undefined => {
    try {
      const result = engine[way]({ x, y });
      return Number.isFinite(result?.x + result?.y) ? result : undefined;
    } catch {
      return undefined;
    }
  };
  return {
    forward({ x, y }) {
      const point = run("forward", x * RADIANS_PER_DEGREE, y * RADIANS_PER_DEGREE);
      return point && { x: point.x + x_0, y: point.y + y_0 };
    },
    inverse({ x, y }) {
      const place = run("inverse", x - x_0, y - y_0);
      return place && { x: place.x / RADIANS_PER_DEGREE, y: place.y / RADIANS_PER_DEGREE };
    },
  };
}

function isNear(a: LonLat, b: LonLat): boolean {
  return Math.hypot(a.x - b.x, a.y - b.y) < ROUND_TRIP_DEGREES || metresBetween(a, b) < ROUND_TRIP_METRES;
}

function checked(formula: Formula, ellipsoid: Ellipsoid): Projection {
  const plain = unchecked(formula, ellipsoid);
  const runsOver = formula.flags.includes("over");
  const repeats = CYLINDRICAL.includes(formula.name) && !runsOver;
  const unrolled = repeats ? unchecked({ ...formula, flags: [...formula.flags, "over"] }, ellipsoid) : plain;
  const middle = formula.values.lon_0 ?? 0;
  return {
    forward(place) {
      const point = plain.forward(place);
      const back = point && plain.inverse(point);
      return back && isNear(back, place) ? point : undefined;
    },
    inverse(point) {
      const place = unrolled.inverse(point);
      const back = place && unrolled.forward(place);
      if (!back || !(Math.hypot(back.x - point.x, back.y - point.y) < ROUND_TRIP_METRES)) return undefined;
      if (Math.abs(place.y) > 90 + EDGE_DEGREES || (repeats && Math.abs(place.x - middle) > 360)) return undefined;
      return runsOver ? place : { x: wrapped(place.x), y: place.y };
    },
  };
}

/** The sphere with the same area. */
function authalicSphere(ellipsoid: Ellipsoid): Ellipsoid {
  const e = Math.sqrt(eccentricitySquared(ellipsoid));
  const ratio = e === 0 ? 1 : Math.sqrt((1 + ((1 - e * e) * Math.atanh(e)) / e) / 2);
  return { ...ellipsoid, semiMajorAxis: ellipsoid.semiMajorAxis * ratio, inverseFlattening: 0 };
}

export function projectionOf(formula: Formula, stated: Ellipsoid): Projection {
  // proj4 takes +R_A, but keeps the radius of the equator.
  const isAuthalic = formula.flags.includes("r_a") || ALWAYS_AUTHALIC.includes(formula.name);
  const ellipsoid = isAuthalic ? authalicSphere(stated) : stated;
  checkFormula(formula, ellipsoid);
  try {
    return checked(formula, ellipsoid);
  } catch (cause) {
    throw unusable(`the projection ${formula.name} cannot be computed with these parameters`, { cause });
  }
}
