// Finding a row of the table by name or by extension.
import { badArgument } from "@planimeter/core/internal";
import { extensionOf } from "../common/extension.js";
import type { FileFormat } from "./format.js";
import { FORMATS } from "./table.js";

export type Use = "read" | "write";

export function formatsTo(use: Use): FileFormat[] {
  return FORMATS.filter((format) => (use === "read" ? format.loadReader : format.loadWriter));
}

/** The ".gz" or ".zip" after the name of a format, without its dot. "shp.zip" is a format of its own. */
export function packingIn(name: string | undefined): string | undefined {
  return typeof name === "string" && name !== "shp.zip" ? /\.(gz|zip)$/.exec(name)?.[1] : undefined;
}

/** The path that a file would have if it were not compressed: "a.csv" for "a.csv.gz" or "a.csv.zip". */
export function unpackedName(path: string | undefined): string | undefined {
  const inner = path?.replace(/\.(?:gz|zip)$/i, "");
  const hasFormat = ![undefined, "shp"].includes(formatOfExtension(extensionOf(inner))?.name);
  return hasFormat || extensionOf(path) === "gz" ? inner : path;
}

/** Any packing in the name is passed over. */
export function formatNamed(name: string, use: Use): FileFormat {
  const formats = formatsTo(use);
  const bare = packingIn(name) ? name.slice(0, name.lastIndexOf(".")) : name;
  const found = formats.find((format) => format.name === bare || format.aliases?.[use]?.includes(bare));
  if (found) return found;
  throw badArgument("format", `one of ${formats.map((format) => format.name).join(", ")}`, name);
}

export function formatOfExtension(extension: string): FileFormat | undefined {
  return FORMATS.find((format) => format.extensions.includes(extension) || format.hexExtensions?.includes(extension));
}
