import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { type Geometry, GeometryError } from "@planimeter/core";
import { type System, systemDefinedBy } from "@planimeter/files/internal";
import type { Definition } from "../command.js";
import { DataError, fileError, UsageError } from "../errors.js";
import type { Job } from "../job.js";
import { type InputOptions, option } from "../options.js";
import { requestedFormat } from "../output/formats.js";
import { forEachGeometry } from "./each.js";

interface ReprojectFlags extends InputOptions {
  crs: string;
  fromCrs?: string;
  grid?: string[];
  allowUnknownShift?: boolean;
}

function bytesOf(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw fileError(error, "read", path);
  }
}

/** A code or a definition, or the name of a file that holds one. */
function definitionOf(job: Job, text: string): string {
  const isFile = !/^\d+$/.test(text) && (existsSync(text) || /^[^+[{]*\.(?:prj|wkt|json)$/i.test(text));
  return isFile ? job.settled(`the text of ${text}`, () => bytesOf(text).toString()) : text;
}

/** The grids that a PROJ string names by paths that exist. A worker opens no path that it has not checked. */
function gridPathsIn(definition: string | undefined, { part, grid = [] }: ReprojectFlags): string[] {
  const listed = /\+nadgrids=(\S+)/.exec(definition ?? "")?.[1].split(",") ?? [];
  const names = listed.map((name) => name.replace(/^@/, ""));
  if (!part) return names.filter((path) => existsSync(path));
  const missing = names.find((name) => name !== "null" && !grid.some((path) => basename(path) === basename(name)));
  if (missing !== undefined) throw new UsageError(`with --queue, give the grid ${missing} with --grid`);
  return [];
}

/** The library's advice names its options, which are flags here. */
function withFlags(error: unknown): unknown {
  if (!(error instanceof GeometryError)) return error;
  const message = error.message
    .replace("allowUnknownShift", "--allow-unknown-shift")
    .replace("the from option", "--from-crs")
    .replace("the grids option", "--grid");
  return new GeometryError(error.code, message);
}

/** `stated` is the definition that the input gives of a system with no code. */
async function converterFor(job: Job<ReprojectFlags>, stated?: string): Promise<(geometry: Geometry) => Geometry> {
  const flags = job.options;
  const { reprojection } = await import("./reprojection.js");
  const [to, from] = [definitionOf(job, flags.crs), flags.fromCrs ? definitionOf(job, flags.fromCrs) : stated];
  const paths = [...(flags.grid ?? []), ...gridPathsIn(to, flags), ...gridPathsIn(from, flags)];
  const grids = Object.fromEntries(
    paths.map((path) => [basename(path), job.settled(`the grid ${path}`, () => bytesOf(path))]),
  );
  try {
    return reprojection(to, { from, grids, allowUnknownShift: flags.allowUnknownShift });
  } catch (error) {
    const fault = withFlags(error);
    if (!(fault instanceof GeometryError)) throw fault;
    if (stated === undefined) throw new UsageError(fault.message);
    throw new DataError(`the input's coordinate system cannot be used: ${fault.message}; --from-crs gives another`);
  }
}

/** Only a binary dataset can state a system that has no code. */
async function outputSystem(job: Job<ReprojectFlags>): Promise<System> {
  const { options, messages } = job;
  if (!requestedFormat(options)?.isContainer) return { srid: 0, definition: undefined };
  const { srid, definition } = await systemDefinedBy(definitionOf(job, options.crs));
  if (!definition?.startsWith("+")) return { srid, definition };
  messages.say("a PROJ string cannot be stored in the output, which will name no system; an EPSG code or WKT can");
  return { srid, definition: undefined };
}

export const reproject: Definition<ReprojectFlags> = {
  usage: "reproject [input]",
  summary: "convert coordinates to another system",
  output: "features",
  options: [
    option(
      "--crs <system>",
      "the system to convert to: an EPSG code, a PROJ string, WKT, PROJJSON, or a file such as a .prj",
    ).makeOptionMandatory(),
    option("--from-crs <system>", "the system of the input; by default, the one that the input names"),
    option<string[]>(
      "--grid <file>",
      "an NTv2 (.gsb) file of local corrections between datums; may be repeated",
      (path, earlier = []) => [...earlier, path],
    ),
    option("--allow-unknown-shift", "continue where no datum shift is known; the result may be hundreds of metres off"),
  ],
  examples: ["reproject route.gpx --crs 32629", "reproject parcels.wkt --from-crs parcels.prj --crs 4326 --to geojson"],
  async run(job, input) {
    let convert = await converterFor(job);
    job.system = await outputSystem(job);
    const converted = (geometry: Geometry): Geometry => {
      try {
        return convert(geometry);
      } catch (error) {
        throw withFlags(error);
      }
    };
    return job.reader.withOpened(input, async ({ definition }) => {
      if (definition !== undefined && !job.options.fromCrs) convert = await converterFor(job, definition);
      return forEachGeometry(job, input, converted, () => "ewkt");
    });
  },
};
