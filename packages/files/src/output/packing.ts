// Compressing whatever is written, where the name of the format or of the file asks for that.
import { GeometryError } from "@planimeter/core";
import type { Packer } from "@planimeter/io/internal";
import { extensionOf, stemOf } from "../common/extension.js";
import { formatNamed, formatOfExtension, packingIn, unpackedName } from "../formats/lookup.js";
import type { Destination } from "./sink.js";

/** gzip, or a zip of one file. */
export type Packing = { kind: "gz" } | { kind: "zip"; file: string };

/** `asked` is the name of a format, such as "csv" or "csv.gz". */
export function packingOf(asked: string | undefined, path: string | undefined): Packing | undefined {
  const inner = unpackedName(path);
  const named = formatOfExtension(extensionOf(inner));
  const format = asked === undefined ? named : formatNamed(asked, "write");
  const kind = packingIn(asked) ?? extensionOf(path);
  const packedAs = format?.packedAs ?? (format?.name === "kml" ? named?.packedAs : undefined);
  if (packedAs && kind === "gz")
    throw new GeometryError("INVALID_ARGUMENT", "a KMZ is compressed already: leave out .gz");
  if (packedAs) return { kind: "zip", file: packedAs };
  if (kind === "gz") return { kind };
  // A shapefile makes its own zip.
  if (kind !== "zip" || format?.name.startsWith("shp")) return undefined;
  const extension =
    inner !== path && (asked === undefined || named === format) ? extensionOf(inner) : format?.extensions[0];
  return { kind, file: `${stemOf(inner) ?? "features"}.${extension ?? "txt"}` };
}

async function packerFor(packing: Packing): Promise<Packer> {
  const { deflater, zipOfOne } = await import("./packers.js");
  return packing.kind === "gz" ? deflater("gzip") : zipOfOne(packing.file);
}

export async function packed(destination: Destination, packing: Packing | undefined): Promise<Destination> {
  if (!packing) return destination;
  const packer = await packerFor(packing);
  async function writeAll(chunks: Uint8Array[]): Promise<void> {
    for (const chunk of chunks) await destination.write(chunk);
  }
  return {
    write: (bytes) => writeAll(packer.push(bytes)),
    async commit() {
      await writeAll(packer.end());
      await destination.commit();
    },
    abandon: (reason) => destination.abandon(reason),
  };
}
