// Between the definitions that files hold and EPSG codes.
import type { EPSGSystem } from "@planimeter/geodesy/internal";
import type { LossReporter } from "@planimeter/io/internal";
import type { System } from "./origin.js";

/** The system that WKT, a URN or PROJJSON (as text or parsed) describes. It keeps its definition if it has no code. */
export async function systemDefinedBy(stated: string | object): Promise<System & { srid: number }> {
  const srid = (await import("./register.js")).epsgCodeOf(stated);
  if (srid !== undefined) return { srid };
  return { srid: 0, definition: typeof stated === "string" ? stated.trim() : JSON.stringify(stated) };
}

/**
 * A system's name, and its definition in each notation. Undefined where there is no system, the SRID is not in the
 * register, or the definition cannot be put into other words. A writer may still keep such a definition as it is.
 */
export async function notationsOf({ srid = 0, definition }: System): Promise<EPSGSystem | undefined> {
  if (srid !== 0) return (await import("./register.js")).epsgSystem(srid);
  return definition === undefined ? undefined : (await import("./register.js")).definedSystem(definition);
}

export const WKT1 = /^(?:PROJCS|GEOGCS|GEOCCS|COMPD_CS|LOCAL_CS)\s*[[(]/i;

/** For a format that holds a code beside a definition. It is WKT 1 where that can be had, which every program reads. */
export async function wktOf(system: System, onLoss: LossReporter): Promise<{ name?: string; wkt?: string }> {
  const { srid = 0, definition } = system;
  if (srid < 0) onLoss(`the SRID ${srid} is not an EPSG code, so it is left out`);
  const { name, wkt1 } = (await notationsOf(system)) ?? {};
  if (definition !== undefined && WKT1.test(definition)) return { name, wkt: definition };
  if (wkt1 !== undefined || !definition?.startsWith("{")) return { name, wkt: wkt1 ?? definition };
  onLoss("the coordinate system cannot be put into WKT, so it is left out");
  return {};
}
