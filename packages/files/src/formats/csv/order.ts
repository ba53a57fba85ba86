// Putting the rows of a line in order.

import type { LossReporter } from "@planimeter/io/internal";
import { isoTime } from "@planimeter/io/internal";
import { quoted } from "./cells.js";
import { malformed } from "./faults.js";
import type { NumberReader } from "./numbers.js";

const DATE = /^\d{4}-\d\d-\d\d$/;
const DAY_NAME = /^(?:(?:gps|utc|local)[_ ]?)?(?:date|day|datum|fecha)(?:\W*utc\W*)?$/i;
/** A count of days, or a date such as 20250531. */
const DAY_NUMBER = /^(?:\d{1,3}|(?:19|20)\d\d[01]\d{3})$/;
const SECONDS_IN_DAY = 86_400;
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
  /** The column that says on which day a clock time is. */
  readonly #day: string | undefined;
  #firstDay: string | undefined;
  #hasSaidTie = false;

  constructor(column: string, names: readonly string[], readNumber: NumberReader, onLoss: LossReporter) {
    this.column = column;
    this.#day = names.find((name) => DAY_NAME.test(name));
    this.#readNumber = readNumber;
    this.#onLoss = onLoss;
  }

  rankOf(row: Record<string, unknown>): number {
    const cell = String(row[this.column] ?? "");
    const rank = instantOf(cell.trim()) ?? this.#readNumber(cell, this.column);
    if (Number.isNaN(rank)) throw malformed(`${quoted(cell)} in column ${quoted(this.column)} is not a real date`);
    return this.#day !== undefined && CLOCK.test(cell.trim()) ? rank + this.#startOf(row, this.#day) : rank;
  }

  /** When a row's day starts, in seconds. The order of day and month is not guessed in any but an ISO date. */
  #startOf(row: Record<string, unknown>, column: string): number {
    const day = String(row[column] ?? "").trim();
    const start = DAY_NUMBER.test(day)
      ? Number(day) * SECONDS_IN_DAY
      : DATE.test(day)
        ? Date.parse(day) / 1000
        : Number.NaN;
    if (!Number.isNaN(start)) return start;
    this.#firstDay ??= day;
    if (day !== this.#firstDay) {
      this.#onLoss(
        `${quoted(column)} does not hold ISO dates, so rows are put in order by ${quoted(this.column)} alone, whatever their day`,
      );
    }
    return 0;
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
