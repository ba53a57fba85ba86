// For a format whose header describes all its features: they wait, outside memory, until the last is known.
import type { BBox, Geometry } from "@planimeter/core";
import type { Feature } from "@planimeter/io";
import { encodedLength, encodeInto } from "@planimeter/io/internal";
import { ByteSpool } from "../common/byte-spool.js";
import type { WriterOptions } from "../common/options.js";
import type { SideFiles } from "../output/sink.js";
import { type Cell, cellOf, type Value, valueIn } from "../schema/cell.js";
import { type Schema, Survey } from "../schema/survey.js";
import type { FileEncoder } from "./format.js";
import { Spool } from "./spool.js";

const ISO_WKB = { littleEndian: true, extended: false };
const BOX_BYTES = 32;

export interface StagedRecord {
  /** Little-endian ISO WKB, in the geometry's own layout. */
  wkb: Uint8Array | null;
  /** Undefined for a null or empty geometry. */
  bbox: BBox | undefined;
  /** One for each column, of its type. */
  values: Value[];
  id: Feature["id"];
}

export interface Staged extends Schema {
  /** What to call the layer. */
  layer: string;
  /** It can be called more than once. */
  records(): Generator<StagedRecord>;
}

export interface Staging {
  /** Sees each feature first. It may refuse it, or give another to keep, such as one with no geometry. */
  accept?(feature: Feature): Feature;
  /** The whole file. */
  finish(staged: Staged, sides: SideFiles | undefined): Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
  close?(): void;
}

/** For a format that holds ids "as the property id". */
export function withIdAsProperty(feature: Feature): Feature {
  const { id, properties } = feature;
  if (id === undefined || id === null || properties.id !== undefined) return feature;
  return { ...feature, properties: { ...properties, id } };
}

type Row = [wkbLength: number, id: Cell, cells: Cell[]];

function addGeometry(spool: ByteSpool, geometry: Geometry): number {
  const length = encodedLength(geometry, 0);
  const at = spool.reserve(BOX_BYTES + length);
  const box = geometry.envelope.toBBox();
  for (let i = 0; i < 4; i++) spool.view.setFloat64(at + 8 * i, box?.[i] ?? Number.NaN, true);
  encodeInto(spool.view, at + BOX_BYTES, geometry, ISO_WKB, 0);
  return length;
}

function* recordsOf(rows: Spool<Row>, shapes: ByteSpool, survey: Survey, { columns }: Schema): Generator<StagedRecord> {
  const places = columns.map(({ name }) => survey.placeOf(name));
  const next = shapes.cursor();
  const boxBytes = new Uint8Array(BOX_BYTES);
  const view = new DataView(boxBytes.buffer);
  const side = (i: number): number => view.getFloat64(8 * i, true);
  for (const [length, id, cells] of rows) {
    if (length > 0) boxBytes.set(next(BOX_BYTES));
    const values = new Array<Value>(columns.length);
    for (let i = 0; i < values.length; i++) values[i] = valueIn(columns[i].type, cells[places[i]]);
    yield {
      wkb: length > 0 ? next(length) : null,
      bbox: length > 0 && !Number.isNaN(side(0)) ? [side(0), side(1), side(2), side(3)] : undefined,
      values,
      id: (valueIn("integer64", id) ?? undefined) as Feature["id"],
    };
  }
}

export function stagedEncoder(options: WriterOptions, { accept, finish, close }: Staging): FileEncoder {
  const [rows, shapes, nothing] = [new Spool<Row>(), new ByteSpool(), new Uint8Array(0)];
  // The source is not yet open when the encoder is made.
  let started: Survey | undefined;
  const survey = (): Survey => (started ??= new Survey(options.origin()));
  return {
    isBinary: true,
    write(feature) {
      const { geometry, properties, id } = accept ? accept(feature) : feature;
      const cells = survey().add(geometry, properties);
      rows.add([geometry ? addGeometry(shapes, geometry) : 0, cellOf(id), cells]);
      return nothing;
    },
    end(sides) {
      const schema = survey().schema(options.onLoss);
      const layer = options.layer ?? options.origin().layer ?? options.stem ?? "features";
      return finish({ ...schema, layer, records: () => recordsOf(rows, shapes, survey(), schema) }, sides);
    },
    close() {
      rows.close();
      shapes.close();
      close?.();
    },
  };
}
