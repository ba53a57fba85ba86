// The register, for formats that store a system's definition. Nothing here loads proj4 or the datum shifts.
import { GeometryError } from "@planimeter/core";
import type { Description } from "./definition/description.js";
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
  /** For a .prj file: the horizontal part alone. Undefined for the few whose axes a .prj file cannot state. */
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
    esriWKT: hasUsualAxes ? writeESRI(system) : undefined,
    wkt1: writeWKT1(system),
    projJSON: writePROJJSON(system),
  };
}

/** Undefined for a code that is not that of a geographic, projected or compound system. */
export function epsgSystem(code: number): EPSGSystem | undefined {
  const system = registered(code);
  return system && notationsOf(system);
}

/** The same for WKT or PROJJSON with no code. Undefined if it is not understood, or has a datum shift of its own. */
export function definedSystem(text: string): EPSGSystem | undefined {
  return unlessRefused(() => {
    const definition = definitionIn(trimmed(text));
    if (!definition || definition.projString !== undefined || /TOWGS84|BoundCRS/i.test(text)) return undefined;
    return notationsOf(identified(definition.describe()));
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
