// What goes in a .prj file.
import type { LossReporter } from "@planimeter/io/internal";
import type { System } from "../../schema/origin.js";
import { notationsOf, reportVerticalLoss, systemDefinedBy, WKT1 } from "../../schema/system.js";

/** Esri's dialect, which has no codes. Where that would be taken for another system, as without its heights, OGC's. */
export async function prjOf({ srid = 0, definition }: System, onLoss: LossReporter): Promise<string | undefined> {
  if (srid === 0 && (definition === undefined || WKT1.test(definition))) return definition;
  const { esriWKT, wkt1 } = (await notationsOf({ srid, definition })) ?? {};
  if (wkt1 === undefined) {
    const system =
      srid === 0 ? "the coordinate system cannot be put into WKT 1" : `the SRID ${srid} is not an EPSG code`;
    onLoss(`${system}, so there is no .prj file`);
    return undefined;
  }
  reportVerticalLoss(definition, wkt1, onLoss);
  return esriWKT !== undefined && (await systemDefinedBy(esriWKT)).srid === srid ? esriWKT : wkt1;
}
