import { GeometryError } from "@planimeter/core";
import type { Feature } from "@planimeter/io";
import { DataError } from "../../errors.js";
import type { Job } from "../../job.js";

/** What became of one row. It is plain data, so that the work may be done apart from the counting. */
export interface Outcome {
  feature: Feature;
  /** The columns to add. */
  facts: Record<string, unknown>;
  status: string;
  /** What is amiss with the row, where the status does not say it all. */
  reason?: string;
}

/** The message of a fault in a row's values. Any other error is thrown again. */
export function reasonOf(error: unknown): string {
  if (error instanceof DataError || error instanceof GeometryError) return error.message;
  throw error;
}

/** Counts the rows of each status. */
export class Tally {
  readonly #job: Job;
  readonly #explained = new Set<string>();

  constructor(job: Job) {
    this.#job = job;
    job.counts.add("ok", 0);
  }

  get #rows(): number {
    return this.#job.counts.entries().reduce((sum, [, count]) => sum + count, 0);
  }

  /** Gives the feature to write. Only the first reason for each status is said. */
  count({ feature, facts, status, reason }: Outcome): Feature {
    this.#job.counts.add(status);
    if (reason && !this.#explained.has(status)) {
      this.#explained.add(status);
      this.#job.messages.say(`row ${this.#rows} (${status}): ${reason}`);
    }
    for (const name in facts)
      if (Object.hasOwn(feature.properties, name))
        this.#job.messages.sayOnce(`the input has a column ${name} too, so "input_" is put before its name`);
    return this.#job.withFacts(feature, facts);
  }

  say(): void {
    const counts = this.#job.counts.entries().map(([status, count]) => `${count} ${status}`);
    this.#job.messages.say(`${this.#rows} ${this.#rows === 1 ? "row" : "rows"}: ${counts.join(", ")}`);
  }
}

/** The format to write when none is asked for: the input's own, or else a table, which has room for the new columns. */
export function formatWithColumns(job: Job): string {
  return job.reader.current?.format.holds?.properties ? job.formatLikeInput() : "csv";
}
