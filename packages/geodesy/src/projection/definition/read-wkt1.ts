// WKT 1, as GDAL and PostGIS write it, and ESRI's kind, which is in .prj files.
import {
  type Axis,
  angleUnitOf,
  type Datum,
  type Description,
  directionOf,
  ellipsoidOf,
  GREENWICH,
  type Unit,
  unitOf,
} from "./description.js";
import { simplified, unusable } from "./names.js";
import { quantityOf, roleOf, type Values } from "./parameters.js";
import type { Element } from "./wkt-tree.js";
import { type StatedProjection, wkt1Conversion } from "./wkt1-methods.js";

export const WKT1_SYSTEMS = ["PROJCS", "GEOGCS", "COMPD_CS"];
const PARIS_IN_GRADS = 2.5969213;

/** What an EXTENSION of this kind holds. */
export function extensionOf(element: Element, kind: string): string | undefined {
  const extension = element.all("EXTENSION").find(({ name }) => name === kind);
  return extension?.text(1);
}

/** The standard has it in the system's unit, but nearly every program writes degrees. Only Paris is ever in grads. */
function readPrimeMeridian(element: Element | undefined, unit: Unit): Datum["primeMeridian"] {
  if (element === undefined) return GREENWICH;
  const stated = element.number(1);
  return { name: element.name, longitude: Math.abs(stated - PARIS_IN_GRADS) < 1e-6 ? stated * unit.size : stated };
}

function readShift(element: Element | undefined): number[] | undefined {
  const numbers = element?.values.map((_, i) => element.number(i));
  if (numbers && numbers.length !== 3 && numbers.length !== 7) throw unusable("TOWGS84 must have 3 or 7 numbers");
  return numbers;
}

/** The first two. Old programs wrote OTHER or UNKNOWN for a direction, which says no more than having no axes. */
function readAxes(system: Element): Axis[] {
  const axes = system.all("AXIS").slice(0, 2);
  if (axes.some((axis) => /^(?:other|unknown)$/i.test(axis.text(1)))) return [];
  return axes.map((axis) => ({ name: axis.name, direction: directionOf(axis.text(1)) }));
}

function readGeographic(system: Element): Description {
  system.allowing("DATUM", "PRIMEM", "UNIT", "LINUNIT", "AXIS", "EXTENSION");
  const datum = system.required("DATUM").allowing("SPHEROID", "ELLIPSOID", "TOWGS84", "EXTENSION");
  const spheroid = datum.required("SPHEROID", "ELLIPSOID");
  const unit = angleUnitOf(system.required("UNIT").name, system.required("UNIT").number(1));
  return {
    name: system.name,
    code: system.code,
    datum: {
      name: datum.name,
      code: datum.code,
      ellipsoid: ellipsoidOf(spheroid.name, spheroid.number(1), spheroid.number(2)),
      primeMeridian: readPrimeMeridian(system.optional("PRIMEM"), unit),
      toWGS84: readShift(datum.optional("TOWGS84")),
      grids: extensionOf(datum, "PROJ4_GRIDS")?.split(","),
    },
    unit,
    axes: readAxes(system),
    is3D: system.optional("LINUNIT") !== undefined || system.all("AXIS").length > 2,
  };
}

function readProjection(system: Element, angle: Unit, length: Unit): StatedProjection {
  const sizes = { angle: angle.size, length: length.size, scale: 1 };
  const values: Values = {};
  const axisScales: [number, number] = [1, 1];
  for (const parameter of system.all("PARAMETER")) {
    const [name, value] = [simplified(parameter.name), parameter.number(1)];
    if (name === "xscale" || name === "yscale") axisScales[name === "xscale" ? 0 : 1] = value;
    else if (value !== 0 || (name !== "auxiliaryspheretype" && name !== "option")) {
      const role = roleOf(parameter.name);
      const converted = value * sizes[quantityOf(role)];
      if ((values[role] ?? converted) !== converted) throw unusable(`the parameter ${parameter.name} has two values`);
      values[role] = converted;
    }
  }
  return { method: system.required("PROJECTION").name, values, axisScales, axes: readAxes(system) };
}

function readProjected(system: Element): Description {
  system.allowing("GEOGCS", "PROJECTION", "PARAMETER", "UNIT", "AXIS", "EXTENSION");
  const base = readGeographic(system.required("GEOGCS"));
  const unit = unitOf(system.required("UNIT").name, system.required("UNIT").number(1));
  const stated = readProjection(system, base.unit, unit);
  const projected = { base, conversion: wkt1Conversion(stated) };
  return { name: system.name, code: system.code, datum: base.datum, unit, axes: stated.axes, projected };
}

export function readWKT1(system: Element): Description {
  if (system.keyword === "PROJCS") return readProjected(system);
  if (system.keyword === "GEOGCS") return readGeographic(system);
  const horizontal = system.allowing("PROJCS", "GEOGCS", "VERT_CS").required("PROJCS", "GEOGCS");
  return { ...readWKT1(horizontal), compound: { name: system.name, code: system.code } };
}
