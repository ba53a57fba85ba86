// What the planning of a queued run needs to know of formats.
import { GeometryError } from "@planimeter/core";
import {
  extensionOf,
  formatNamed,
  formatOfExtension,
  packingIn,
  sourceOf,
  startReading,
  unpackedName,
} from "@planimeter/files/internal";
import { readContext } from "@planimeter/io/internal";
import { datasetOptions, flagOf, type InputOptions, type OutputOptions } from "../options.js";

const ADDING_COLUMNS = ["events", "locate", "join", "shared-paths"];

/** Undefined too for a damaged file. Its one job then says what is wrong, and the others go ahead. */
export async function rowGroupsIn(path: string, flags: InputOptions): Promise<number | undefined> {
  if ((flags.format ?? formatOfExtension(extensionOf(path))?.name) !== "parquet") return undefined;
  try {
    const options = { ...datasetOptions(flags), ...readContext({ onLoss: () => {} }), nameOf: flagOf, keyColumns: [] };
    const { rowGroups, input } = await startReading(await sourceOf(path), options);
    await input.close();
    return rowGroups;
  } catch (error) {
    if (error instanceof GeometryError) return undefined;
    throw error;
  }
}

/** The input's own format, where its name tells that and it has room for the result. */
function formatLike(path: string, command: string): string {
  const format = formatOfExtension(extensionOf(unpackedName(path)));
  const hasRoom = format?.holds?.properties || !ADDING_COLUMNS.includes(command);
  return format?.loadWriter && hasRoom ? format.name : "geojson";
}

export function outputFor(path: string, command = "", flags: OutputOptions = {}): { to: string; extension: string } {
  const to = flags.to ?? formatLike(path, command);
  const { name, extensions } = formatNamed(to, "write");
  const [bare, packing] = [name.includes(".") ? name : (extensions[0] ?? "txt"), packingIn(to)];
  return { to, extension: packing ? `${bare}.${packing}` : bare };
}
