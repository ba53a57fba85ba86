// What becomes of the ids of features. The key of a table must be whole numbers of 64 bits, no two alike.
import type { Feature } from "@planimeter/io";
import type { LossReporter } from "@planimeter/io/internal";
import { cellOf, valueIn } from "../../schema/cell.js";
import { ColumnSurvey } from "../../schema/column.js";
import type { Staged, StagedRecord } from "../staged.js";

function hasRepeats({ count, records }: Staged): boolean {
  const ids = new BigInt64Array(count);
  let i = 0;
  for (const { id } of records()) ids[i++] = BigInt(id as number | bigint);
  return ids.sort().some((id, at) => id === ids[at + 1]);
}

/** Follows the ids of the features. */
export class IdSurvey {
  readonly #column = new ColumnSurvey("id", undefined);
  #hasSome = false;
  #lacksSome = false;
  #areRising = true;
  #areProperties = true;
  #latest: NonNullable<Feature["id"]> = -Infinity;

  add({ id, properties }: Feature): void {
    if (id === undefined || id === null) {
      this.#lacksSome = true;
      return;
    }
    this.#column.add(cellOf(id));
    this.#hasSome = true;
    this.#areRising &&= id > this.#latest;
    this.#areProperties &&= String(properties.id) === String(id);
    this.#latest = id;
  }

  /** The same features, each with an id that can be its key, or all with none. Other ids become the property `id`. */
  settle(staged: Staged, onLoss: LossReporter): Staged {
    const column = this.#column.column();
    const areWhole = !this.#lacksSome && (column.type === "integer" || column.type === "integer64");
    if (!this.#hasSome || (areWhole && (this.#areRising || !hasRepeats(staged)))) return staged;
    const isTaken = staged.columns.some(({ name }) => name === column.name);
    if (isTaken && !this.#areProperties)
      onLoss(
        "GeoPackage has no place for ids beside a property called id, unless they are distinct whole numbers, so they are left out",
      );
    function* records(): Generator<StagedRecord> {
      for (const record of staged.records()) {
        if (!isTaken) record.values.push(valueIn(column.type, cellOf(record.id)));
        yield { ...record, id: undefined };
      }
    }
    return { ...staged, records, columns: isTaken ? staged.columns : [...staged.columns, column] };
  }
}
