import type { Feature } from "@planimeter/io";
import type { RouteSet } from "@planimeter/linearref";
import { nonNegativeNumber, wholeNumber } from "../arguments.js";
import type { Definition } from "../command.js";
import { UsageError } from "../errors.js";
import type { Opened } from "../input/reader.js";
import { option } from "../options.js";
import type { Table } from "./network/columns.js";
import { type LocateFlags, locationFields, pointLocator, tripLocator } from "./network/locating.js";
import { readNetwork } from "./network/reading.js";
import { routeOptions, secondFlags } from "./network/route-options.js";
import { formatWithColumns, type Outcome, Tally } from "./network/tally.js";
import { Trips } from "./network/trips.js";
import { geodesicOption, warnOfDegrees } from "./units.js";

/** Takes rows one by one, and gives their outcomes as soon as it can. */
interface Locator {
  add(row: Feature): Outcome[];
  /** Only one that holds rows back has this. */
  end?(): Outcome[];
}

function locatorFor(routes: RouteSet, flags: LocateFlags, table: Table): Locator {
  const { inOrder, routeColumn } = flags;
  if (inOrder === undefined || routeColumn === undefined) {
    const locatePoint = pointLocator(routes, flags, table);
    return { add: (row) => [locatePoint(row)] };
  }
  const trips = new Trips(table, inOrder, routeColumn);
  const locateTrip = tripLocator(routes, flags, table);
  return { add: (row) => trips.add(row).flatMap(locateTrip), end: () => trips.end().flatMap(locateTrip) };
}

export const locate: Definition<LocateFlags> = {
  usage: "locate <routes> [points]",
  summary: "find each point's nearest route, its measure along that route, and its side and distance from it",
  output: "features",
  options: [
    option(
      "--within <distance>",
      "do not locate a point that is further than this from every route",
      nonNegativeNumber,
    ),
    option("--route-column <column>", "the column with each point's route, where that is known"),
    option(
      "--heading-column <column>",
      "the column with the direction of travel, in degrees from north, which picks the side of a divided road",
    ),
    option(
      "--heading-tolerance <degrees>",
      "how far a route's direction may differ from the heading; 60 by default",
      nonNegativeNumber,
    ),
    option(
      "--in-order <column>",
      "take rows with the same value in this column as one trip, whose measures never decrease",
    ).conflicts("headingColumn"),
    option("--round <decimals>", "round measures and offsets", wholeNumber(0, 20)),
    option("--snap", "move each point on to its route"),
    geodesicOption(),
    ...routeOptions(),
  ],
  examples: [
    "locate roads.csv crashes.csv --route-id route --within 30",
    "locate shapes.txt visits.csv --line-id shape_id --order-by shape_pt_sequence --route-id shape_id --route-column shape_id --in-order trip_id --geodesic",
  ],
  async run(job, routesInput, pointsInput) {
    const { options } = job;
    if (options.inOrder !== undefined && options.routeColumn === undefined)
      throw new UsageError("--in-order needs --route-column, to say which route each trip follows");
    if (options.inOrder !== undefined && (options.jobs ?? 1) > 1)
      throw new UsageError("--in-order works on whole trips, so it cannot be used with --jobs");
    const { routes, features } = await job.secondInput(() => readNetwork(job, routesInput, "points"));
    warnOfDegrees(job, ...features.slice(0, 1).flatMap(({ geometry }) => geometry ?? []));
    job.declareFacts(locationFields(routes));
    const tally = new Tally(job);
    const counted = (outcomes: Outcome[]): Feature[] => outcomes.map((outcome) => tally.count(outcome));
    const locateAll = (table: Opened): Promise<void> => {
      const { add, end } = locatorFor(routes, options, table);
      return job.transform(pointsInput, (row) => counted(add(row)), {
        rest: end && (() => counted(end())),
        fallback: () => formatWithColumns(job),
      });
    };
    await job.reader.withOpened(pointsInput, locateAll, { flags: secondFlags(options, "points") });
    tally.say();
  },
};
