// What becomes of the ids of features. The key of a table must be whole numbers of 64 bits, no two alike.
import type { Feature } from "@planimeter/io";
import type { LossReporter } from "@planimeter/io/internal";
import { cellOf } from "../../schema/cell.js";
import { ColumnSurvey } from "../../schema/column.js";
import type { Staged } from "../staging/staged.js";

export interface Keyed extends Staged {
  /** Whether the ids are the keys of the table. If not, the rows are numbered. */
  hasKeys: boolean;
}

function hasRepeats({ count, cursor }: Staged): boolean {
  const ids = new BigInt64Array(count);
  const record = cursor();
  for (let i = 0; record.next(); i++) ids[i] = BigInt(record.id as number | bigint);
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

  /** The same features. Ids that cannot be their keys become the property `id`. */
  settle(staged: Staged, onLoss: LossReporter): Keyed {
    const column = this.#column.column();
    const areWhole = !this.#lacksSome && (column.type === "integer" || column.type === "integer64");
    const hasKeys = areWhole && (this.#areRising || !hasRepeats(staged));
    if (hasKeys || !this.#hasSome) return { ...staged, hasKeys };
    const isTaken = staged.columns.some(({ name }) => name === column.name);
    if (isTaken && !this.#areProperties)
      onLoss(
        "GeoPackage has no place for ids beside a property called id, unless they are distinct whole numbers, so they are left out",
      );
    if (isTaken) return { ...staged, hasKeys };
    return { ...staged, hasKeys, columns: [...staged.columns, column], cursor: () => staged.cursor(column.type) };
  }
}
