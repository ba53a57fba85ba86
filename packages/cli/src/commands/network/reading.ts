// From the first input to a RouteSet.
import { GeometryError } from "@planimeter/core";
import type { System } from "@planimeter/files/internal";
import type { Feature } from "@planimeter/io";
import { type MeasureFault, RouteSet } from "@planimeter/linearref";
import { DataError, UsageError } from "../../errors.js";
import { sourceNamed } from "../../input/source.js";
import type { Job } from "../../job.js";
import { linesOf, noLine } from "../routes.js";
import { idReader, nameIn, numberReaders, type Table } from "./columns.js";
import { type RouteFlags, routeIdOf, routeReading, type SecondInput } from "./route-options.js";

const MOST_FAULTS_SAID = 5;

export interface Network {
  routes: RouteSet;
  /** Those that have a line, as they were read. */
  features: Feature[];
  system: System;
}

/** Gives a feature with just the properties id, from and to, as a RouteSet takes them. */
function routeFeatureReader(flags: RouteFlags, table: Table, first: Feature): (feature: Feature) => Feature {
  const named = (column: string): string => nameIn(Object.keys(first.properties), column);
  const column = routeIdOf(flags);
  const idOf = idReader(table, named(column));
  const [fromOf, toOf] = numberReaders(
    table,
    [flags.routeFrom, flags.routeUntil].map((each) => each && named(each)),
  );
  return (feature) => {
    const id = idOf(feature);
    if (String(id ?? "").trim() === "") throw new DataError(`the route has no id in ${JSON.stringify(column)}`);
    return {
      geometry: linesOf(feature.geometry) ?? null,
      properties: { id, from: fromOf(feature), to: toOf(feature) },
    };
  };
}

function faultText({ route, kind, from, to }: MeasureFault): string {
  const where = from === to ? `at ${from}` : `from ${from} to ${to}`;
  const texts = {
    overlap: `has the measures ${where} more than once`,
    "turn-back": `has measures that turn back ${where}`,
    stall: `moves on while its measure stays ${where}`,
    missing: Number.isNaN(from + to) ? "has a stretch with no measures" : `has no measures ${where}`,
    unjoined: `goes on ${where} with a feature that does not meet it, taken in the input's order`,
  };
  return `route ${route} ${texts[kind]}`;
}

function sayFaults(job: Job, name: string, faults: readonly MeasureFault[]): void {
  for (const fault of faults.slice(0, MOST_FAULTS_SAID)) job.messages.say(`${name}: ${faultText(fault)}`);
  if (faults.length > MOST_FAULTS_SAID)
    job.messages.say(`${name}: and ${faults.length - MOST_FAULTS_SAID} more such faults`);
}

/** Reads the routes, and says what is in doubt about their measures. */
export async function readNetwork(
  job: Job<RouteFlags>,
  input: string | undefined,
  second: SecondInput,
): Promise<Network> {
  const { options, reader } = job;
  routeIdOf(options);
  if ((options.routeFrom === undefined) !== (options.routeUntil === undefined))
    throw new UsageError("--route-from and --route-until go together");
  const { name } = sourceNamed(input);
  const features: Feature[] = [];
  const lines: Feature[] = [];
  let lineOf: ((feature: Feature) => Feature) | undefined;
  const add = (feature: Feature): undefined => {
    if (feature.geometry && !feature.geometry.isEmpty && !linesOf(feature.geometry))
      return void job.messages.sayOnce(`${name}: the features that are not lines are passed over`);
    lineOf ??= routeFeatureReader(options, reader.current, feature);
    lines.push(lineOf(feature));
    if (linesOf(feature.geometry)) features.push(feature);
  };
  await reader.withOpened(input, () => reader.forEach(input, add), routeReading(options, second));
  if (features.length === 0) throw noLine(input);
  const ends = options.routeFrom === undefined ? {} : { from: "from", to: "to" };
  try {
    const routes = new RouteSet(lines, { id: "id", ...ends, metric: job.earth?.geodesic });
    sayFaults(job, name, routes.faults());
    return { routes, features, system: { srid: features[0].geometry?.srid, definition: reader.current?.definition } };
  } catch (error) {
    throw error instanceof GeometryError ? new DataError(`${name}: ${error.message}`) : error;
  }
}
