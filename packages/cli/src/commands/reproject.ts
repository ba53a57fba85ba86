import { existsSync, readFileSync } from "node:fs";
import { GeometryError } from "@planimeter/core";
import type { Definition } from "../command.js";
import { fileError, UsageError } from "../errors.js";
import { option } from "../options.js";
import { forEachGeometry } from "./each.js";

/** A code or a definition, or the name of a file that holds one. */
function definitionOf(text: string): string {
  try {
    return /^\d+$/.test(text) || !existsSync(text) ? text : readFileSync(text, "utf8");
  } catch (error) {
    throw fileError(error, "read", text);
  }
}

export const reproject: Definition<{ crs: string; fromCrs?: string }> = {
  usage: "reproject [input]",
  summary: "convert coordinates to another system",
  output: "features",
  options: [
    option("--crs <system>", "the target: an EPSG code, a PROJ string, WKT, or a .prj file").makeOptionMandatory(),
    option("--from-crs <system>", "the system of the input; by default, its SRID"),
  ],
  examples: ["reproject route.gpx --crs 32629", "reproject parcels.wkt --from-crs parcels.prj --crs 4326 --to geojson"],
  async run(job, input) {
    const { reprojection } = await import("./reprojection.js");
    const { crs, fromCrs } = job.options;
    let convert: ReturnType<typeof reprojection>;
    try {
      convert = reprojection(definitionOf(crs), { from: fromCrs && definitionOf(fromCrs) });
    } catch (error) {
      throw error instanceof GeometryError ? new UsageError(error.message) : error;
    }
    return forEachGeometry(job, input, convert, () => "ewkt");
  },
};
