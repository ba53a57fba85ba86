// What each of proj4's projections makes use of. It would pass over anything else without a word.
import { type Ellipsoid, isSameEllipsoid } from "../definition/description.js";
import { notUnderstood, unusable } from "../definition/names.js";
import { neutralValue } from "../definition/parameters.js";
import type { Formula } from "./formula.js";

const EVERY_PROJECTION = ["lon_0", "x_0", "y_0", "over", "r_a"];
const ROTATIONS = "o_lat_p o_lon_p o_alpha o_lon_c o_lat_c o_lon_1 o_lat_1 o_lon_2 o_lat_2";

/** A star marks what must be given. */
const TAKEN: Readonly<Record<string, string>> = {
  aea: "lat_0 lat_1 lat_2",
  aeqd: "lat_0 guam",
  bonne: "lat_1*",
  cass: "lat_0 hyperbolic",
  cea: "lat_ts",
  col_urban: "lat_0 h_0*",
  eck6: "",
  eqc: "lat_0 lat_ts",
  eqdc: "lat_0 lat_1 lat_2",
  eqearth: "",
  etmerc: "lat_0 k_0 approx",
  geos: "h* sweep",
  gnom: "lat_0",
  krovak: "lat_0 k_0 alpha lat_1 czech",
  labrd: "lat_0* k_0 alpha azi",
  laea: "lat_0",
  lcc: "lat_0 lat_1* lat_2 k_0",
  merc: "lat_ts k_0",
  mill: "",
  mod_krovak: "lat_0 k_0 alpha lat_1 czech",
  moll: "",
  nzmg: "lat_0",
  ob_tran: `o_proj* ${ROTATIONS}`,
  omerc: "lat_0 k_0 lonc alpha gamma lat_1 lon_1 lat_2 lon_2 no_uoff no_off no_rot",
  ortho: "lat_0 k_0 alpha",
  poly: "lat_0",
  qsc: "lat_0",
  robin: "",
  sinu: "",
  somerc: "lat_0 k_0",
  stere: "lat_0 lat_ts k_0",
  sterea: "lat_0 k_0",
  tmerc: "lat_0 k_0 approx",
  tpers: "lat_0 h* tilt azi",
  vandg: "",
};

const BESSEL: Ellipsoid = { name: "Bessel 1841", semiMajorAxis: 6377397.155, inverseFlattening: 299.1528128 };
const KROVAK_CONE = { alpha: 30.28813975, lat_1: 78.5 };
/** The register has two values for the cone's axis, a ten-thousandth of an arc-second apart. */
const SAME_CONE_DEGREES = 1e-6;

function takenBy(name: string): string[] {
  if (!Object.hasOwn(TAKEN, name)) throw notUnderstood("projection", name);
  return TAKEN[name].match(/\S+/g) ?? [];
}

function checkParameters({ name, flags, values }: Formula): void {
  const settings = new Map(flags.map((flag) => flag.split("=") as [string, string]));
  const inner = name === "ob_tran" ? settings.get("o_proj") : undefined;
  const marked = [
    ...takenBy(name),
    ...(inner === undefined || /^(?:long?lat|latlong?)$/.test(inner) ? [] : takenBy(inner)),
  ];
  const taken = [...EVERY_PROJECTION, ...marked.map((key) => key.replace("*", ""))];
  const stated = Object.keys(values).filter((key) => (values[key] ?? neutralValue(key)) !== neutralValue(key));
  const stranger = [...stated, ...settings.keys()].find((key) => !taken.includes(key));
  if (stranger) throw unusable(`the projection ${name} takes no parameter ${stranger}`);
  const required = marked.filter((key) => key.endsWith("*")).map((key) => key.slice(0, -1));
  const missing = required.find((key) => values[key] === undefined && !settings.has(key));
  if (missing) throw unusable(`the projection ${name} needs the parameter ${missing}`);
}

/** Why proj4 would get this wrong, if it would. */
function faultOf({ name, values }: Formula, ellipsoid: Ellipsoid): string | undefined {
  const { lat_0 = 0, lat_1 = 0, lat_2 = 0, lat_ts, k_0 = 1, alpha, gamma } = values;
  const beyond = Object.keys(values).find((key) => key.startsWith("lat_") && Math.abs(values[key] ?? 0) > 90);
  if (beyond) return `with ${beyond} beyond ±90`;
  if (k_0 <= 0) return `with a scale factor of ${k_0}`;
  if (["aea", "lcc", "eqdc"].includes(name) && lat_1 === -lat_2) return "with opposite standard parallels";
  if (name === "somerc" && ellipsoid.inverseFlattening === 0) return "on a sphere";
  if (name === "omerc" && gamma !== undefined && alpha === undefined) return "with gamma and no alpha";
  if (name === "stere" && lat_ts && Math.abs(lat_0) !== 90) return "with lat_ts, except at a pole";
  if (lat_ts && Math.abs(lat_ts) !== 90 && k_0 !== 1) return "with both lat_ts and a scale factor";
  if (name.endsWith("krovak")) {
    const isOther = ([key, value]: [string, number]): boolean =>
      Math.abs((values[key] ?? value) - value) > SAME_CONE_DEGREES;
    if (Object.entries(KROVAK_CONE).some(isOther)) return "with any cone but that of S-JTSK";
    if (!isSameEllipsoid(ellipsoid, BESSEL)) return "on any ellipsoid but Bessel 1841";
  }
  return undefined;
}

export function checkFormula(formula: Formula, ellipsoid: Ellipsoid): void {
  checkParameters(formula);
  const fault = faultOf(formula, ellipsoid);
  if (fault) throw unusable(`the projection ${formula.name} cannot be computed ${fault}`);
}
