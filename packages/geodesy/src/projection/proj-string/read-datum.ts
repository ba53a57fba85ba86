// The ellipsoid, prime meridian and datum shift of a PROJ string.
import {
  type Datum,
  type Ellipsoid,
  ellipsoidOf,
  ellipsoidWithAxes,
  isSameEllipsoid,
  WGS84_DATUM,
  WGS84_ELLIPSOID,
} from "../definition/description.js";
import { unusable } from "../definition/names.js";
import { namedDatum, namedEllipsoid, namedMeridian } from "./named.js";
import type { Settings } from "./settings.js";

/** Numbers override a name, as in PROJ. */
function readEllipsoid(settings: Settings, named: Ellipsoid | undefined): Ellipsoid {
  const [radius, a, b, rf, f] = ["r", "a", "b", "rf", "f"].map((key) => settings.number(key));
  if (radius !== undefined) return ellipsoidOf(`+R=${radius}`, radius, 0);
  const major = a ?? named?.semiMajorAxis;
  if (major === undefined) {
    if ((b ?? rf ?? f) !== undefined) throw unusable("the ellipsoid needs +a");
    return WGS84_ELLIPSOID;
  }
  const name = a === undefined && named ? named.name : `+a=${a}`;
  if (b !== undefined) return ellipsoidWithAxes(name, major, b);
  return ellipsoidOf(name, major, rf ?? (f === undefined ? (named?.inverseFlattening ?? 0) : f && 1 / f));
}

function readShift(settings: Settings): Pick<Datum, "toWGS84" | "grids"> {
  const [toWGS84, grids] = [settings.numbers("towgs84"), settings.text("nadgrids")?.split(/\s*,\s*/)];
  if (toWGS84 && toWGS84.length !== 3 && toWGS84.length !== 7) throw unusable("+towgs84 must have 3 or 7 numbers");
  if (grids) return { grids, toWGS84: undefined };
  return toWGS84 ? { toWGS84 } : {};
}

/** The datum, and the ellipsoid to project from. They differ in Web Mercator, which treats WGS 84 as a sphere. */
export function readDatum(settings: Settings): [Datum, Ellipsoid] {
  const [datumName, ellipsoidName, meridian] = ["datum", "ellps", "pm"].map((key) => settings.text(key));
  const named = datumName === undefined || datumName === "none" ? undefined : namedDatum(datumName);
  const ellipsoid = readEllipsoid(
    settings,
    ellipsoidName === undefined ? named?.ellipsoid : namedEllipsoid(ellipsoidName),
  );
  const longitude = meridian === undefined ? (settings.number("from_greenwich") ?? 0) : namedMeridian(meridian);
  const primeMeridian = { name: meridian ?? "Greenwich", longitude };
  const shift = readShift(settings);
  if (shift.grids?.join() === "@null") return [{ ...WGS84_DATUM, primeMeridian }, ellipsoid];
  if (named === undefined) return [{ name: "unknown", ellipsoid, primeMeridian, ...shift }, ellipsoid];
  if (ellipsoid.inverseFlattening !== 0 && !isSameEllipsoid(ellipsoid, named.ellipsoid, 1)) {
    throw unusable(`the datum ${datumName} is not on the ellipsoid ${ellipsoid.name}`);
  }
  return [{ ...named, primeMeridian, ...shift }, ellipsoid];
}
