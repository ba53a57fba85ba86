// What it takes to compute in a system.
import type { Datum, Description, Ellipsoid } from "../definition/description.js";
import type { Direction } from "../definition/methods.js";
import { unusable } from "../definition/names.js";
import { directionsOf, type Formula, formulaOf } from "./formula.js";

export interface Plan {
  datum: Datum;
  /** None for longitude and latitude. The ellipsoid is the datum's, unless the method puts a sphere in its place. */
  projection?: { formula: Formula; ellipsoid: Ellipsoid };
  /** Metres or degrees. */
  unitSize: number;
  directions: readonly [Direction, Direction];
  /** The longitude about which those of the results are centred, where one is asked for. */
  middleLongitude?: number;
}

const WEST_ORIENTATED = 9826;
const EITHER_WAY =
  "programs disagree on it by tens of kilometres; give +proj=eqc with +datum=WGS84 for the register's ellipsoid, or with +R=6378137 for the sphere of GDAL 3.6";

export function planOf(system: Description): Plan {
  const { datum, projected, unit } = system;
  const plan = { datum, unitSize: unit.size, directions: directionsOf(system) };
  const formula = formulaOf(system);
  if (formula === undefined || projected === undefined) return plan;
  const { name, proj } = projected.conversion.method;
  if (proj === undefined) {
    const reason = name === "Equidistant Cylindrical" ? `: ${EITHER_WAY}` : "";
    throw unusable(`the projection method ${name} is not supported${reason}`);
  }
  if (projected.conversion.method.code === WEST_ORIENTATED && system.axes.length === 0 && system.code === undefined) {
    throw unusable(`${name} is used with either axis first, and the definition does not say which`);
  }
  if (formula.flags.includes("authalic") && datum.ellipsoid.inverseFlattening !== 0) {
    throw unusable(`the projection method ${name} is not supported on an ellipsoid`);
  }
  const ellipsoid = formula.flags.includes("sphere") ? { ...datum.ellipsoid, inverseFlattening: 0 } : datum.ellipsoid;
  const flags = formula.flags.filter((flag) => flag !== "sphere" && flag !== "authalic");
  return { ...plan, projection: { formula: { ...formula, flags }, ellipsoid } };
}
