import { GeometryError, point } from "@planimeter/core";
import type { Feature } from "@planimeter/io";
import type { LengthIndexedLine } from "@planimeter/linearref";
import { finiteNumber, numberList, positiveNumber } from "../arguments.js";
import type { Definition } from "../command.js";
import { UsageError } from "../errors.js";
import type { Job } from "../job.js";
import { option } from "../options.js";
import { indexedLine, linesOf, noLine } from "./routes.js";
import { geodesicOption, type UnitOptions } from "./units.js";

interface AlongOptions extends UnitOptions {
  at?: number[];
  every?: number;
  offset?: number;
  from?: number;
  until?: number;
}

/** The points stream out, so memory sets no limit. More than this would take hours, and comes from a slip of units. */
const MOST_POINTS = 1e9;
/** A multiple that passes the end by only this share of it, through rounding, is the end. */
const END_TOLERANCE = 1e-12;

function* lengthsEvery(every: number, start: number, end: number): Iterable<number> {
  if ((end - start) / every > MOST_POINTS) {
    const most = MOST_POINTS.toLocaleString("en");
    throw new GeometryError(
      "LIMIT_EXCEEDED",
      `--every ${every} makes more than ${most} points in a length of ${end - start}`,
    );
  }
  for (let i = 0; start + i * every <= end * (1 + END_TOLERANCE); i++) {
    yield Math.min(start + i * every, end);
    if (start + i * every >= end) return;
  }
}

function* locate(job: Job<AlongOptions>, line: LengthIndexedLine, { properties: all }: Feature): Iterable<Feature> {
  const { line: geometry } = line;
  // A list, such as the times of a track, is about the line's vertices and would not fit these.
  const properties = Object.fromEntries(
    Object.entries(all).filter(([name, value]) =>
      Array.isArray(value) ? value.length !== geometry.numPoints : name !== "coordinateProperties",
    ),
  );
  const { at = [], every, offset, from = 0, until = Infinity } = job.options;
  const mark = (length: number): Feature =>
    job.withFacts(
      {
        geometry: point(line.extractPoint(length, offset), { layout: geometry.layout, srid: geometry.srid }),
        properties,
      },
      { along: line.clampIndex(length) },
    );
  yield* at.map(mark);
  if (every !== undefined) {
    for (const length of lengthsEvery(every, line.clampIndex(from), line.clampIndex(until))) yield mark(length);
  } else if (at.length === 0) yield { geometry: line.extractLine(from, until), properties };
}

export const along: Definition<AlongOptions> = {
  usage: "along [line]",
  summary: "points at lengths along each line, or the part between two lengths",
  output: "features",
  options: [
    option("--at <lengths>", "a length, or several with commas; negative counts from the end", numberList),
    option("--every <length>", "a point at each multiple of this length", positiveNumber),
    option("--offset <distance>", "move the points this far to the left; negative is to the right", finiteNumber),
    option("--from <length>", "where the part, or --every, starts", finiteNumber),
    option("--until <length>", "where it ends", finiteNumber),
    geodesicOption(),
  ],
  examples: [
    "along route.wkt --at 250",
    "along route.wkt --every 100 --offset 5",
    "along route.wkt --from 100 --until 400",
    "along route.gpx --geodesic --at 12500",
  ],
  run(job, input) {
    const { at, every, from, until, offset } = job.options;
    if ((at ?? every ?? from ?? until) === undefined) throw new UsageError("give --at, --every, or --from and --until");
    if (offset !== undefined && (at ?? every) === undefined) throw new UsageError("--offset needs --at or --every");
    if (at && (every ?? from ?? until) !== undefined)
      throw new UsageError("--at cannot go with --every, --from or --until");
    let lines = 0;
    let others = 0;
    const change = (feature: Feature): Iterable<Feature> => {
      const line = linesOf(feature.geometry);
      line ? lines++ : others++;
      return line ? locate(job, indexedLine(job, line), feature) : [];
    };
    const finish = (): void => {
      if (lines === 0) throw noLine(input);
      if (others > 0) job.messages.say(`passed over ${others} of ${lines + others} features, which are not lines`);
    };
    return job.transform(input, change, { finish });
  },
};
