// The result as a file to save, and as text to show.
import { type Dataset, type WriteDatasetOptions, writeDataset } from "@planimeter/files";
import { formatNamed } from "@planimeter/files/internal";
import type { FeatureLike } from "@planimeter/io";
import type { Job } from "../protocol.js";

export type Result = Dataset | FeatureLike[];

export interface Written {
  file: File;
  text: string;
  losses: string[];
}

/** Features that a writer takes for a dataset, so that it keeps a system with no EPSG code. */
export function inSystem(features: readonly FeatureLike[], definition: string | undefined): Result {
  return Object.assign([...features], { format: "", fields: [], definition });
}

async function blobOf(result: Result, options: WriteDatasetOptions): Promise<Blob> {
  const parts: Blob[] = [];
  await writeDataset(
    result,
    new WritableStream({ write: (chunk) => void parts.push(new Blob([chunk as BlobPart])) }),
    options,
  );
  return new Blob(parts);
}

export async function write(result: Result, stem: string, { format, packing }: Job): Promise<Written> {
  const { isBinary, isContainer, packedAs, extensions } = formatNamed(format, "write");
  const isZip = format === "shp.zip" || packedAs !== undefined;
  const suffix = isZip ? "" : packing;
  const losses: string[] = [];
  const saved = await blobOf(result, {
    format: format + suffix,
    layer: isContainer ? stem : undefined,
    onLoss: (message) => losses.push(message),
  });
  const file = new File([saved], `${stem}.${isZip ? format : extensions[0]}${suffix}`);
  if (isContainer || isZip) return { file, text: "", losses };
  const shown = isBinary || suffix ? await blobOf(result, { format, hex: isBinary }) : saved;
  return { file, text: (await shown.text()).trimEnd(), losses };
}
