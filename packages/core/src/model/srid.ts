import { checkInteger } from "../errors/checks.js";
import { GeometryError } from "../errors/geometry-error.js";

/** An SRID must fit the 32 bits that EWKB gives it. */
export function checkSRID(srid: unknown): number {
  if (typeof srid === "number" && (srid | 0) === srid) return srid | 0;
  return checkInteger(srid, "srid", -(2 ** 31), 2 ** 31 - 1);
}

/** The SRID of a result made from inputs with these two. 0 is unknown, and agrees with any. */
export function commonSRID(a: number, b: number): number {
  if (a === b || b === 0) return a;
  if (a === 0) return b;
  throw new GeometryError("SRID_MISMATCH", `SRID ${a} does not match SRID ${b}: reproject one of the geometries`);
}
