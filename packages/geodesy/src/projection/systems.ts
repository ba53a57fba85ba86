// From a code or a definition to something that moves coordinates.
import { badArgument, checkSRID, describe, located } from "@planimeter/core/internal";
import type { CRS } from "./crs.js";
import type { Datum, Description } from "./definition/description.js";
import { unusable } from "./definition/names.js";
import { codeIn, definitionIn, trimmed } from "./definition/read.js";
import { type Mapping, mappingOf } from "./plane/mapping.js";
import { type Plan, planOf } from "./plane/plan.js";
import { proj4 } from "./plane/proj4.js";
import { readPROJString } from "./proj-string/read.js";
import { identified } from "./register/identify.js";
import { registered } from "./register/register.js";

export interface System extends Mapping {
  /** 0 for a definition that is not known to be any EPSG system. */
  srid: number;
  /** What messages call it. */
  name: string;
  datum: Datum;
  /** What its heights are measured from, if it says. */
  heights?: string;
}

const MOST_KEPT = 64;
const systems = /* @__PURE__ */ new Map<CRS, System>();

function systemWith(plan: Plan, srid: number, name: string): System {
  return { srid, name: srid === 0 ? describe(name) : `EPSG:${srid}`, datum: plan.datum, ...mappingOf(plan) };
}

function describedSystem(system: Description): System {
  const { name, code, compound, is3D } = system;
  const heights = is3D ? "ellipsoidal height" : compound?.vertical?.name;
  return { ...systemWith(planOf(system), compound?.code ?? code ?? 0, name), heights };
}

function codedSystem(code: number): System {
  const system = registered(code);
  if (system === undefined) {
    throw unusable(`EPSG:${code} is not a geographic or projected system in the register: give its WKT or PROJ string`);
  }
  try {
    return describedSystem(system);
  } catch (error) {
    throw located(error, `EPSG:${code}, ${system.name}`);
  }
}

/** A name that a program has registered with proj4, or one of proj4's own such as WGS84, stands for its PROJ string. */
function projStringFor(text: string): string {
  if (text.startsWith("+")) return text;
  const known = (proj4().defs(text) as { projStr?: string } | undefined)?.projStr;
  if (known === undefined) throw unusable(`${describe(text)} is not an EPSG code, a PROJ string, WKT or PROJJSON`);
  return known;
}

function parse(crs: CRS): System {
  if (typeof crs === "number") return codedSystem(checkSRID(crs));
  const text = trimmed(crs);
  const code = codeIn(text);
  if (code !== undefined) return codedSystem(code);
  const definition = definitionIn(text);
  if (definition && definition.projString === undefined) return describedSystem(identified(definition.describe()));
  return systemWith(readPROJString(projStringFor(definition?.projString?.trim() ?? text)), definition?.code ?? 0, text);
}

export function systemOf(crs: CRS, name: string): System {
  if (typeof crs !== "number" && typeof crs !== "string")
    throw badArgument(name, "an EPSG code or the text of a definition", crs);
  const known = systems.get(crs);
  if (known) return known;
  if (systems.size >= MOST_KEPT) systems.clear();
  const system = parse(crs);
  systems.set(crs, system);
  return system;
}
