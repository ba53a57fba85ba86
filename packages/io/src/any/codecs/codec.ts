// Each file beside this one adapts one format to the functions that take any, and imports no other format.
import { type Geometry, GeometryCollection } from "@planimeter/core";
import { toHex } from "../../binary/bytes.js";
import type { Encoder } from "../../common/encoder.js";
import { bareFeature, type Feature } from "../../common/feature.js";
import { type Format, ParseError, positionIn } from "../../common/parse-error.js";

/** Reads WKT or hex. */
export interface TextReader {
  format: Format;
  read(text: string): Feature[];
}

/** Reads a binary format from hex, with white space between geometries. */
export function hexReader(format: Format, readOne: (hex: string) => Geometry): TextReader {
  const read = (text: string): Feature[] =>
    Array.from(text.matchAll(/\S+/g), ({ 0: hex, index }) => {
      try {
        return bareFeature(readOne(hex));
      } catch (error) {
        if (!(error instanceof ParseError)) throw error;
        const within = error.line === undefined ? 2 * error.offset + (/^.x/i.test(hex) ? 2 : 0) : error.offset;
        throw new ParseError(error.code, error.reason, format, positionIn(text, index + within));
      }
    });
  return { format, read };
}

/** A format with no attributes has no null either. An empty collection keeps the records in step. */
function orEmpty(geometry: Geometry | null): Geometry {
  return geometry ?? new GeometryCollection([]);
}

/** Writes one geometry to a line. */
export function lineEncoder(write: (geometry: Geometry) => string): Encoder {
  return { isBinary: false, write: ({ geometry }) => `${write(orEmpty(geometry))}\n`, end: () => [] };
}

/** Writes geometries one after another as bytes, or one to a line as hex. */
export function binaryEncoder(writer: { write(geometry: Geometry): Uint8Array }, hex: boolean): Encoder {
  if (hex) return lineEncoder((geometry) => toHex(writer.write(geometry)));
  return { isBinary: true, write: ({ geometry }) => writer.write(orEmpty(geometry)), end: () => [] };
}
