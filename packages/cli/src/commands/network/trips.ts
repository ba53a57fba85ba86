import type { Feature } from "@planimeter/io";
import { DataError } from "../../errors.js";
import { idReader, type Table } from "./columns.js";

/** Gathers consecutive rows that have the same trip and route. */
export class Trips {
  readonly #readers: ((row: Feature) => unknown)[];
  /** A trip whose rows are apart would be matched in pieces, each of which might take the wrong pass. */
  readonly #seen = new Set<string>();
  #key: string | undefined;
  #rows: Feature[] = [];

  constructor(table: Table, tripColumn: string, routeColumn: string) {
    this.#readers = [idReader(table, tripColumn), idReader(table, routeColumn)];
  }

  /** Takes a row, and gives the trip before it if the row starts another. */
  add(row: Feature): Feature[][] {
    const [trip, route] = this.#readers.map((read) => String(read(row) ?? ""));
    if (trip.trim() === "") throw new DataError("the row has no trip for --in-order");
    const key = JSON.stringify([trip, route]);
    if (key !== this.#key && this.#seen.has(key))
      throw new DataError(
        `the rows of trip ${JSON.stringify(trip)} are not together: sort them by trip and then by stop`,
      );
    const ended = key === this.#key ? [] : this.end();
    this.#key = key;
    this.#seen.add(key);
    this.#rows.push(row);
    return ended;
  }

  /** Gives the trip so far, if there is one. */
  end(): Feature[][] {
    const rows = this.#rows;
    this.#rows = [];
    return rows.length > 0 ? [rows] : [];
  }
}
