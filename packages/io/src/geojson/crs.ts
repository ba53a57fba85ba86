// The `crs` member of the 2008 specification.
import { horizontalPart, sridOfName } from "../common/crs-name.js";
import type { LossReporter } from "../common/losses.js";
import { isObject, type JSONObject } from "./json.js";

function nameOf(crs: unknown): unknown {
  if (!isObject(crs) || !isObject(crs.properties)) return crs;
  const { name, code, href } = crs.properties;
  return typeof code === "number" || typeof code === "string" ? `EPSG:${code}` : (name ?? href);
}

/** Undefined if the object has no `crs`. One that names no EPSG code means unknown, not 4326. */
export function sridOfObject({ crs }: JSONObject, onLoss?: LossReporter): number | undefined {
  if (crs === undefined || crs === null) return undefined;
  const name = nameOf(crs);
  const srid = typeof name === "string" ? sridOfName(horizontalPart(name)) : 0;
  if (srid === 0) onLoss?.("a crs has no EPSG code, so the SRID is 0");
  else if (horizontalPart(name as string) !== name) onLoss?.("the vertical part of a compound crs is left out");
  return srid;
}

/** The SRID that a `crs` among the last members of a document names, given only the end of its text. */
export function sridAtEnd(end: string): number | undefined {
  for (const { index } of end.matchAll(/,\s*"crs"\s*:/g)) {
    try {
      // This is one whole object only from a member of the outermost.
      const members = JSON.parse(`{${end.slice(index + 1).replace(/\bNaN\b|-?\bInfinity\b/g, "null")}`);
      return "features" in members ? undefined : sridOfObject(members);
    } catch {
      // It belongs to something inside.
    }
  }
  return undefined;
}
