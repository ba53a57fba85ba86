import { GeometryError } from "@planimeter/core";
import type { LossReporter } from "@planimeter/io/internal";
import type { Writer } from "../format.js";
import { Boxes } from "../packed-tree.js";
import { type Staged, stagedEncoder } from "../staging/staged.js";
import { SIGNATURE } from "./layout.js";
import { Shuffle } from "./shuffle.js";
import { headerOf } from "./write-header.js";
import { indexOf } from "./write-index.js";

/** A column is named by a number of 16 bits. */
const MOST_COLUMNS = 1 << 16;

async function* fileOf(staged: Staged, onLoss: LossReporter): AsyncGenerator<Uint8Array> {
  if (staged.columns.length > MOST_COLUMNS)
    throw new GeometryError("LIMIT_EXCEEDED", `FlatGeobuf holds at most ${MOST_COLUMNS} fields`);
  if (staged.layouts.size > 1)
    onLoss("FlatGeobuf has one layout for all its features, so a Z or M that is missing becomes NaN");
  const boxes = new Boxes(staged.count);
  const shuffle = new Shuffle(staged, (record) => boxes.add(record.hasBox ? record.box : undefined));
  const order = boxes.order();
  yield Uint8Array.from(SIGNATURE);
  yield await headerOf(staged, onLoss);
  if (staged.extent) yield* indexOf(boxes, order, (feature) => shuffle.sizeOf(feature));
  yield* shuffle.chunks(order);
}

export const write: Writer = (options) =>
  stagedEncoder(options, { hasIdsAsProperty: true, finish: (staged) => fileOf(staged, options.onLoss) });
