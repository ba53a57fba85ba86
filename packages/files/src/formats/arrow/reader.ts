import { describe } from "@planimeter/core/internal";
import type { TableColumn } from "../columnar/choice.js";
import { decodedAt, malformed } from "../columnar/faults.js";
import { crsIn, type GeometryColumn, objectIn, readGeoMetadata } from "../columnar/geo-metadata.js";
import { isNative } from "../columnar/shapes.js";
import { type Cells, type Table, type TableReader, tableReader } from "../columnar/table-reader.js";
import { jsonOf, type Place } from "../columnar/values.js";
import type { Reader, Row } from "../format.js";
import { cellsOf, valueField } from "./cells.js";
import { type Message, type Messages, messagesOf } from "./messages.js";
import { shapesOf } from "./native-reader.js";
import { DICTIONARY, EXTENSION_METADATA, EXTENSION_NAME, HEADERS } from "./protocol.js";
import { scalarOf } from "./scalars.js";
import { type ArrowField, type ArrowSchema, dictionaryField } from "./schema.js";
import { type Vector, vectorsOf } from "./vectors.js";

interface ArrowColumn extends TableColumn {
  index: number;
  place: Place;
}

/** Unlike GeoParquet, GeoArrow means an unknown system where it names none. */
function extensionOf(
  { name, metadata }: ArrowField,
  described: GeometryColumn | undefined,
): GeometryColumn | undefined {
  const encoding = /^(?:geoarrow|ogc)\.(\w+)$/.exec(metadata.get(EXTENSION_NAME) ?? "")?.[1] ?? "";
  if (!isNative(encoding) && !["wkb", "wkt", "geometry"].includes(encoding)) return described;
  const what = `the metadata of ${describe(name)}`;
  const { crs = described?.crs ?? null, edges } = objectIn(
    jsonOf(metadata.get(EXTENSION_METADATA) || "{}", what),
    what,
  );
  return {
    ...described,
    native: isNative(encoding) ? encoding : undefined,
    crs: crsIn(crs),
    edges: typeof edges === "string" ? edges : described?.edges,
  };
}

function tableOf({ fields, metadata }: ArrowSchema): Table<ArrowColumn> {
  const geo = readGeoMetadata(metadata.get("geo"));
  const losses = new Set<string>();
  const columns = fields.map((field, index): ArrowColumn => {
    const { name } = field;
    const place = { name, isNested: false, losses };
    const { type = "json", clock } = scalarOf(valueField(field), place) ?? {};
    return { name, type, clock, geometry: extensionOf(field, geo.columns.get(name)), index, place };
  });
  return { format: "arrow", columns, primary: geo.primary, losses };
}

function columnCells({ geometry, type, place }: ArrowColumn, vector: Vector): Cells {
  const isEncoded = (type === "binary" || type === "text") && !geometry?.native;
  return geometry && !isEncoded ? shapesOf(vector, geometry.native) : cellsOf(vector, place);
}

async function addDictionary(
  message: Message,
  { fields }: ArrowSchema,
  dictionaries: Map<number, Vector[]>,
): Promise<void> {
  const { header, offset, type } = message;
  const { id, field, batch, before } = decodedAt("arrow", offset, () => {
    if (type !== HEADERS.dictionary) throw malformed("expected a record batch or a dictionary");
    const id = header.int(DICTIONARY.id, 8);
    const field = dictionaryField(fields, id);
    if (!field) throw malformed(`no field has the dictionary ${id}`);
    const before = header.int(DICTIONARY.isDelta, 1) ? (dictionaries.get(id) ?? []) : [];
    return { id, field, before, batch: header.required(DICTIONARY.batch, "a dictionary's values") };
  });
  dictionaries.set(id, [
    ...before,
    ...(await vectorsOf(message, batch, [{ ...field, dictionary: undefined }], dictionaries)),
  ]);
}

async function* rowsIn({ schema, rest }: Messages, reader: TableReader<ArrowColumn>): AsyncGenerator<Row[]> {
  const dictionaries = new Map<number, Vector[]>();
  let before = 0;
  for await (const message of rest) {
    const { type, header, offset } = message;
    if (type !== HEADERS.batch) {
      await addDictionary(message, schema, dictionaries);
      continue;
    }
    const vectors = await vectorsOf(message, header, schema.fields, dictionaries);
    const cells = decodedAt("arrow", offset, () =>
      reader.columns.map((column) => columnCells(column, vectors[column.index])),
    );
    const length = vectors[0]?.length ?? 0;
    yield* reader.rowsOf({ cells, length, before, offset });
    before += length;
  }
}

export const read: Reader = async (input, options) => {
  const messages = await messagesOf(input);
  const reader = await tableReader(
    decodedAt("arrow", messages.schemaOffset, () => tableOf(messages.schema)),
    options,
  );
  return { ...reader.header, count: messages.count, batches: rowsIn(messages, reader) };
};
