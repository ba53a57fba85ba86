// The systems of the EPSG register, by code.
import type { Axis, Description, Unit, Vertical } from "../definition/description.js";
import type { Direction } from "../definition/methods.js";
import { type Conversion, type Method, methodWithCode, rolesOf } from "../definition/methods.js";
import { registeredDatum } from "./datums.js";
import { AXES, COMPOUND, CONVERSIONS, GEOGRAPHIC, PROJECTED, UNITS, VERTICAL } from "./systems.generated.js";
import { Table } from "./table.js";

const units = /* @__PURE__ */ new Table(UNITS);
const axisLists = /* @__PURE__ */ new Table(AXES);
const geographic = /* @__PURE__ */ new Table(GEOGRAPHIC);
const conversions = /* @__PURE__ */ new Table(CONVERSIONS);
const projected = /* @__PURE__ */ new Table(PROJECTED);
const compound = /* @__PURE__ */ new Table(COMPOUND);
const vertical = /* @__PURE__ */ new Table(VERTICAL);
const systemsByDatum = /* @__PURE__ */ new Map<number, readonly Registered[]>();

export interface Registered extends Description {
  code: number;
  isDeprecated: boolean;
}

function registeredUnit(code: string): Unit {
  const [name, size, esriName] = units.row(code);
  return { name, esriName, size: Number(size) };
}

function axisOf(field: string): Axis {
  const [name, abbreviation, direction, meridian] = field.split(";");
  return { name, abbreviation, direction: direction as Direction, meridian: meridian ? Number(meridian) : undefined };
}

function registeredAxes(code: string): Pick<Description, "axes" | "unit" | "is3D"> {
  const [unit, ...axes] = axisLists.row(code);
  return { unit: registeredUnit(unit), axes: axes.slice(0, 2).map(axisOf), is3D: axes.length > 2 };
}

function registeredConversion(code: string): Conversion {
  const [name, methodCode, list] = conversions.row(code);
  const [method, numbers] = [methodWithCode(Number(methodCode)) as Method, list.split(" ")];
  return { name, method, values: Object.fromEntries(rolesOf(method).map((role, i) => [role, Number(numbers[i])])) };
}

function geographicSystem(code: number): Registered {
  const [name, datum, axes, esriName, deprecated] = geographic.row(code);
  const isDeprecated = Boolean(deprecated);
  return { name, esriName, code, isDeprecated, datum: registeredDatum(Number(datum)), ...registeredAxes(axes) };
}

function projectedSystem(code: number): Registered {
  const [shortName, baseCode, conversionCode, axes, esriName, deprecated] = projected.row(code);
  const [base, conversion] = [geographicSystem(Number(baseCode)), registeredConversion(conversionCode)];
  const name = (shortName || `~${conversion.name}`).replace(/^~/, `${base.name} / `);
  const identity = { name, esriName, code, isDeprecated: Boolean(deprecated) };
  return { ...identity, datum: base.datum, ...registeredAxes(axes), projected: { base, conversion } };
}

function verticalSystem(code: string): Vertical {
  const [name, datum, unit, direction] = vertical.row(code);
  return { name, code: Number(code), datum, unit: registeredUnit(unit), isDepth: direction === "down" };
}

/** Undefined for a code that is not that of a geographic, projected or compound system. */
export function registered(code: number | undefined): Registered | undefined {
  if (code === undefined) return undefined;
  if (geographic.has(code)) return geographicSystem(code);
  if (projected.has(code)) return projectedSystem(code);
  if (!compound.has(code)) return undefined;
  const [name, horizontal, heights] = compound.row(code);
  const system = registered(Number(horizontal));
  return system && { ...system, compound: { name, code, vertical: verticalSystem(heights) } };
}

/** The systems on a datum: the geographic ones, then the projected, each in order of code. */
export function systemsOn(datum: number): readonly Registered[] {
  const known = systemsByDatum.get(datum);
  if (known) return known;
  const bases = geographic.codes().filter((code) => Number(geographic.row(code)[1]) === datum);
  const projections = projected.codes().filter((code) => bases.includes(Number(projected.row(code)[1])));
  const systems = [...bases.map(geographicSystem), ...projections.map(projectedSystem)];
  systemsByDatum.set(datum, systems);
  return systems;
}
