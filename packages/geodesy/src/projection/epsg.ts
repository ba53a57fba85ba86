// The register, for formats that store a system's definition. Nothing here loads proj4 or the datum shifts.
import { GeometryError } from "@planimeter/core";
import type { Axis, Description } from "./definition/description.js";
import type { Direction } from "./definition/methods.js";
import { codeIn, type Definition, definitionIn, jsonDefinition, trimmed } from "./definition/read.js";
import { writePROJJSON } from "./definition/write-projjson.js";
import { writeESRI, writeWKT1 } from "./definition/write-wkt1.js";
import { directionsOf } from "./plane/formula.js";
import { identified } from "./register/identify.js";
import { registered } from "./register/register.js";

export interface EPSGSystem {
  name: string;
  isGeographic: boolean;
  /** The unit of X and Y. Its size is in degrees if the system is geographic, and in metres if not. */
  unit: { name: string; size: number };
  /** For a .prj file: the horizontal part alone. Undefined for the few whose axes or datum shift a .prj file cannot state. */
  esriWKT: string | undefined;
  wkt1: string;
  projJSON: Record<string, unknown>;
}

function notationsOf(system: Description): EPSGSystem {
  const hasUsualAxes = directionsOf(system).join() === directionsOf({ ...system, axes: [] }).join();
  return {
    name: (system.compound ?? system).name,
    isGeographic: system.projected === undefined,
    unit: { name: system.unit.name, size: system.unit.size },
    esriWKT: hasUsualAxes && !system.datum.toWGS84 ? writeESRI(system) : undefined,
    wkt1: writeWKT1(system),
    projJSON: writePROJJSON(system),
  };
}

/** Undefined for a code that is not that of a geographic, projected or compound system. */
export function epsgSystem(code: number): EPSGSystem | undefined {
  const system = registered(code);
  return system && notationsOf(system);
}

const AXIS_NAMES: Readonly<Record<Direction, string>> = {
  east: "Easting",
  north: "Northing",
  west: "Westing",
  south: "Southing",
};

function namedAxis(direction: Direction, isProjected: boolean): Axis {
  if (isProjected) return { name: AXIS_NAMES[direction], abbreviation: AXIS_NAMES[direction][0], direction };
  const name = direction === "east" || direction === "west" ? "Longitude" : "Latitude";
  return { name, abbreviation: name.slice(0, 3), direction };
}

/** WKT may leave axes out, or unnamed, and PROJJSON may not. Latitude goes first, as it does in the register. */
function withNamedAxes(system: Description): Description {
  const { projected } = system;
  const axes = directionsOf(system).map((direction) => namedAxis(direction, projected !== undefined));
  if (projected) return { ...system, axes, projected: { ...projected, base: withNamedAxes(projected.base) } };
  return { ...system, axes: axes[0].direction === "east" && axes[1].direction === "north" ? axes.reverse() : axes };
}

/** The same for the horizontal part of WKT or PROJJSON with no code. Undefined if it is not understood, or needs a grid. */
export function definedSystem(text: string): EPSGSystem | undefined {
  return unlessRefused(() => {
    const definition = definitionIn(trimmed(text));
    if (!definition || definition.projString !== undefined) return undefined;
    const system = identified(definition.describe());
    return system.datum.grids ? undefined : notationsOf(withNamedAxes(system));
  });
}

function unlessRefused<T>(read: () => T, fallback?: T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof GeometryError) return fallback;
    throw error;
  }
}

function codeOf(definition: Definition): number | undefined {
  if (definition.projString !== undefined) return definition.code;
  const { code, compound } = identified(definition.describe());
  return compound?.code ?? code;
}

/**
 * The code of the system that a .prj file, WKT, a URN or PROJJSON (as text or parsed) describes. A definition that
 * cannot be checked against the register is taken at its word. Undefined if it has no code, or cannot be read.
 */
export function epsgCodeOf(stated: string | object): number | undefined {
  const text = typeof stated === "string" ? trimmed(stated) : undefined;
  const definition = unlessRefused(() => (text === undefined ? jsonDefinition(stated) : definitionIn(text)));
  return definition ? unlessRefused(() => codeOf(definition), definition.code) : codeIn(text ?? "");
}
