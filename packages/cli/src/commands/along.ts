import { point } from "@planimeter/core";
import type { Feature } from "@planimeter/io";
import { Sampler, secondsOf, timeText } from "@planimeter/io/internal";
import type { Definition } from "../command.js";
import { DataError } from "../errors.js";
import type { Job } from "../job.js";
import { type Axis, byLength, byValues, multiples } from "./along-axes.js";
import { type AlongOptions, alongOptions, type Request, requestOf } from "./along-options.js";
import { indexedLine, linesOf, noLine } from "./routes.js";

function measuresOf({ geometry }: Feature): Float64Array | undefined {
  return geometry?.hasM ? geometry.getOrdinates("m") : undefined;
}

/** One run, which keeps count of what it could not find. */
class Walk {
  readonly #job: Job<AlongOptions>;
  readonly #request: Request;

  constructor(job: Job<AlongOptions>) {
    this.#job = job;
    this.#request = requestOf(job.options);
  }

  visit(given: Feature): Iterable<Feature> {
    this.#job.counts.add("features");
    const geometry = linesOf(given.geometry);
    if (!geometry) return [];
    this.#job.counts.add("lines");
    const feature = this.#job.withGeometry(given, (whole) => linesOf(whole) ?? whole);
    const { by, at, every } = this.#request;
    const seconds = this.#secondsOf(feature);
    const values = by === "length" ? undefined : by === "time" ? seconds : measuresOf(feature);
    if (by !== "length" && !values?.some(Number.isFinite)) return [];
    this.#job.counts.add("usable");
    const sampler = new Sampler(geometry, feature.properties);
    const line = indexedLine(this.#job, sampler.geometry);
    const axis = values ? byValues(line, values) : byLength(line);
    return (at ?? every) === undefined ? this.#part(axis, sampler) : this.#marks(axis, sampler, seconds);
  }

  #secondsOf(feature: Feature): Float64Array | undefined {
    return this.#job.options.times ? measuresOf(feature) : secondsOf(feature);
  }

  #part(axis: Axis, sampler: Sampler): Feature[] {
    const part = axis.between(...axis.range(this.#request.from, this.#request.until));
    if (part) this.#job.counts.add("results");
    return part ? [sampler.featureOf(part)] : [];
  }

  *#marks(axis: Axis, sampler: Sampler, seconds: Float64Array | undefined): Iterable<Feature> {
    const { by, at, every = 1, offset, from, until } = this.#request;
    const { layout, srid } = sampler.geometry;
    const clock = seconds && stopwatch(seconds, at === undefined);
    for (const value of at ?? multiples(every, ...axis.range(from, until))) {
      const stations = axis.stationsAt(value, offset);
      if (stations.length === 0) this.#job.counts.add("gaps");
      else if (at) this.#job.counts.add(`at ${value}`);
      for (const station of stations) {
        this.#job.counts.add("results");
        const mark = sampler.featureOf(point(station.point, { layout, srid }));
        const times = clock?.(this.#secondsOf(mark)?.[0] ?? Number.NaN);
        yield this.#job.withFacts(mark, {
          along: station.length,
          ...(by === "measure" && { measure: value }),
          ...times,
        });
      }
    }
  }

  finish(input: string | undefined): void {
    const { counts, messages } = this.#job;
    const [features, lines, usable, results, gaps] = ["features", "lines", "usable", "results", "gaps"].map((name) =>
      counts.of(name),
    );
    const { by, at } = this.#request;
    if (lines === 0) throw noLine(input);
    if (usable === 0)
      throw new DataError(by === "time" ? "no line has times; if M holds them, add --times m" : "no line has M");
    if (features > lines) messages.say(`passed over ${features - lines} of ${features} features, which are not lines`);
    if (lines > usable) messages.say(`passed over ${lines - usable} of ${lines} lines, which have no ${by}s`);
    if (by === "length") return;
    const missed = at
      ?.filter((value) => counts.of(`at ${value}`) === 0)
      .map((value) => (by === "time" ? timeText(value) : value));
    const message = `no line has a position ${missed ? `at the ${by} ${missed.join(", ")}` : `in that range of ${by}s`}`;
    if (results === 0) throw new DataError(message);
    if (missed?.length) messages.say(message);
    else if (!at && gaps > 0) messages.say(`there is no position at ${gaps} of the ${by}s`);
  }
}

/** Gives the seconds since a track's first time and, for a series of points, since the point before. */
function stopwatch(seconds: Float64Array, isSeries: boolean): (now: number) => Record<string, number | null> {
  const start = seconds.find(Number.isFinite) ?? Number.NaN;
  const toMilliseconds = (span: number): number | null => (Number.isNaN(span) ? null : Math.round(1000 * span) / 1000);
  let last = Number.NaN;
  return (now) => {
    const elapsed = toMilliseconds(now - start);
    const split = toMilliseconds((elapsed ?? Number.NaN) - last);
    last = elapsed ?? Number.NaN;
    return { elapsed, ...(isSeries && { split }) };
  };
}

export const along: Definition<AlongOptions> = {
  usage: "along [line]",
  summary:
    "the points at given lengths, times or measures along each line, or the part of the line between two of them",
  output: "features",
  options: alongOptions(),
  examples: [
    "along route.wkt --at 250",
    "along route.wkt --every 100 --offset 5",
    "along route.wkt --from 100 --until 400",
    "along run.gpx --geodesic --every 1000 --to csv",
    "along run.gpx --time 2025-05-01T10:04:30Z",
    "along road.wkt --measure --from 2.5 --until 4",
  ],
  run(job, input) {
    const walk = new Walk(job);
    return job.transform(input, (feature) => walk.visit(feature), { finish: () => walk.finish(input) });
  },
};
