import { basename } from "node:path";
import { extensionOf, unpackedName } from "@planimeter/files/internal";
import { type Feature, type SVGLayerOptions, type SVGMark, writeSVG } from "@planimeter/io";
import { stations } from "@planimeter/linearref";
import { numberList, positiveNumber, wholeNumber } from "../arguments.js";
import type { Definition } from "../command.js";
import { UsageError } from "../errors.js";
import type { Opened } from "../input/reader.js";
import { sourceNamed } from "../input/source.js";
import type { Job } from "../job.js";
import { option } from "../options.js";
import { type EventFlags, eventColumns, eventOptions, eventPlacer, eventReading } from "./network/placing.js";
import { readNetwork } from "./network/reading.js";
import { routeOptions } from "./network/route-options.js";
import { Tally } from "./network/tally.js";
import { indexedLine, isLine } from "./routes.js";
import { geodesicOption } from "./units.js";

interface PlotOptions extends EventFlags {
  events?: string;
  eventAt?: string;
  eventFrom?: string;
  eventUntil?: string;
  width?: number;
  height?: number;
  title?: string;
  label?: string;
  at?: number[];
  every?: number;
}

const MOST_MARKS = 10_000;

function marksOn(job: Job<PlotOptions>, { geometry }: Feature): SVGMark[] {
  const { at = [], every, geodesic } = job.options;
  if (!isLine(geometry) || (at.length === 0 && every === undefined)) return [];
  const line = indexedLine(job, geometry);
  if (every !== undefined && line.endIndex / every > MOST_MARKS)
    throw new UsageError(`--every ${every} would make more than ${MOST_MARKS} marks`);
  const chosen = at.map((length) => ({ length: line.clampIndex(length), point: line.extractPoint(length) }));
  return [...chosen, ...(every === undefined ? [] : stations(line, every))].map(({ length, point }) => ({
    point,
    label: `${Number((geodesic ? length / 1000 : length).toPrecision(9))}${geodesic ? " km" : ""}`,
  }));
}

/** What the legend calls an input. Only a file has a name. */
function nameOf(input: string | undefined): string | undefined {
  return input !== undefined && sourceNamed(input).extension ? basename(input) : undefined;
}

/** The features of the routes, and the events that have a place on them. */
async function routesAndEvents(job: Job<PlotOptions>, input: string | undefined): Promise<[Feature[], Feature[]]> {
  const { events, eventAt: at, eventFrom: from, eventUntil: until } = job.options;
  const columns = eventColumns(job.options, { at, from, until }, "--event-");
  const { routes, features } = await readNetwork(job, input, "events");
  const tally = new Tally(job);
  const placeAll = async (table: Opened): Promise<Feature[]> => {
    const place = eventPlacer(routes, columns, job.options.tolerance, table);
    return (await job.features(events)).map((row) => tally.count(place(row)));
  };
  const rows = await job.reader.withOpened(events, placeAll, eventReading(job.options, columns));
  tally.say();
  return [features, rows.filter(({ geometry }) => geometry !== null)];
}

export const plot: Definition<PlotOptions> = {
  usage: "plot [inputs...]",
  summary: "draw the inputs as SVG, each in a colour of its own",
  output: "picture",
  options: [
    option("--width <pixels>", "the width of the picture", wholeNumber(16, 100_000)),
    option(
      "--height <pixels>",
      "the height of the picture; by default, it follows the shape of the data",
      wholeNumber(16, 100_000),
    ),
    option("--title <text>", "a title"),
    option("--label <property>", "write this property beside each feature"),
    option("--at <lengths>", "mark these lengths along each line", numberList),
    option("--every <length>", "mark each multiple of this length along each line", positiveNumber),
    geodesicOption(),
    ...[
      option("--events <table>", "draw this table's events on the routes of the first input"),
      option("--event-at <column>", "the column with the measure of each point event"),
      option("--event-from <column>", "the column with the measure at which each line event starts"),
      option("--event-until <column>", "the column with the measure at which each line event ends"),
      ...eventOptions(),
    ].map((each) => each.helpGroup("Events:")),
    ...routeOptions(),
  ],
  examples: [
    "plot a.wkt b.geojson -o map.svg",
    "plot route.wkt stops.csv --every 100 --label name -o map.svg",
    "plot roads.csv --events crashes.csv --route-id route --event-at mp -o map.svg",
  ],
  async run(job, ...inputs) {
    const { width, height, title, label, output, events } = job.options;
    if (!["", "svg"].includes(extensionOf(unpackedName(output))))
      throw new UsageError("plot writes SVG, so the file's name must end in .svg");
    if (events === undefined && (job.options.eventAt ?? job.options.eventFrom ?? job.options.routeId) !== undefined)
      throw new UsageError("give the table of events with --events");
    const layers: SVGLayerOptions[] = [];
    const eventLayers: SVGLayerOptions[] = [];
    for (const [i, input] of (inputs.length > 0 ? inputs : [undefined]).entries()) {
      const [content, placed] =
        i === 0 && events !== undefined ? await routesAndEvents(job, input) : [await job.features(input)];
      const name = placed || inputs.length > 1 ? nameOf(input) : undefined;
      layers.push({ content, name, label, marks: content.flatMap((feature) => marksOn(job, feature)) });
      if (placed) eventLayers.push({ content: placed, name: nameOf(events), label });
    }
    await job.answer(writeSVG([...layers, ...eventLayers], { width, height, title }));
  },
};
