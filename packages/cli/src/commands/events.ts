import type { Definition } from "../command.js";
import type { Opened } from "../input/reader.js";
import { option } from "../options.js";
import { type EventFlags, eventColumns, eventOptions, eventPlacer, eventReading } from "./network/placing.js";
import { readNetwork } from "./network/reading.js";
import { routeOptions } from "./network/route-options.js";
import { formatWithColumns, Tally } from "./network/tally.js";
import { geodesicOption, warnOfDegrees } from "./units.js";

export const events: Definition<EventFlags & { at?: string; from?: string; until?: string }> = {
  usage: "events <routes> [table]",
  summary: "turn each row of a table, which names a route and measures along it, into a point or a line",
  output: "features",
  options: [
    option("--at <column>", "the column with the measure of each point event"),
    option("--from <column>", "the column with the measure at which each line event starts"),
    option("--until <column>", "the column with the measure at which each line event ends"),
    ...eventOptions(),
    geodesicOption(),
    ...routeOptions(),
  ],
  examples: [
    "events roads.csv crashes.csv --route-id route --at mp -o crashes.geojson",
    "events roads.geojson pavement.csv --route-id route --route-from begin --route-until end --from bmp --until emp --geodesic",
  ],
  async run(job, routesInput, tableInput) {
    const { at, from, until, tolerance, routeFrom } = job.options;
    const columns = eventColumns(job.options, { at, from, until }, "--");
    const { routes, features, system } = await job.secondInput(() => readNetwork(job, routesInput, "events"));
    const [{ geometry }] = features;
    if (geometry && (!geometry.hasM || (routeFrom ?? columns.offset) !== undefined)) warnOfDegrees(job, geometry);
    job.system = system;
    job.declareFacts([{ name: "status", type: "text" }]);
    const tally = new Tally(job);
    const placeAll = (table: Opened): Promise<void> => {
      const place = eventPlacer(routes, columns, tolerance, table);
      return job.transform(tableInput, (row) => [tally.count(place(row))], { fallback: () => formatWithColumns(job) });
    };
    await job.reader.withOpened(tableInput, placeAll, eventReading(job.options, columns));
    tally.say();
  },
};
