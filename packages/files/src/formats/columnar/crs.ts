// A column's `crs`, both ways.
import type { LossReporter } from "@planimeter/io/internal";
import type { System } from "../../schema/origin.js";
import { notationsOf, reportVerticalLoss, systemDefinedBy } from "../../schema/system.js";
import { DEFAULT_CRS, type GeometryColumn } from "./geo-metadata.js";

const WGS84 = 4326;

export async function systemOf(crs: GeometryColumn["crs"], onLoss?: LossReporter): Promise<System & { srid: number }> {
  if (crs === null || crs === "") return { srid: 0 };
  const { id } = Object(crs);
  if (crs === DEFAULT_CRS || `${id?.authority}:${id?.code}` === DEFAULT_CRS) return { srid: WGS84 };
  const code = typeof crs === "string" ? /^(?:srid:)?(\d{1,9})$/i.exec(crs)?.[1] : undefined;
  return code === undefined ? systemDefinedBy(crs, onLoss) : { srid: Number(code) };
}

function parsedObject(text: string): object | undefined {
  try {
    return text.startsWith("{") ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/** PROJJSON where there is any, else text, else null. A definition that came as PROJJSON is kept to the letter. */
export async function crsOf(system: System, onLoss: LossReporter): Promise<GeometryColumn["crs"]> {
  const { srid, definition } = system;
  const projJSON = parsedObject(definition ?? "") ?? (await notationsOf(system))?.projJSON;
  if (projJSON) reportVerticalLoss(definition, projJSON, onLoss);
  return projJSON ?? definition ?? (srid ? `srid:${srid}` : null);
}

/** The same, for a format that has a place for nothing but PROJJSON. */
export async function projJSONOf(system: System, onLoss: LossReporter): Promise<object | null> {
  const crs = await crsOf(system, onLoss);
  if (typeof crs !== "string") return crs;
  const what = system.srid ? `SRID ${system.srid}` : "the coordinate system";
  onLoss(`${what} cannot be written as PROJJSON, so it is left out`);
  return null;
}
