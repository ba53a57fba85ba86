// A projection in PROJ's terms. Methods that differ only in how their parameters are put come out the same.
import {
  type Description,
  directionsOfXY,
  type Ellipsoid,
  eccentricitySquared,
  RADIANS_PER_DEGREE,
} from "../definition/description.js";
import type { Direction } from "../definition/methods.js";
import type { Values } from "../definition/parameters.js";

export interface Formula {
  name: string;
  /** PROJ's flags and settings in words, such as `no_uoff` and `sweep=x`. */
  flags: readonly string[];
  /** In degrees and metres. The false origin runs east and north. */
  values: Readonly<Record<string, number | undefined>>;
}

/** The scale at the equator of a Mercator projection that is true at a latitude. */
export function mercatorScale(latitude: number, ellipsoid: Ellipsoid): number {
  const angle = latitude * RADIANS_PER_DEGREE;
  return Math.cos(angle) / Math.sqrt(1 - eccentricitySquared(ellipsoid) * Math.sin(angle) ** 2);
}

function inPROJTerms(name: string, values: Values, ellipsoid: Ellipsoid): Formula["values"] {
  const { lat_1, ...withoutParallel } = values;
  switch (name) {
    case "lcc":
    case "aea":
    case "eqdc": {
      const parallels = [lat_1 ?? values.lat_0 ?? 0, values.lat_2 ?? values.lat_0 ?? 0];
      return { ...values, lat_1: Math.min(...parallels), lat_2: Math.max(...parallels) };
    }
    case "merc":
      return lat_1 === undefined ? values : { ...withoutParallel, k_0: mercatorScale(lat_1, ellipsoid) };
    case "stere":
      return lat_1 === undefined ? values : { ...withoutParallel, lat_0: lat_1 < 0 ? -90 : 90, lat_ts: lat_1 };
    case "cea":
    case "eqc":
      return { ...withoutParallel, lat_ts: lat_1 ?? 0 };
    case "omerc":
      return { ...values, lon_0: undefined, lonc: values.lon_0 };
    case "col_urban":
      return { ...values, h: undefined, h_0: values.h };
    default:
      return values;
  }
}

/** Undefined for longitude and latitude. A method that cannot be computed keeps its own name. */
export function formulaOf({ projected, datum }: Description): Formula | undefined {
  if (projected === undefined) return undefined;
  const { method, values: stated } = projected.conversion;
  const [name, ...flags] = method.proj?.split(" ") ?? [method.name];
  // Krovak's false origin is a westing and a southing even where its coordinates are not.
  const directions = name.endsWith("krovak") ? ["west", "south"] : (method.directions ?? []);
  const x_0 = (stated.x_0 ?? 0) * (directions.includes("west") ? -1 : 1);
  const y_0 = (stated.y_0 ?? 0) * (directions.includes("south") ? -1 : 1);
  const { alpha, gamma, ...rest } = stated;
  // The Swiss and Hungarian grids are registered as oblique Mercator, whose formulas break down at their azimuth.
  if (name === "omerc" && alpha === 90 && gamma === 90) return { name: "somerc", flags: [], values: rest };
  return { name, flags, values: inPROJTerms(name, { ...stated, x_0, y_0 }, datum.ellipsoid) };
}

/** The directions of X and Y, which are the method's own if the definition states none. */
export function directionsOf({ axes, projected }: Description): readonly [Direction, Direction] {
  const stated = axes.map(({ direction }) => direction);
  return directionsOfXY(stated.length > 0 ? stated : (projected?.conversion.method.directions ?? []));
}
