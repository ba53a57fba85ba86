// What the flags ask of the output's format.
import { GeometryError } from "@planimeter/core";
import {
  extensionOf,
  type FileEncoder,
  type FileFormat,
  formatNamed,
  formatOfExtension,
  stemOf,
  unpackedName,
  type WriterOptions,
  writerOf,
} from "@planimeter/files/internal";
import { UsageError } from "../errors.js";
import { flagOf, type OutputOptions } from "../options.js";

/** What `--to` or the name of the output file asks for, if either does. */
export function requestedFormat({ to, output }: OutputOptions): FileFormat | undefined {
  const extension = extensionOf(unpackedName(output));
  const format = to === undefined ? formatOfExtension(extension) : formatNamed(to, "write");
  if (format?.loadWriter || ["", "txt", "out"].includes(extension)) return format;
  throw new UsageError(`.${extension} is not a format that can be written: choose one with --to`);
}

/** Bytes would garble a terminal, so they are the default only in a file that is named for them. */
function isNamedForBytes(path: string | undefined): boolean {
  const extension = extensionOf(unpackedName(path));
  const format = formatOfExtension(extension);
  return format?.isBinary === true && format.extensions.includes(extension);
}

/** Loads a format, and gives a function that makes its encoder. */
export async function loadEncoder(
  format: FileFormat,
  options: OutputOptions,
  run: Pick<WriterOptions, "isUniform" | "onLoss" | "figures" | "origin">,
): Promise<() => FileEncoder> {
  const { decimals, binary, hex, output, xy, times, outputLayer: layer } = options;
  if (format.isContainer && hex) throw new UsageError(`${format.name} cannot be written as hex`);
  if (format.isContainer && !binary && (output ?? "-") === "-" && process.stdout.isTTY)
    throw new UsageError(`${format.name} is not text: name a file with -o`);
  const asBytes = binary ?? (!hex && isNamedForBytes(output));
  const write = await writerOf(format);
  return () => {
    try {
      return write({
        decimals,
        hex: !asBytes,
        xy,
        times,
        layer,
        stem: output === "-" ? undefined : stemOf(unpackedName(output)),
        ...run,
        nameOf: flagOf,
      });
    } catch (error) {
      throw error instanceof GeometryError ? new UsageError(error.message) : error;
    }
  };
}
