import { GeometryError } from "@planimeter/core";
import type { LossReporter } from "@planimeter/io/internal";
import { Builder } from "flatbuffers";
import type { Writer } from "../format.js";
import { Boxes } from "../packed-tree.js";
import { type Staged, stagedEncoder, withIdAsProperty } from "../staged.js";
import { GeometryBuilder } from "./from-wkb.js";
import { FEATURE, SIGNATURE } from "./layout.js";
import { Shuffle } from "./shuffle.js";
import { headerOf } from "./write-header.js";
import { indexOf } from "./write-index.js";
import { PropertyWriter } from "./write-properties.js";

/** A column is named by a number of 16 bits. */
const MOST_COLUMNS = 1 << 16;

/** Adds each feature to the shuffle, and gives their boxes. */
function encodeFeatures({ columns, count, layout, records }: Staged, shuffle: Shuffle): Boxes {
  const [builder, boxes] = [new Builder(), new Boxes(count)];
  const [geometries, properties] = [new GeometryBuilder(builder, layout), new PropertyWriter(columns)];
  for (const { wkb, bbox, values } of records()) {
    builder.clear();
    const bytes = properties.write(values);
    const propertiesAt = bytes.length > 0 ? builder.createByteVector(bytes) : 0;
    const geometryAt = wkb ? geometries.add(wkb) : 0;
    builder.startObject(FEATURE.properties + 1);
    builder.addFieldOffset(FEATURE.geometry, geometryAt, 0);
    builder.addFieldOffset(FEATURE.properties, propertiesAt, 0);
    builder.finishSizePrefixed(builder.endObject());
    shuffle.add(builder.asUint8Array());
    boxes.add(bbox);
  }
  return boxes;
}

async function* fileOf(staged: Staged, shuffle: Shuffle, onLoss: LossReporter): AsyncGenerator<Uint8Array> {
  if (staged.columns.length > MOST_COLUMNS)
    throw new GeometryError("LIMIT_EXCEEDED", `FlatGeobuf holds at most ${MOST_COLUMNS} fields`);
  if (staged.layouts.size > 1)
    onLoss("FlatGeobuf has one layout for all its features, so a Z or M that is missing becomes NaN");
  const boxes = encodeFeatures(staged, shuffle);
  const order = boxes.order();
  yield Uint8Array.from(SIGNATURE);
  yield await headerOf(staged, onLoss);
  if (staged.extent) yield* indexOf(boxes, order, (feature) => shuffle.sizeOf(feature));
  yield* shuffle.chunks(order);
}

export const write: Writer = (options) => {
  let shuffle: Shuffle | undefined;
  return stagedEncoder(options, {
    accept: withIdAsProperty,
    finish(staged) {
      shuffle = new Shuffle(staged.count);
      return fileOf(staged, shuffle, options.onLoss);
    },
    close: () => shuffle?.close(),
  });
};
