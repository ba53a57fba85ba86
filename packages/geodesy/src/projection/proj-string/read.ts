// A PROJ string, with every word accounted for.
import { directionsOfXY, unitOf } from "../definition/description.js";
import type { Direction } from "../definition/methods.js";
import { notUnderstood, unusable } from "../definition/names.js";
import { neutralValue } from "../definition/parameters.js";
import type { Formula } from "../plane/formula.js";
import type { Plan } from "../plane/plan.js";
import { namedUnit } from "./named.js";
import { readDatum } from "./read-datum.js";
import { Settings } from "./settings.js";

/** They have no bearing on X and Y. */
const INERT = ["no_defs", "wktext", "type", "title", "vunits", "vto_meter", "geoidgrids"];
const FLAGS = ["over", "r_a", "approx", "guam", "hyperbolic", "czech", "no_uoff", "no_off", "no_rot"];
const WORDS = ["sweep", "o_proj"];
const NUMBERS = /^(?:(?:o_)?(?:lat|lon)_(?:[012cp]|ts)|[xykh]_0|h|lonc|(?:o_)?alpha|gamma|azi|tilt)$/;
const GEOGRAPHIC = ["longlat", "lonlat", "latlong", "latlon"];
const DIRECTIONS: Readonly<Record<string, Direction>> = { e: "east", n: "north", w: "west", s: "south" };

function readDirections(settings: Settings): Plan["directions"] {
  const axis = settings.text("axis") ?? "enu";
  if (!/^[enws]{2}[ud]$/.test(axis) || axis[0] === axis[1]) throw notUnderstood("order of axes", axis);
  return directionsOfXY([DIRECTIONS[axis[0]], DIRECTIONS[axis[1]]]);
}

function readFormula(name: string, settings: Settings): Formula {
  const words = WORDS.filter((key) => settings.has(key)).map((key) => `${key}=${settings.text(key)}`);
  const sweep = words.find((word) => /^sweep=(?![xy]$)/.test(word));
  if (sweep) throw notUnderstood("setting", sweep);
  const keys = settings.left().filter((key) => NUMBERS.test(key));
  const values = Object.fromEntries(keys.map((key) => [key, settings.number(key)]));
  return { name, flags: [...FLAGS.filter((key) => settings.flag(key)), ...words], values };
}

function utm({ flags, values }: Formula, settings: Settings): Formula {
  const { lon_0 } = values;
  const zone = settings.number("zone") ?? (lon_0 === undefined ? undefined : Math.floor((lon_0 + 180) / 6) + 1);
  if (zone === undefined || !Number.isInteger(zone) || zone < 1 || zone > 60)
    throw unusable("utm needs a +zone from 1 to 60");
  const isSouth = !settings.flag("north") && settings.flag("south");
  const fixed = { lat_0: 0, lon_0: 6 * zone - 183, k_0: 0.9996, x_0: 500_000, y_0: isSouth ? 10_000_000 : 0 };
  const clash = Object.entries(fixed).find(
    ([key, value]) => (values[key] ?? value) !== value && !(key === "lon_0" && Math.abs((lon_0 ?? 0) - value) <= 3),
  );
  if (clash) throw unusable(`in this UTM zone, +${clash[0]} is ${clash[1]}: for another value, use +proj=tmerc`);
  return { name: "tmerc", flags, values: { ...values, ...fixed } };
}

/** PROJ's defaults, where proj4 has none or others. */
function defaultsOf({ name, values: { lat_1, lat_2 } }: Formula): Formula["values"] {
  if (name === "lcc") return lat_2 === undefined ? { lat_2: lat_1 } : {};
  if (name === "aea" || name === "eqdc") return { lat_1: 0, lat_2: 0 };
  if (name === "nzmg") return { lat_0: -41, lon_0: 173, x_0: 2_510_000, y_0: 6_023_150 };
  return name === "cea" ? { lat_ts: 0 } : {};
}

function readUnitSize(settings: Settings): number {
  const [name, size] = [settings.text("units"), settings.number("to_meter")];
  const named = name === undefined ? 1 : namedUnit(name);
  return size === undefined ? named : unitOf(`+to_meter=${size}`, size).size;
}

function readGeographic(formula: Formula, settings: Settings): Pick<Plan, "unitSize" | "middleLongitude"> {
  const stranger = Object.keys(formula.values).find((key) => formula.values[key] !== neutralValue(key));
  if (stranger) throw unusable(`longlat takes no parameter ${stranger}`);
  const unit = settings.text("units");
  if (unit !== undefined && !/^(?:m|deg|degrees?)$/.test(unit)) throw notUnderstood("unit of angle", `+units=${unit}`);
  return { unitSize: 1, middleLongitude: settings.number("lon_wrap") };
}

export function readPROJString(text: string): Plan {
  const settings = new Settings(text);
  settings.discard(INERT);
  const name = settings.text("proj");
  if (name === undefined) throw unusable("a PROJ string needs +proj; give an EPSG code by itself");
  const [datum, ellipsoid] = readDatum(settings);
  const common = { datum, directions: readDirections(settings) };
  const stated = readFormula(name, settings);
  const formula =
    name === "utm" ? utm(stated, settings) : { ...stated, values: { ...defaultsOf(stated), ...stated.values } };
  const plan = GEOGRAPHIC.includes(name)
    ? { ...common, ...readGeographic(formula, settings) }
    : { ...common, unitSize: readUnitSize(settings), projection: { formula, ellipsoid } };
  const [stranger] = settings.left();
  if (stranger !== undefined) throw unusable(`the parameter +${stranger} is not understood with +proj=${name}`);
  return plan;
}
