import { GeometryError } from "@planimeter/core";
import { ParseError, readWKB, WKBWriter } from "@planimeter/io";
import { binaryEncoder, hexReader, isBinary, wkbSplitter } from "@planimeter/io/internal";
import type { Reader, Row, Writer } from "../format.js";
import { settledAtOnce } from "../settled.js";
import { recordRows, splitRows } from "../split.js";

export const read: Reader = (input, options) => {
  const batches = isBinary(input.head, "wkb")
    ? splitRows(input, wkbSplitter(input.head, options))
    : recordRows(
        input,
        hexReader("wkb", (hex) => readWKB(hex, { closeRings: options.closeRings, curves: options.curves })),
        options,
      );
  // TWKB has no signature, so detection takes it for WKB, which then fails at once.
  const advice = `if this is TWKB, give ${options.nameOf("format")} twkb`;
  return { fields: [], batches: options.format === undefined ? advisedAtStart(batches, advice) : batches };
};

async function* advisedAtStart(batches: AsyncIterable<Row[]>, advice: string): AsyncGenerator<Row[]> {
  let isAtStart = true;
  try {
    for await (const rows of batches) {
      if (isAtStart && rows.length > 0 && "error" in rows[0]) rows[0].advice = advice;
      isAtStart &&= rows.length === 0;
      yield rows;
    }
  } catch (error) {
    if (!isAtStart || !(error instanceof ParseError)) throw error;
    yield [{ error, isFinal: true, advice }];
  }
}

export function writer(flavor: "iso" | "ewkb"): Writer {
  return ({ decimals, hex = false }) => {
    if (decimals !== undefined) throw new GeometryError("INVALID_ARGUMENT", "WKB has no decimals to set");
    return settledAtOnce(binaryEncoder(new WKBWriter({ flavor }), hex));
  };
}
