import { GeometryError } from "@planimeter/core";
import { reportingLosses } from "@planimeter/io/internal";
import type { FileFormat, Writer } from "../formats/format.js";

const USUAL_DECIMALS = [0, 100] as const;

/** Loads a format's writer. Given options that the format cannot honour, the writer throws. */
export async function writerOf({ name, holds, decimals: range, loadWriter }: FileFormat): Promise<Writer> {
  const write = (await loadWriter?.()) as Writer;
  const [least, most] = range ?? USUAL_DECIMALS;
  return (options) => {
    const { decimals, nameOf } = options;
    if (decimals !== undefined && (decimals < least || decimals > most))
      throw new GeometryError("INVALID_ARGUMENT", `${nameOf("decimals")} ${decimals} is out of range for ${name}`);
    const encoder = write(options);
    return holds ? { ...reportingLosses(encoder, holds, options), close: () => encoder.close?.() } : encoder;
  };
}
