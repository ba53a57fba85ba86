import { GeometryError } from "@planimeter/core";
import { badArgument, checkSRID, describe } from "@planimeter/core/internal";
import type Proj4 from "proj4";
import type { CRS } from "./crs.js";
import { loadProj4 } from "./load-proj4.cjs";

/** The library, which is loaded when it is first asked for. */
export const proj4 = loadProj4 as () => typeof Proj4;

export interface System {
  projection: InstanceType<typeof Proj4.Proj>;
  /** 0 for a definition that names no EPSG code. */
  srid: number;
  isGeographic: boolean;
  /** What messages call it. */
  name: string;
}

/** The identifier of a WKT definition as a whole is the last thing in it. */
const OWN_CODE = /(?:AUTHORITY|ID)\[\s*"EPSG"\s*,\s*"?(\d{1,9})"?\s*\]\s*\]\s*$/i;
const MOST_KEPT = 64;
const systems = /* @__PURE__ */ new Map<CRS, System>();

/** Spelt out here, so that what a program registers with proj4 for itself cannot change what a number means. */
function definitionOf(code: number): string {
  const zone = code % 100;
  if (code === 4326) return "+proj=longlat +datum=WGS84";
  if (code === 3857) return "+proj=merc +a=6378137 +b=6378137 +nadgrids=@null +units=m";
  if ([326, 327].includes(Math.floor(code / 100)) && zone >= 1 && zone <= 60) {
    return `+proj=utm +zone=${zone}${code > 32700 ? " +south" : ""} +datum=WGS84 +units=m`;
  }
  const known = "4326, 3857 and the UTM zones (32601 to 32660, 32701 to 32760) are built in";
  const advice = `give its PROJ string or WKT instead, as \`projinfo EPSG:${code}\` prints them`;
  throw new GeometryError("UNKNOWN_CRS", `EPSG:${code} is not known by number: ${known}; ${advice}`);
}

function parse(crs: CRS): System {
  const code = typeof crs === "number" ? checkSRID(crs) : Number(/^\s*(?:EPSG:+)?(\d{1,9})\s*$/i.exec(crs)?.[1]);
  const definition = Number.isNaN(code) ? (crs as string).trim() : definitionOf(code);
  const { Proj } = proj4();
  try {
    const projection = new Proj(definition);
    const srid = code || Number(OWN_CODE.exec(definition)?.[1] ?? 0);
    const isGeographic = (projection as { projName?: string }).projName === "longlat";
    return { projection, srid, isGeographic, name: srid === 0 ? describe(definition) : `EPSG:${srid}` };
  } catch (cause) {
    throw new GeometryError(
      "UNKNOWN_CRS",
      `${describe(definition)} is not an EPSG code, or a PROJ string or WKT that can be used`,
      { cause },
    );
  }
}

export function systemOf(crs: CRS, name: string): System {
  if (typeof crs !== "number" && typeof crs !== "string") throw badArgument(name, "an EPSG code or a definition", crs);
  const system = systems.get(crs) ?? parse(crs);
  if (systems.size >= MOST_KEPT) systems.clear();
  systems.set(crs, system);
  return system;
}
