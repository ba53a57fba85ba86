import { GeometryError } from "@planimeter/core";
import type { FileFormat, Writer } from "../formats/format.js";

/** Loads a format's writer. Given options that the format cannot honour, the writer throws. */
export async function writerOf({ name, holds, loadWriter }: FileFormat): Promise<Writer> {
  const write = (await loadWriter?.()) as Writer;
  return (options) => {
    const { decimals, nameOf } = options;
    if (decimals !== undefined && holds.decimals && (decimals < holds.decimals[0] || decimals > holds.decimals[1]))
      throw new GeometryError("INVALID_ARGUMENT", `${nameOf("decimals")} ${decimals} is out of range for ${name}`);
    return write(options);
  };
}
