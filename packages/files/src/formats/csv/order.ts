// Putting the rows of a line in order.
import type { LossReporter } from "@planimeter/io/internal";
import { quoted } from "./cells.js";
import { malformed } from "./faults.js";
import type { NumberReader } from "./numbers.js";
import { isoTime } from "./vertex-values.js";

const DATE = /^\d{4}-\d\d-\d\d$/;
/** Timetables count on past 24 hours. */
const CLOCK = /^(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/;

function instantOf(text: string): number | undefined {
  const clock = CLOCK.exec(text);
  if (clock) return 3600 * Number(clock[1]) + 60 * Number(clock[2]) + Number(clock[3] ?? 0);
  const time = isoTime(DATE.test(text) ? `${text}T00:00` : text);
  // A time with no zone is not local time, which would make the order depend on the machine.
  return time === undefined ? undefined : Date.parse(/Z$|[+-]\d\d:\d\d$/.test(time) ? time : `${time}Z`);
}

/** The order that a column of numbers or times gives. */
export class Order {
  readonly column: string;
  readonly #readNumber: NumberReader;
  readonly #onLoss: LossReporter;
  #hasSaidTie = false;

  constructor(column: string, readNumber: NumberReader, onLoss: LossReporter) {
    this.column = column;
    this.#readNumber = readNumber;
    this.#onLoss = onLoss;
  }

  rankOf(cell: string): number {
    const rank = instantOf(cell.trim()) ?? this.#readNumber(cell, this.column);
    if (Number.isNaN(rank)) throw malformed(`${quoted(cell)} in column ${quoted(this.column)} is not a real date`);
    return rank;
  }

  sort<T extends { rank: number; line?: number }>(rows: T[]): T[] {
    rows.sort((a, b) => a.rank - b.rank);
    const tie = this.#hasSaidTie ? -1 : rows.findIndex((row, i) => i > 0 && row.rank === rows[i - 1].rank);
    if (tie > 0) {
      this.#hasSaidTie = true;
      this.#onLoss(
        `lines ${rows[tie - 1].line} and ${rows[tie].line} have the same ${quoted(this.column)}: all such rows are kept, in the order of the file`,
      );
    }
    return rows;
  }
}
