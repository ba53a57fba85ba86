import { type Feature, ParseError } from "@planimeter/io";
import { checkRecordSize, decodedFor, TopoJSONReader, topoJSONEncoder } from "@planimeter/io/internal";
import type { ReaderOptions } from "../../common/options.js";
import type { Input } from "../../input/input.js";
import type { Reader, Row, Writer } from "../format.js";
import { readLayer } from "../layers.js";

const BATCH_ROWS = 256;

/** Any feature may need any arc, so the file is read whole. */
async function textOf(input: Input, options: ReaderOptions): Promise<string> {
  let text = "";
  const push = (chunk: string): never[] => {
    text += chunk;
    checkRecordSize(text.length);
    return [];
  };
  const decode = decodedFor({ push }, input.head, { ...options, format: undefined });
  for await (const chunk of input.chunks()) decode(chunk, false);
  decode(new Uint8Array(0), true);
  return text;
}

function rowOf(read: () => Feature): Row {
  try {
    return { feature: read() };
  } catch (error) {
    if (error instanceof ParseError) return { error };
    throw error;
  }
}

function* batchesOf(features: (() => Feature)[]): Generator<Row[]> {
  for (let at = 0; at < features.length; at += BATCH_ROWS) yield features.slice(at, at + BATCH_ROWS).map(rowOf);
}

export const read: Reader = async (input, options) => {
  const topology = new TopoJSONReader(await textOf(input, options), options);
  return readLayer(topology.layers, options, (layer) => {
    const { srid, features } = topology.layer(layer);
    return { srid, count: features.length, batches: batchesOf(features) };
  });
};

export const write: Writer = ({ decimals, layer, origin, stem }) =>
  topoJSONEncoder(decimals, () => layer ?? origin().layer ?? stem ?? "features");
