import { GeometryError } from "@planimeter/core";
import { type Encoder, type Holds, reportingLosses, toHex, writingTimes } from "@planimeter/io/internal";
import type { WriterOptions } from "../common/options.js";
import type { FileFormat, Writer } from "../formats/format.js";

const USUAL_DECIMALS = [0, 100] as const;

/** Says that a system with no EPSG code is lost. It has no SRID by which a geometry would show it. */
function reportDefinition({ holds, isContainer }: FileFormat, { origin, onLoss }: WriterOptions): void {
  if (holds && !isContainer && origin().definition !== undefined)
    onLoss(`${holds.title} has no place for a coordinate system with no EPSG code, so it is left out`);
}

/** JSON would make an object of bytes, with a member for each. */
function withBytesAsHex(encoder: Encoder, holds: Holds, { onLoss }: WriterOptions): Encoder {
  if (holds.bytes || !holds.properties) return encoder;
  return {
    ...encoder,
    write(feature) {
      let { properties } = feature;
      for (const name in properties) {
        const value = properties[name];
        const bytes = value instanceof ArrayBuffer ? new Uint8Array(value) : value;
        if (bytes instanceof Uint8Array) properties = { ...properties, [name]: toHex(bytes) };
      }
      if (properties === feature.properties) return encoder.write(feature);
      const chunk = encoder.write({ ...feature, properties });
      onLoss(`${holds.title} holds bytes in properties only as text, in hex`);
      return chunk;
    },
  };
}

/** Loads a format's writer. Given options that the format cannot honour, the writer throws. */
export async function writerOf(format: FileFormat): Promise<Writer> {
  const { name, holds, decimals: range, loadWriter, isContainer } = format;
  const write = (await loadWriter?.()) as Writer;
  const [least, most] = range ?? USUAL_DECIMALS;
  return (options) => {
    const { decimals, nameOf } = options;
    if (decimals !== undefined && isContainer)
      throw new GeometryError("INVALID_ARGUMENT", `${name} has no decimals to set`);
    if (decimals !== undefined && (decimals < least || decimals > most))
      throw new GeometryError("INVALID_ARGUMENT", `${nameOf("decimals")} ${decimals} is out of range for ${name}`);
    const encoder = write(options);
    if (!holds) return encoder;
    const writing: Encoder = { isBinary: encoder.isBinary, write: (feature) => encoder.write(feature), end: () => [] };
    return {
      ...withBytesAsHex(writingTimes(reportingLosses(writing, holds, options), holds, options), holds, options),
      end(sides) {
        reportDefinition(format, options);
        return encoder.end(sides);
      },
      close: () => encoder.close?.(),
      isSettled: () => encoder.isSettled?.() ?? false,
    };
  };
}
