// What a file's header has to say of all its features.
import type { Geometry, GeometryType, Layout } from "@planimeter/core";
import { commonSRID, describe, widerLayout } from "@planimeter/core/internal";
import type { Feature } from "@planimeter/io";
import type { LossReporter } from "@planimeter/io/internal";
import { type Cell, cellOf } from "./cell.js";
import { type Column, ColumnSurvey } from "./column.js";
import type { Field } from "./field.js";
import type { Origin, System } from "./origin.js";

export interface Schema extends System {
  /** In the order of the source's fields, and then as they were met. */
  columns: readonly Column[];
  count: number;
  /** A LinearRing counts as a LineString. */
  geometryTypes: ReadonlySet<GeometryType>;
  layouts: ReadonlySet<Layout>;
  /** The narrowest that holds them all. */
  layout: Layout;
  srid: number;
}

export class Survey {
  readonly #origin: Origin;
  readonly #added: readonly Field[];
  /** A row's cells are in this order. */
  readonly #columns: ColumnSurvey[] = [];
  readonly #places = new Map<string, number>();
  readonly #types = new Set<GeometryType>();
  readonly #layouts = new Set<Layout>();
  /** The latest feature's properties in their own order, and then in that of the columns. */
  readonly #names: string[] = [];
  readonly #cells: Cell[] = [];
  readonly #row: Cell[] = [];
  /** The latest geometry that differed in type or layout from the one before. */
  #latest: Geometry | undefined;
  #srid = 0;
  #count = 0;

  constructor(origin: Origin) {
    this.#origin = origin;
    this.#added = origin.addedFields?.() ?? [];
  }

  /**
   * Gives the properties as a row of cells, which is good until the next. An id counts as one more, unless there is a
   * property called id. If it throws, the feature does not count.
   */
  add(geometry: Geometry | null, properties: Record<string, unknown>, id?: Feature["id"]): readonly Cell[] {
    const [names, cells, row] = [this.#names, this.#cells, this.#row];
    let count = 0;
    for (const name in properties) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: in such a loop, V8 makes this form free, and not Object.hasOwn.
      if (!Object.prototype.hasOwnProperty.call(properties, name)) continue;
      names[count] = name;
      cells[count++] = cellOf(properties[name]);
    }
    if (id !== undefined && id !== null && properties.id === undefined) {
      names[count] = "id";
      cells[count++] = cellOf(id);
    }
    if (geometry) this.#addGeometry(geometry);
    this.#count++;
    for (let i = 0; i < row.length; i++) row[i] = null;
    for (let i = 0; i < count; i++) {
      const place = this.#columns[i]?.name === names[i] ? i : this.placeOf(names[i]);
      this.#columns[place].add(cells[i]);
      row[place] = cells[i];
    }
    return row;
  }

  /** Where a property is in each row. */
  placeOf(name: string): number {
    const known = this.#places.get(name);
    if (known !== undefined) return known;
    const isIt = (field: Field): boolean => field.name === name;
    const declared = this.#added.find(isIt) ?? this.#origin.fields?.find(isIt);
    this.#places.set(name, this.#columns.length);
    return this.#columns.push(new ColumnSurvey(name, declared)) - 1;
  }

  /** A field of the source that no feature has was dropped on the way, unless there are no features at all. */
  schema(onLoss: LossReporter): Schema {
    const { fields = [], srid: sourceSRID = 0, definition } = this.#origin;
    if (this.#count === 0) for (const { name } of [...fields, ...this.#added]) this.placeOf(name);
    const names = new Set([...fields.map(({ name }) => name), ...this.#places.keys()]);
    const columns = [...names]
      .filter((name) => this.#places.has(name))
      .map((name) => this.#columns[this.placeOf(name)]);
    for (const { name, isMixed } of columns)
      if (isMixed) onLoss(`no one type holds all the values of ${describe(name)}, so they are written as text`);
    const srid = this.#types.size === 0 ? sourceSRID : this.#srid;
    return {
      columns: columns.map((survey) => survey.column()),
      count: this.#count,
      geometryTypes: this.#types,
      layouts: this.#layouts,
      layout: [...this.#layouts].reduce(widerLayout, "XY"),
      srid,
      definition: srid === 0 ? definition : undefined,
    };
  }

  #addGeometry(geometry: Geometry): void {
    const { srid, type, layout } = geometry;
    this.#srid = commonSRID(this.#srid, srid);
    if (type === this.#latest?.type && layout === this.#latest.layout) return;
    this.#types.add(type === "LinearRing" ? "LineString" : type);
    this.#layouts.add(layout);
    this.#latest = geometry;
  }
}

/** The fields that would hold all of these properties, so that any choice among them can be given the same types. */
export function fieldsHolding(rows: Iterable<Record<string, unknown>>, declared?: readonly Field[]): readonly Field[] {
  const survey = new Survey({ fields: declared });
  for (const properties of rows) survey.add(null, properties);
  return survey.schema(() => {}).columns;
}
