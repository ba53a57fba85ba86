import {
  type Datum,
  DEGREE,
  type Description,
  directionOf,
  type Ellipsoid,
  ellipsoidOf,
  ellipsoidWithAxes,
  GREENWICH,
  type Unit,
} from "./description.js";
import type { Part } from "./json-part.js";
import { type Conversion, conversionOf, methodNamed, methodWithCode } from "./methods.js";
import { notUnderstood, unusable } from "./names.js";
import { quantityOf, roleOf, type Values } from "./parameters.js";
import { readBoundShift } from "./read-bound-shift.js";

function readEllipsoid(ellipsoid: Part): Ellipsoid {
  const { name } = ellipsoid;
  if (ellipsoid.has("radius")) return ellipsoidOf(name, ellipsoid.measure("radius", "length"), 0);
  const major = ellipsoid.measure("semi_major_axis", "length");
  return ellipsoid.has("semi_minor_axis")
    ? ellipsoidWithAxes(name, major, ellipsoid.measure("semi_minor_axis", "length"))
    : ellipsoidOf(name, major, ellipsoid.number("inverse_flattening"));
}

function readDatum(system: Part): Datum {
  const datum = system.part(system.has("datum_ensemble") ? "datum_ensemble" : "datum");
  const meridian = datum.has("prime_meridian") ? datum.part("prime_meridian") : undefined;
  return {
    name: datum.name,
    code: datum.code,
    ellipsoid: readEllipsoid(datum.part("ellipsoid")),
    primeMeridian: meridian ? { name: meridian.name, longitude: meridian.measure("longitude", "angle") } : GREENWICH,
  };
}

function readAxes(system: Part, quantity: "angle" | "length"): Pick<Description, "axes" | "unit" | "is3D"> {
  const coordinateSystem = system.part("coordinate_system");
  const subtype = coordinateSystem.text("subtype");
  if (subtype.toLowerCase() !== (quantity === "angle" ? "ellipsoidal" : "cartesian")) {
    throw unusable(`${system.name} has ${subtype} axes, and is neither longitude and latitude nor a projection`);
  }
  const [first, second, third] = coordinateSystem.parts("axis");
  if (second === undefined) throw unusable(`${system.name} must have two axes`);
  const unit = first.unit(quantity);
  if (second.unit(quantity).size !== unit.size) throw unusable(`the axes of ${system.name} have different units`);
  const axes = [first, second].map((axis) => ({ direction: directionOf(axis.text("direction")) }));
  return { axes, unit, is3D: third !== undefined };
}

function readGeographic(system: Part): Description {
  const axes = system.has("coordinate_system") ? readAxes(system, "angle") : { axes: [], unit: DEGREE };
  return { name: system.name, code: system.code, datum: readDatum(system), ...axes };
}

function readConversion(conversion: Part, length: Unit): Conversion {
  const stated = conversion.part("method");
  const method = methodWithCode(stated.code) ?? methodNamed(stated.name);
  const values: Values = {};
  for (const parameter of conversion.parts("parameters")) {
    const role = roleOf(parameter.name, parameter.code);
    const quantity = quantityOf(role);
    if (role in values) throw unusable(`the parameter ${parameter.name} has two values`);
    values[role] =
      parameter.number("value") * parameter.unit(quantity, quantity === "length" ? length : undefined).size;
  }
  return conversionOf(conversion.name, method, values);
}

function readProjected(system: Part): Description {
  const base = readGeographic(system.part("base_crs"));
  const axes = readAxes(system, "length");
  const projected = { base, conversion: readConversion(system.part("conversion"), axes.unit) };
  return { name: system.name, code: system.code, datum: base.datum, ...axes, projected };
}

function readBound(system: Part): Description {
  const [source, target] = [readPROJJSON(system.part("source_crs")), system.part("target_crs")];
  if (!/^WGS[ _]?(?:19)?84$/.test(target.name) && target.code !== 4326) {
    throw unusable(`${source.name} is bound to ${target.name}, and only a shift to WGS 84 can be used`);
  }
  return { ...source, datum: { ...source.datum, ...readBoundShift(system.part("transformation")) } };
}

function readCompound(system: Part): Description {
  const [horizontal] = system.parts("components");
  if (horizontal === undefined) throw unusable(`${system.name} has no components`);
  return { ...readPROJJSON(horizontal), compound: { name: system.name, code: system.code } };
}

export function readPROJJSON(system: Part): Description {
  const type = system.text("type");
  if (type === "GeographicCRS" || type === "GeodeticCRS") return readGeographic(system);
  if (type === "ProjectedCRS") return readProjected(system);
  if (type === "BoundCRS") return readBound(system);
  if (type === "CompoundCRS") return readCompound(system);
  throw notUnderstood("kind of system", type);
}
