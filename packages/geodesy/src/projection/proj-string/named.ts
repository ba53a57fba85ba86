// What a PROJ string gives by name. proj4 has the lists, but takes a name that is not in them as if it were absent.
import {
  type Datum,
  type Ellipsoid,
  ellipsoidOf,
  ellipsoidWithAxes,
  RADIANS_PER_DEGREE,
  WGS84_ELLIPSOID,
} from "../definition/description.js";
import { notUnderstood, simplified } from "../definition/names.js";
import { isNumberText } from "../definition/wkt-tree.js";
import { proj4 } from "../plane/proj4.js";
import { registeredDatum } from "../register/datums.js";

interface Parsed {
  a: number;
  b: number;
  rf?: number;
  datumName?: string;
  datum_params?: string[];
  to_meter?: number;
  from_greenwich: number;
}

/** The register has better shifts for these than proj4, whose NAD27 needs grids and whose Belgian signs are wrong. */
const REGISTERED_DATUMS: Readonly<Record<string, number>> = { wgs84: 6326, nad83: 6269, nad27: 6267, rnb72: 6313 };

function parsed(key: string, name: string): Parsed {
  return new (proj4().Proj)(`+proj=longlat +${key}=${name}`) as unknown as Parsed;
}

function ellipsoidIn({ a, b, rf }: Parsed, name: string): Ellipsoid {
  return rf ? ellipsoidOf(name, a, rf) : ellipsoidWithAxes(name, a, b);
}

export function namedEllipsoid(name: string): Ellipsoid {
  const ellipsoid = ellipsoidIn(parsed("ellps", name), name);
  const isDefault = ellipsoid.inverseFlattening === WGS84_ELLIPSOID.inverseFlattening;
  if (isDefault && simplified(name) !== "wgs84") throw notUnderstood("ellipsoid", name);
  return ellipsoid;
}

export function namedDatum(name: string): Omit<Datum, "primeMeridian"> {
  if (Object.hasOwn(REGISTERED_DATUMS, simplified(name))) return registeredDatum(REGISTERED_DATUMS[simplified(name)]);
  const datum = parsed("datum", name);
  if (datum.datumName === undefined) throw notUnderstood("datum", name);
  return { name, ellipsoid: ellipsoidIn(datum, name), toWGS84: datum.datum_params?.map(Number) };
}

/** In metres. */
export function namedUnit(name: string): number {
  const size = /^(?:m|met(?:er|re)s?)$/i.test(name) ? 1 : parsed("units", name).to_meter;
  if (size === undefined) throw notUnderstood("unit", `+units=${name}`);
  return size;
}

export function namedMeridian(name: string): number {
  if (isNumberText(name)) return Number(name);
  if (simplified(name) === "greenwich") return 0;
  const radians = /^[a-z]+$/i.test(name) ? parsed("pm", name).from_greenwich : Number.NaN;
  if (Number.isNaN(radians)) throw notUnderstood("prime meridian", name);
  return radians / RADIANS_PER_DEGREE;
}
