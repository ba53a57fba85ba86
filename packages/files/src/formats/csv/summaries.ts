// Rows of totals and averages, which spreadsheets add below the data.
import type { LossReporter } from "@planimeter/io/internal";
import { isMissing, quoted } from "./cells.js";
import { likelyValue } from "./numbers.js";

const SUM = "(?:sub-?)?totals?|totaal|totale|sum|summe|gesamt|insgesamt|suma|somme|soma|итого|всего|合[计計]";
const MEAN = "average|avg|mean|mittelwert|durchschnitt|moyenne|promedio|m[eé]dia|gemiddelde|среднее|平均";
/** Anywhere in a cell, as in "North Total". */
const MENTION = new RegExp(String.raw`(?<!\p{L})(?:(${SUM})|${MEAN})(?!\p{L})`, "iu");
const LABEL = new RegExp(
  String.raw`^\s*(?:grand |overall )?(?:${SUM}|${MEAN}|median|count|min(?:imum)?|max(?:imum)?)\s*(?:\(.*\))?[:.]?\s*$`,
  "iu",
);
/** What adding up millions of doubles may lose, as a share of the sum. */
const SUM_ERROR = 1e-9;

interface Tally {
  count: number;
  sums: number[];
}

/** Whether a cell shows this value, to as many decimals as it has. */
function shows(cell: string, value: number): boolean {
  const decimals = /[.,](\d+)\s*$/.exec(cell)?.[1].length ?? 0;
  return Math.abs(likelyValue(cell) - value) <= 0.5 * 10 ** -decimals + SUM_ERROR * Math.abs(value);
}

/** What to add to the error of a row that cannot be read, if its label explains why. */
export function summaryAdvice(cells: readonly string[]): string | undefined {
  const label = cells.find((cell) => LABEL.test(cell));
  return label && `the label ${quoted(label)} suggests a summary, which can be deleted or skipped`;
}

/** A name alone proves nothing, since Total is also a chain of fuel stations: the arithmetic has to hold too. */
export class Summaries {
  readonly #columns: readonly number[];
  readonly #onLoss: LossReporter;
  /** Of all the rows so far, and of those since the last summary. */
  readonly #tallies: Tally[];
  /** The first of the latest rows, while they all read like summaries and were not shown to be. */
  #doubtful: { label: string; line: number } | undefined;

  /** X and Y of the last row that was kept. */
  #lastPlace: readonly number[] = [];

  /** `columns` are those of X and Y. */
  constructor(columns: readonly number[], onLoss: LossReporter) {
    this.#columns = columns;
    this.#onLoss = onLoss;
    this.#tallies = [this.#emptyTally(), this.#emptyTally()];
  }

  /** Takes each row in turn, and says whether to leave it out. */
  isSummary(cells: readonly string[], line: number): boolean {
    const values = this.#columns.map((i) => likelyValue(cells[i] ?? ""));
    // Several readings at one site, such as "Mean depth", are at the mean of their positions too.
    const isSamePlace = values.every((value, i) => value === this.#lastPlace[i]);
    const label = isSamePlace ? undefined : cells.find((cell) => MENTION.test(cell) && this.#addsUp(cells, cell));
    if (label !== undefined) {
      this.#onLoss(`a row labelled ${quoted(label)} only sums up the rows above it, and is left out`);
      this.#tallies[1] = this.#emptyTally();
      return true;
    }
    if (!values.some(Number.isNaN)) this.#count(values);
    this.#watch(cells, line);
    return false;
  }

  /** A table that ends in such a label may end in a summary of another kind, such as a weighted mean. */
  end(): void {
    if (!this.#doubtful) return;
    const { label, line } = this.#doubtful;
    this.#onLoss(`line ${line} is labelled ${quoted(label)}, but is kept: it does not sum up the rows above it`);
  }

  #watch(cells: readonly string[], line: number): void {
    if (this.#columns.some((i) => isMissing(cells[i]))) return;
    const label = cells.find((cell) => LABEL.test(cell));
    this.#doubtful = label === undefined ? undefined : (this.#doubtful ?? { label, line });
  }

  #emptyTally(): Tally {
    return { count: 0, sums: this.#columns.map(() => 0) };
  }

  #count(values: readonly number[]): void {
    this.#lastPlace = values;
    for (const tally of this.#tallies) {
      tally.count++;
      for (let i = 0; i < values.length; i++) tally.sums[i] += values[i];
    }
  }

  #addsUp(cells: readonly string[], label: string): boolean {
    const isSum = MENTION.exec(label)?.[1] !== undefined;
    return this.#tallies.some(
      ({ count, sums }) =>
        count > 1 && this.#columns.every((column, i) => shows(cells[column] ?? "", isSum ? sums[i] : sums[i] / count)),
    );
  }
}
