import { ParseError } from "@planimeter/io";
import { isZip } from "@planimeter/io/internal";
import { extensionOf } from "../../common/extension.js";
import type { Input } from "../../input/input.js";

/** The extensions by which a shapefile may be named. */
export const MAIN_PARTS = ["shp", "shx", "dbf"];

/** macOS adds a "._" file of metadata for each real one. */
export function isShapesName(name: string): boolean {
  return extensionOf(name) === "shp" && !/(?:^|[/\\])\._/.test(name);
}

export function hasShapes(names: readonly string[]): boolean {
  return names.some(isShapesName);
}

/** A zip that cannot be listed goes by its name and that of its first file, so that the error is about the right format. */
async function isZipped(input: Input): Promise<boolean> {
  const extension = extensionOf(input.source.name);
  if (extension === "kmz") return false;
  try {
    return hasShapes((await (await import("../../input/zip.js")).zipFolder(await input.randomAccess())).names);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return /^(?:zip|shz)$/.test(extension) || /\.(?:shp|shx|dbf|prj|cpg)/i.test(input.signature);
  }
}

export function isShapefile(input: Input): boolean | Promise<boolean> {
  if (isZip(input.head)) return isZipped(input);
  return input.signature.startsWith("\0\0'\n") || MAIN_PARTS.includes(extensionOf(input.source.name));
}
