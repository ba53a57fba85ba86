// PROJJSON is WKT 2 in other brackets, so WKT 2 is read by way of it.
import { notUnderstood } from "./names.js";
import type { Element } from "./wkt-tree.js";

type Json = Record<string, unknown>;

const GEOGRAPHIC = ["GEOGCRS", "GEOGRAPHICCRS", "GEODCRS", "GEODETICCRS"];
const PROJECTED = ["PROJCRS", "PROJECTEDCRS"];
export const WKT2_SYSTEMS = [...GEOGRAPHIC, ...PROJECTED, "COMPOUNDCRS", "BOUNDCRS"];
const DATUMS = ["DATUM", "GEODETICDATUM", "TRF", "ENSEMBLE"];
const MERIDIANS = ["PRIMEM", "PRIMEMERIDIAN"];
const UNITS = ["UNIT", "LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT"];
/** What moves no coordinate. */
const NOTES = ["USAGE", "SCOPE", "AREA", "BBOX", "VERTICALEXTENT", "TIMEEXTENT", "REMARK", "VERSION"];
const DATUM_NOTES = ["ANCHOR", "ANCHOREPOCH", "MEMBER", "ENSEMBLEACCURACY"];

function identity(element: Element): Json {
  const { name, code } = element;
  return code === undefined ? { name } : { name, id: { authority: "EPSG", code } };
}

function unitIn(element: Element | undefined): Json | undefined {
  const unit = element?.optional(...UNITS);
  return unit && { name: unit.name, conversion_factor: unit.number(1) };
}

function coordinateSystem(system: Element): Json {
  const order = (axis: Element): number => axis.optional("ORDER")?.number(0) ?? 0;
  const axes = system.all("AXIS").sort((a, b) => order(a) - order(b));
  return {
    subtype: system.required("CS").name,
    axis: axes.map((axis) => ({ direction: axis.text(1), unit: unitIn(axis) ?? unitIn(system) })),
  };
}

/** The unit of a system of longitude and latitude, which a prime meridian or an angle without one is in. */
function angleUnitIn(system: Element): Json | undefined {
  return unitIn(system) ?? unitIn(system.all("AXIS")[0]);
}

function geographic(system: Element): Json {
  system.allowing(...DATUMS, ...MERIDIANS, ...UNITS, ...NOTES, "DYNAMIC", "CS", "AXIS");
  const datum = system.required(...DATUMS).allowing("ELLIPSOID", "SPHEROID", ...DATUM_NOTES);
  const ellipsoid = datum.required("ELLIPSOID", "SPHEROID");
  const meridian = system.optional(...MERIDIANS);
  return {
    type: "GeographicCRS",
    ...identity(system),
    datum: {
      ...identity(datum),
      ellipsoid: {
        name: ellipsoid.name,
        semi_major_axis: { value: ellipsoid.number(1), unit: unitIn(ellipsoid) },
        inverse_flattening: ellipsoid.number(2),
      },
      prime_meridian: meridian && {
        name: meridian.name,
        longitude: { value: meridian.number(1), unit: unitIn(meridian) ?? angleUnitIn(system) },
      },
    },
    coordinate_system: system.keyword.startsWith("BASE") ? undefined : coordinateSystem(system),
  };
}

function operation(element: Element): Json {
  element.allowing("METHOD", "PROJECTION", "PARAMETER", "PARAMETERFILE", "OPERATIONACCURACY", ...NOTES);
  return {
    name: element.name,
    method: identity(element.required("METHOD", "PROJECTION")),
    parameters: element.all("PARAMETER", "PARAMETERFILE").map((parameter) => ({
      ...identity(parameter),
      value: parameter.keyword === "PARAMETER" ? parameter.number(1) : parameter.text(1),
      unit: unitIn(parameter),
    })),
  };
}

function projected(system: Element): Json {
  system.allowing("BASEGEOGCRS", "BASEGEODCRS", "CONVERSION", "CS", "AXIS", ...UNITS, ...NOTES);
  return {
    type: "ProjectedCRS",
    ...identity(system),
    base_crs: geographic(system.required("BASEGEOGCRS", "BASEGEODCRS")),
    conversion: operation(system.required("CONVERSION")),
    coordinate_system: coordinateSystem(system),
  };
}

export function wkt2ToPROJJSON(system: Element): Json {
  const systemIn = (parent: Element): Json => wkt2ToPROJJSON(parent.required(...WKT2_SYSTEMS));
  if (GEOGRAPHIC.includes(system.keyword)) return geographic(system);
  if (PROJECTED.includes(system.keyword)) return projected(system);
  if (system.keyword === "COMPOUNDCRS") {
    return { type: "CompoundCRS", ...identity(system), components: system.all().slice(0, 1).map(wkt2ToPROJJSON) };
  }
  if (system.keyword !== "BOUNDCRS") throw notUnderstood("kind of system", system.keyword);
  return {
    type: "BoundCRS",
    source_crs: systemIn(system.required("SOURCECRS")),
    target_crs: systemIn(system.required("TARGETCRS")),
    transformation: operation(system.required("ABRIDGEDTRANSFORMATION")),
  };
}
