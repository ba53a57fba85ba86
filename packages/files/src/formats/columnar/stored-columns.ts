// How the writers store each field.
import { describe } from "@planimeter/core/internal";
import type { LossReporter } from "@planimeter/io/internal";
import type { Value } from "../../schema/cell.js";
import type { Column } from "../../schema/column.js";
import type { Clock } from "../../schema/field.js";
import type { Staged } from "../staging/staged.js";
import { daysOf, type Moment, momentOf, ticksOf } from "./times.js";

/** A date is stored as days, a datetime as ticks, and an "integer64" as a bigint. */
export interface StoredColumn extends Column {
  /** For a datetime. It has 6 digits or 9. */
  clock?: Clock;
}

/** 64 bits of nanoseconds reach so many seconds either side of 1970. */
const NANOSECOND_REACH = 9_223_372_035;

/** What the values of a column of dates or datetimes have among them. */
class TimeSurvey {
  isReal = true;
  digits = 0;
  reach = 0;
  readonly offsets = new Set<number | undefined>();

  add(text: string, isDate: boolean): void {
    const moment = momentOf(isDate ? `${text}T00:00` : text);
    this.isReal &&= moment !== undefined;
    if (!moment) return;
    this.digits = Math.max(this.digits, moment.fraction.length);
    this.reach = Math.max(this.reach, Math.abs(moment.seconds));
    this.offsets.add(moment.offset);
  }

  /** Why they cannot be stored as counts. */
  get obstacle(): string | undefined {
    if (!this.isReal) return "a date that is not in the calendar";
    if (this.offsets.has(undefined) && this.offsets.size > 1) return "times with and without a zone";
    const isTooFine = this.digits > 9 || (this.digits > 6 && this.reach > NANOSECOND_REACH);
    return isTooFine ? "times with more digits than a timestamp holds" : undefined;
  }
}

/** The source's clock counts too, so that files made from different rows of one table can be read as one. */
function clockFor({ offsets, digits, reach }: TimeSurvey, source: Clock | undefined): Clock {
  const wanted = Math.max(digits, source && reach <= NANOSECOND_REACH ? source.digits : 0);
  return { digits: wanted > 6 ? 9 : 6, isUTC: offsets.size === 0 && source ? source.isUTC : !offsets.has(undefined) };
}

function storedTimes(
  column: Column,
  survey: TimeSurvey,
  source: Clock | undefined,
  onLoss: LossReporter,
): StoredColumn {
  const { name } = column;
  const { obstacle, offsets } = survey;
  if (obstacle) {
    onLoss(`${describe(name)} has ${obstacle}, so it is written as text`);
    return { name, type: "text" };
  }
  if ([...offsets].some(Boolean))
    onLoss(`the times in ${describe(name)} are written in UTC, without their own offsets`);
  return { ...column, clock: clockFor(survey, source) };
}

/** Dates take a pass of their own, since the type of a column is settled before its first value is written. */
export function storedColumns({ columns, clocks, cursor }: Staged, onLoss: LossReporter): StoredColumn[] {
  const surveys = columns.map(({ type }) => (type === "date" || type === "datetime" ? new TimeSurvey() : undefined));
  for (const record = cursor(); surveys.some(Boolean) && record.next(); ) {
    for (let i = 0; i < columns.length; i++) {
      const value = surveys[i] ? record.value(i) : null;
      if (value !== null) surveys[i]?.add(value as string, columns[i].type === "date");
    }
  }
  return columns.map((column, i) =>
    surveys[i] ? storedTimes(column, surveys[i], clocks?.get(column.name), onLoss) : column,
  );
}

export function storedValue(value: Value, { type, clock }: StoredColumn): Value {
  if (value === null) return null;
  if (type === "integer64") return BigInt(value as number | bigint);
  if (type === "date") return daysOf(value as string) as number;
  return clock ? ticksOf(momentOf(value as string) as Moment, clock.digits) : value;
}
