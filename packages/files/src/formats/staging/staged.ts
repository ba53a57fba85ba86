// For a format whose header describes all its features: they wait, outside memory, until the last is known.
import type { BBox } from "@planimeter/core";
import type { Feature } from "@planimeter/io";
import { ByteSpool } from "../../common/byte-spool.js";
import type { WriterOptions } from "../../common/options.js";
import { reportLoneSurrogates } from "../../common/utf8.js";
import type { SideFiles } from "../../output/sink.js";
import { cellOf } from "../../schema/cell.js";
import type { FieldType } from "../../schema/field.js";
import type { Origin } from "../../schema/origin.js";
import { type Schema, Survey } from "../../schema/survey.js";
import type { FileEncoder } from "../format.js";
import { Cursor } from "./cursor.js";
import { RecordWriter } from "./record-writer.js";

export interface Staged extends Schema, Pick<Origin, "clocks"> {
  /** Undefined if there is no vertex. */
  extent: BBox | undefined;
  /** What to call the layer. */
  layer: string;
  /** A new one, before the first record. Given a type, it has the ids as one more column of that type. */
  cursor(idType?: FieldType): Cursor;
}

export interface Staging {
  /** For a format that holds ids "as the property id". */
  hasIdsAsProperty?: boolean;
  /** Sees each feature first. It may refuse it, or give another to keep, such as one with no geometry. */
  accept?(feature: Feature): Feature;
  /** Sees each feature that is kept, and so none that is refused and skipped. */
  onStaged?(feature: Feature): void;
  /** The whole file. */
  finish(staged: Staged, sides: SideFiles | undefined): Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
  /** It may be called twice. */
  close?(): void;
}

/** Temporary files are let go before the destination is committed, which needs room of its own. */
async function* thenClosing(chunks: ReturnType<Staging["finish"]>, close: () => void): AsyncGenerator<Uint8Array> {
  yield* chunks;
  close();
}

export function stagedEncoder(
  options: WriterOptions,
  { hasIdsAsProperty, accept, onStaged, finish, close }: Staging,
): FileEncoder {
  const [spool, nothing] = [new ByteSpool(), new Uint8Array(0)];
  // They are said at the end, since a listener that threw in the middle of a record would leave the count wrong.
  const losses = new Set<string>();
  const records = new RecordWriter(spool, (message) => losses.add(message));
  // The source is not yet open when the encoder is made.
  let started: Survey | undefined;
  const survey = (): Survey => (started ??= new Survey(options.origin()));
  const closeAll = (): void => {
    spool.close();
    close?.();
  };
  return {
    isBinary: true,
    write(feature) {
      const { geometry, properties, id } = accept ? accept(feature) : feature;
      const cells = survey().add(geometry, properties, hasIdsAsProperty ? id : undefined);
      records.add(geometry, hasIdsAsProperty ? null : cellOf(id), cells);
      onStaged?.(feature);
      return nothing;
    },
    end(sides) {
      const schema = survey().schema(options.onLoss);
      const origin = options.origin();
      const layer = options.layer ?? origin.layer ?? options.stem ?? "features";
      for (const message of losses) options.onLoss(message);
      for (const name of [layer, ...schema.columns.map(({ name }) => name)]) reportLoneSurrogates(name, options.onLoss);
      const places = schema.columns.map(({ name, type }) => ({ cell: 1 + survey().placeOf(name), type }));
      const cursor = (type?: FieldType): Cursor => new Cursor(spool, type ? [...places, { cell: 0, type }] : places);
      const staged = { ...schema, extent: records.extent.toBBox(), layer, clocks: origin.clocks, cursor };
      return thenClosing(finish(staged, sides), closeAll);
    },
    close: closeAll,
  };
}
