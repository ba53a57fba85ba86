// How names, numbers and ESRI's methods are written.
import { type Description, eccentricitySquared, RADIANS_PER_DEGREE, type Unit } from "./description.js";
import type { Conversion, Method } from "./methods.js";

export type Parameters = [name: string, value: number][];

/** Enough for any published value, and few enough to lose what going through degrees or metres has added. */
const DIGITS = 14;

export function underscored(name: string): string {
  return name.replace(/[^A-Za-z0-9+]+/g, "_").replace(/^_|_$/g, "");
}

export function methodName({ name, isVerbatim }: Method): string {
  return isVerbatim ? name.replaceAll(" ", "_") : underscored(name);
}

export function inUnit(value: number, unit: Unit | undefined, digits = unit?.size === 1 ? 15 : DIGITS): number {
  return Number((value / (unit?.size ?? 1)).toPrecision(digits));
}

/** The latitude at which a Mercator projection with this scale at the equator is true. */
function mercatorParallel(scale: number, { datum }: Description): number {
  const sineSquared = (1 - scale ** 2) / (1 - eccentricitySquared(datum.ellipsoid) * scale ** 2);
  return Math.asin(Math.sqrt(sineSquared)) / RADIANS_PER_DEGREE;
}

/** ESRI's name for a conversion's method, and its parameters where they are not just the register's. */
export function esriMethod(
  system: Description,
  { method, values }: Conversion,
  list: Parameters,
): [string, Parameters] {
  const name = method.esri ?? methodName(method);
  const without = (...names: string[]): Parameters => list.filter(([other]) => !names.includes(other));
  const parallel = (degrees = 0): Parameters[0] => [
    "Standard_Parallel_1",
    inUnit(degrees, system.projected?.base.unit),
  ];
  const turn = (xScale: number, degrees: number): Parameters => [
    ["X_Scale", xScale],
    ["Y_Scale", 1],
    ["XY_Plane_Rotation", degrees],
  ];
  switch (method.code) {
    case 9801:
      return [name, [...list, parallel(values.lat_0)]];
    case 9804:
      return [
        name,
        [...without("Latitude_Of_Origin", "Scale_Factor"), parallel(mercatorParallel(values.k_0 ?? 1, system))],
      ];
    case 1024:
      return [name, [...without("Latitude_Of_Origin"), parallel(), ["Auxiliary_Sphere_Type", 0]]];
    case 9806:
      return [name, [...list, ["Scale_Factor", 1]]];
    case 9812:
    case 9815: {
      const rest = without("Rectified_Grid_Angle");
      const origin = method.code === 9812 ? "Natural_Origin" : "Center";
      if (values.alpha === values.gamma) return [`Hotine_Oblique_Mercator_Azimuth_${origin}`, rest];
      return [name, [...rest, ["XY_Plane_Rotation", inUnit(values.gamma ?? 0, system.projected?.base.unit)]]];
    }
    case 9819:
      return [name, [...list, ...turn(1, 0)]];
    case 1041:
      return [name, [...list, ...turn(-1, 90)]];
    case 9829:
      return [(values.lat_1 ?? 0) < 0 ? "Stereographic_South_Pole" : name, list];
    default:
      return [name, list];
  }
}
