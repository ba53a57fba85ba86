// Between the definitions that files hold and EPSG codes.
import type { EPSGSystem } from "@planimeter/geodesy/internal";
import type { LossReporter } from "@planimeter/io/internal";
import type { System } from "./origin.js";

const VERTICAL = /\b(?:VERT_?CS|VERTCRS|VERTICALCRS)\s*[[("]/i;

const textOf = (definition: string | object): string =>
  typeof definition === "string" ? definition.trim() : JSON.stringify(definition);

/** Says so if a definition tells what its heights are measured from, and what takes its place does not. */
export function reportVerticalLoss(stated: string | undefined, kept: string | object, onLoss: LossReporter): void {
  if (VERTICAL.test(stated ?? "") && !VERTICAL.test(textOf(kept)))
    onLoss("the vertical part of the coordinate system is left out, though Z values are kept");
}

/** The system that WKT, a URN or PROJJSON (as text or parsed) describes. It keeps its definition if it has no code. */
export async function systemDefinedBy(
  stated: string | object,
  onLoss?: LossReporter,
): Promise<System & { srid: number }> {
  const { epsgCodeOf, epsgSystem } = await import("./register.js");
  const [srid, definition] = [epsgCodeOf(stated), textOf(stated)];
  if (srid === undefined) return { srid: 0, definition };
  if (onLoss) reportVerticalLoss(definition, epsgSystem(srid)?.wkt1 ?? definition, onLoss);
  return { srid };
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
  if (wkt1 !== undefined) reportVerticalLoss(definition, wkt1, onLoss);
  if (wkt1 !== undefined || !definition?.startsWith("{")) return { name, wkt: wkt1 ?? definition };
  onLoss("the coordinate system cannot be put into WKT, so it is left out");
  return {};
}
