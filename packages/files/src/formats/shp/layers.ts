// Finding the files of each shapefile in a source.
import { GeometryError } from "@planimeter/core";
import { isZip } from "@planimeter/io/internal";
import { extensionOf, stemOf, withoutExtension } from "../../common/extension.js";
import type { Input } from "../../input/input.js";
import type { RandomAccess } from "../../input/random-access.js";
import type { Folder } from "../../input/source.js";
import { zipFolder } from "../../input/zip.js";
import { layerNamesOf } from "../layers.js";
import { isShapesName, MAIN_PARTS } from "./detect.js";

/** Opens the file of one shapefile that has an extension, if there is one. It is closed with the input. */
export type Parts = (extension: string) => Promise<RandomAccess | undefined>;

/** Windows minds no letter case, so its files may have any. The closest match wins. */
function partNamed(names: readonly string[], main: string, extension: string): string | undefined {
  if (extensionOf(main) === extension) return main;
  const stem = withoutExtension(main);
  const alike = names.filter((name) => name.toLowerCase() === `${stem}.${extension}`.toLowerCase());
  const own = alike.filter((name) => name.startsWith(stem));
  const isLowerCase = (name: string): boolean => name.endsWith(extensionOf(name));
  // Another shapefile may differ from this one in case alone.
  const isOwned = (name: string): boolean =>
    names.some((other) => isShapesName(other) && withoutExtension(other) === withoutExtension(name));
  return own.find((name) => isLowerCase(name) === isLowerCase(main)) ?? own[0] ?? alike.find((name) => !isOwned(name));
}

function partsIn(folder: Folder, main: string, input: Input): Parts {
  return async (extension) => {
    const name = partNamed(folder.names, main, extension);
    return name === undefined ? undefined : input.hold(await folder.open(name));
  };
}

function layersIn(folder: Folder, input: Input): Map<string, Parts> {
  const files = folder.names.filter(isShapesName).sort();
  if (files.length === 0) throw new GeometryError("UNKNOWN_FORMAT", "expected a shapefile, found no .shp file");
  const names = layerNamesOf(files);
  return new Map(files.map((file, i) => [names[i], partsIn(folder, file, input)]));
}

export async function layersOf(input: Input): Promise<Map<string, Parts>> {
  const { name = "", isFolder, folder } = input.source;
  if (isFolder && folder) return layersIn(await folder(), input);
  if (isZip(input.head)) return layersIn(await zipFolder(await input.randomAccess()), input);
  const layer = stemOf(name) ?? "features";
  if (folder && MAIN_PARTS.includes(extensionOf(name)))
    return new Map([[layer, partsIn(await folder(), name.replace(/^.*[/\\]/s, ""), input)]]);
  const own = MAIN_PARTS.find((part) => part === extensionOf(name)) ?? "shp";
  return new Map([[layer, async (extension) => (extension === own ? input.randomAccess() : undefined)]]);
}
