// Datasets inside gzip or a zip, as sources of their own.
import { ParseError } from "@planimeter/io";
import { Gunzipper, LARGEST_CHUNK } from "@planimeter/io/internal";
import { extensionOf } from "../common/extension.js";
import { layerNamesOf } from "../formats/layers.js";
import { formatOfExtension } from "../formats/lookup.js";
import type { Input } from "./input.js";
import { chunksIn } from "./random-access.js";
import type { Folder, Source } from "./source.js";
import { zipFolder } from "./zip.js";

/** A zip with one of these is a format in its own right: a shapefile, a KMZ or an office document. */
const OWN_FORMAT = /\.(?:shp|kml)$|^\[Content_Types\]\.xml$|^mimetype$/i;
/** Folders, and the hidden files that macOS and others add. */
const NO_DATA = /[/\\]$|(?:^|[/\\])\.[^/\\]*$/;

export function gunzipped(input: Input): Source {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    const gunzipper = new Gunzipper();
    for await (const packed of input.chunks()) {
      for (const bytes of gunzipper.push(packed))
        for (let at = 0; at < bytes.length; at += LARGEST_CHUNK) yield bytes.subarray(at, at + LARGEST_CHUNK);
    }
    gunzipper.end();
  }
  return { name: input.source.name?.replace(/\.gz$/i, ""), isRepeatable: false, chunks };
}

/** Those that are named for a format, so that a note beside the data is no layer. Failing that, any XML or text. */
function dataFilesIn(names: readonly string[]): string[] {
  const named = names.filter(
    (name) => ![undefined, "svg"].includes(formatOfExtension(extensionOf(name.replace(/\.gz$/i, "")))?.name),
  );
  const xml = names.filter((name) => extensionOf(name) === "xml");
  return [named, xml, names.filter((name) => extensionOf(name) === "txt")].find((list) => list.length > 0) ?? [];
}

/** A zip that cannot be listed is left to the format that its name or start suggests, which says what is wrong. */
async function folderOf(input: Input): Promise<Folder | undefined> {
  try {
    return await zipFolder(await input.randomAccess());
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

export interface Member {
  name: string;
  open(): Promise<Source>;
}

/** The datasets in a zip, by the name of their layer. */
export async function membersOfZip(input: Input): Promise<Map<string, Member>> {
  const folder = await folderOf(input);
  const names = folder?.names.filter((name) => !NO_DATA.test(name)) ?? [];
  if (!folder || names.some((name) => OWN_FORMAT.test(name))) return new Map();
  const files = dataFilesIn(names).sort();
  const open = async (name: string): Promise<Source> => {
    const file = input.hold(await folder.open(name));
    return {
      name,
      size: file.size,
      isRepeatable: true,
      chunks: () => chunksIn(file),
      open: () => ({ ...file, close() {} }),
    };
  };
  return new Map(layerNamesOf(files).map((layer, i) => [layer, { name: files[i], open: () => open(files[i]) }]));
}
