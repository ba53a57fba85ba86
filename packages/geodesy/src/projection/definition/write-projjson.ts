// A system as PROJJSON, which GeoParquet holds.
import {
  type Axis,
  type Datum,
  DEGREE,
  type Description,
  RADIANS_PER_DEGREE,
  type Unit,
  type Vertical,
  WGS84_DATUM,
} from "./description.js";
import { PLAIN_UNITS } from "./json-part.js";
import type { Conversion } from "./methods.js";
import { PARAMETERS, type Quantity, quantityOf } from "./parameters.js";
import { inUnit } from "./spelling.js";

type Json = Record<string, unknown>;

const SCHEMA = "https://proj.org/schemas/v0.5/projjson.schema.json";
const HEIGHT = { name: "Ellipsoidal height", abbreviation: "h", direction: "up", unit: "metre" };
const WGS84: Description = {
  name: "WGS 84",
  code: 4326,
  datum: { ...WGS84_DATUM, name: "World Geodetic System 1984" },
  unit: DEGREE,
  axes: [
    { name: "Geodetic latitude", abbreviation: "Lat", direction: "north" },
    { name: "Geodetic longitude", abbreviation: "Lon", direction: "east" },
  ],
};
const ARC_SECOND = { type: "AngularUnit", name: "arc-second", conversion_factor: RADIANS_PER_DEGREE / 3600 };
const PARTS_PER_MILLION = { type: "ScaleUnit", name: "parts per million", conversion_factor: 1e-6 };
/** In the order of TOWGS84, with their EPSG codes. */
const SHIFT_PARAMETERS = [
  ["X-axis translation", "metre", 8605],
  ["Y-axis translation", "metre", 8606],
  ["Z-axis translation", "metre", 8607],
  ["X-axis rotation", ARC_SECOND, 8608],
  ["Y-axis rotation", ARC_SECOND, 8609],
  ["Z-axis rotation", ARC_SECOND, 8610],
  ["Scale difference", PARTS_PER_MILLION, 8611],
] as const;

function id(code: number | undefined): Json {
  return code === undefined ? {} : { id: { authority: "EPSG", code } };
}

function unitJson({ name, size }: Unit, quantity: Quantity): Json | string {
  if (size === 1) return PLAIN_UNITS[quantity].name;
  if (quantity === "length") return { type: "LinearUnit", name, conversion_factor: size };
  return { type: "AngularUnit", name, conversion_factor: size * RADIANS_PER_DEGREE };
}

function datumJson({ name, code, ellipsoid, primeMeridian }: Datum): Json {
  const { semiMajorAxis, inverseFlattening } = ellipsoid;
  const shape =
    inverseFlattening === 0
      ? { radius: semiMajorAxis }
      : { semi_major_axis: semiMajorAxis, inverse_flattening: inverseFlattening };
  const meridian = primeMeridian.longitude === 0 ? {} : { prime_meridian: primeMeridian };
  return {
    type: "GeodeticReferenceFrame",
    name,
    ellipsoid: { name: ellipsoid.name, ...shape },
    ...meridian,
    ...id(code),
  };
}

function axesJson({ axes, unit, is3D, projected }: Description): Json {
  const axisJson = ({ meridian, ...axis }: Axis): Json => ({
    ...axis,
    ...(meridian === undefined ? {} : { meridian: { longitude: meridian } }),
    unit: unitJson(unit, projected ? "length" : "angle"),
  });
  return { subtype: projected ? "Cartesian" : "ellipsoidal", axis: [...axes.map(axisJson), ...(is3D ? [HEIGHT] : [])] };
}

function conversionJson({ name, method, values }: Conversion, length: Unit): Json {
  const parameters = (method.parameters as number[]).map((code) => {
    const [role, parameterName] = PARAMETERS[code];
    const quantity = quantityOf(role);
    const unit = quantity === "length" ? length : PLAIN_UNITS[quantity];
    return {
      name: parameterName,
      value: inUnit(values[role] as number, unit),
      unit: unitJson(unit, quantity),
      ...id(code),
    };
  });
  return { name, method: { name: method.name, ...id(method.code) }, parameters };
}

function horizontalJson(system: Description): Json {
  const { name, code, datum, unit, projected } = system;
  const kind = projected
    ? {
        type: "ProjectedCRS",
        name,
        base_crs: horizontalJson(projected.base),
        conversion: conversionJson(projected.conversion, unit),
      }
    : { type: "GeographicCRS", name, datum: datumJson(datum) };
  return { ...kind, coordinate_system: axesJson(system), ...id(code) };
}

function verticalJson({ name, code, datum, unit, isDepth }: Vertical): Json {
  const axis = isDepth
    ? { name: "Depth", abbreviation: "D", direction: "down" }
    : { name: "Gravity-related height", abbreviation: "H", direction: "up" };
  return {
    type: "VerticalCRS",
    name,
    datum: { type: "VerticalReferenceFrame", name: datum },
    coordinate_system: { subtype: "vertical", axis: [{ ...axis, unit: unitJson(unit, "length") }] },
    ...id(code),
  };
}

function boundJson(system: Description, shift: readonly number[]): Json {
  const transformation = {
    name: `${system.datum.name} to WGS 84`,
    method: { name: "Position Vector transformation (geog2D domain)", ...id(9606) },
    parameters: SHIFT_PARAMETERS.map(([name, unit, code], i) => ({ name, value: shift[i] ?? 0, unit, ...id(code) })),
  };
  return { type: "BoundCRS", source_crs: horizontalJson(system), target_crs: horizontalJson(WGS84), transformation };
}

/** Of a system whose axes have names, and all of whose parameters have codes. */
export function writePROJJSON(system: Description): Json {
  const { compound, datum } = system;
  if (datum.toWGS84) return { $schema: SCHEMA, ...boundJson(system, datum.toWGS84) };
  if (compound?.vertical === undefined) return { $schema: SCHEMA, ...horizontalJson(system) };
  const components = [horizontalJson(system), verticalJson(compound.vertical)];
  return { $schema: SCHEMA, type: "CompoundCRS", name: compound.name, components, ...id(compound.code) };
}
