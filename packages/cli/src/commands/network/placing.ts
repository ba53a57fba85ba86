// From the rows of a table of events to their geometries.
import type { Geometry } from "@planimeter/core";
import type { Feature } from "@planimeter/io";
import type { PlacedEvent, RouteSet } from "@planimeter/linearref";
import type { Option } from "commander";
import { nonNegativeNumber } from "../../arguments.js";
import { DataError, UsageError } from "../../errors.js";
import type { OwnReading } from "../../input/reader.js";
import { option } from "../../options.js";
import { absenceReader, idReader, numberReaders, type Table, valueReader } from "./columns.js";
import { type RouteFlags, routeIdOf, secondFlags } from "./route-options.js";
import { type Outcome, reasonOf } from "./tally.js";

export interface EventFlags extends RouteFlags {
  routeColumn?: string;
  offsetColumn?: string;
  sideColumn?: string;
  tolerance?: number;
}

/** The names of the columns of a table of events. */
export interface EventColumns {
  route: string;
  /** The one measure of a point event, or the two of a line event. */
  measures: string[];
  offset: string | undefined;
  side: string | undefined;
}

const SIDES: readonly [RegExp, number][] = [
  [/^(?:l|lt|left|on|)$/i, 1],
  [/^(?:r|rt|right)$/i, -1],
];

export function eventOptions(): Option[] {
  return [
    option(
      "--route-column <column>",
      "the column with each event's route; by default, it has the name given to --route-id",
    ),
    option(
      "--offset-column <column>",
      "the column with each event's distance to the left of its route, looking towards higher measures",
    ),
    option("--side-column <column>", "the column that says left or right, or L or R, for offsets that have no sign"),
    option(
      "--tolerance <measure>",
      "accept a measure that is up to this far past the end of a route, or into a gap in it",
      nonNegativeNumber,
    ),
  ];
}

/** `prefix` is what the flags for the measures start with. */
export function eventColumns(
  flags: EventFlags,
  { at, from, until }: Record<string, string | undefined>,
  prefix: string,
): EventColumns {
  const measures = [at, from, until].filter((column) => column !== undefined);
  if (measures.length !== (at === undefined ? 2 : 1))
    throw new UsageError(`give ${prefix}at for point events, or ${prefix}from and ${prefix}until for line events`);
  const { routeColumn = routeIdOf(flags), offsetColumn: offset, sideColumn: side } = flags;
  if (side !== undefined && offset === undefined) throw new UsageError("--side-column needs --offset-column");
  return { route: routeColumn, measures, offset, side };
}

export function eventReading(flags: EventFlags, { route, measures, offset, side }: EventColumns): OwnReading {
  const keyColumns = [route, ...measures, offset, side].filter((column) => column !== undefined);
  return { flags: secondFlags(flags, "events"), keyColumns };
}

function signReader(table: Table, column: string | undefined): (feature: Feature) => number {
  if (column === undefined) return () => 1;
  const read = valueReader(table, column);
  return (feature) => {
    const side = String(read(feature) ?? "").trim();
    const sign = SIDES.find(([pattern]) => pattern.test(side))?.[1];
    if (sign) return sign;
    throw new DataError(
      `expected left or right in ${JSON.stringify(column)}, found ${JSON.stringify(side.slice(0, 40))}`,
    );
  };
}

/** Sets up a function from one row to its outcome, which keeps no state. */
export function eventPlacer(
  routes: RouteSet,
  columns: EventColumns,
  tolerance: number | undefined,
  table: Table,
): (row: Feature) => Outcome {
  const idOf = idReader(table, columns.route);
  const [offsetOf, fromOf, toOf] = numberReaders(table, [columns.offset, ...columns.measures]);
  const signOf = signReader(table, columns.side);
  const absenceIn = absenceReader(table, [columns.route, ...columns.measures, columns.offset, columns.side]);
  const place = (row: Feature): PlacedEvent<Geometry> => {
    const distance = offsetOf(row);
    const options = { offset: distance ? distance * signOf(row) : 0, tolerance };
    return toOf
      ? routes.lineBetween(idOf(row), fromOf(row), toOf(row), options)
      : routes.pointAt(idOf(row), fromOf(row), options);
  };
  const outcome = (
    { bbox: _, ...row }: Feature,
    geometry: Geometry | null,
    status: string,
    reason?: string,
  ): Outcome => ({
    feature: { ...row, geometry },
    facts: { status },
    status,
    reason,
  });
  return (row) => {
    try {
      const { geometry, status } = place(row);
      return outcome(row, geometry, status, absenceIn(row));
    } catch (error) {
      return outcome(row, null, "bad-value", reasonOf(error));
    }
  };
}
