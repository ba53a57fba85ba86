import { distance, type Geometry } from "@planimeter/core";
import type { Feature } from "@planimeter/io";
import type { JoinPredicate } from "@planimeter/topology";
import { JOIN_PREDICATES, matcherFor } from "@planimeter/topology/internal";
import { nonNegativeNumber, oneOf } from "../arguments.js";
import type { Definition } from "../command.js";
import { UsageError } from "../errors.js";
import type { Job } from "../job.js";
import { option } from "../options.js";
import { type Column, columnsOf, JoinedColumns } from "./joined-columns.js";
import { geodesicOption, type UnitOptions, warnOfDegrees } from "./units.js";

const KEEPS = ["all", "first", "nearest"] as const;
const kebab = (name: string): string => name.replace(/[A-Z]/g, "-$&").toLowerCase();
const PREDICATES = new Map(JOIN_PREDICATES.map((name) => [kebab(name), name]));

interface JoinOptions extends UnitOptions {
  predicate?: string;
  distance?: number;
  keep?: (typeof KEEPS)[number];
  dropUnmatched?: boolean;
  prefix?: string;
}

type Located = Feature & { geometry: Geometry };

function predicateOf({ predicate = "intersects", distance: reach, geodesic, keep }: JoinOptions): JoinPredicate {
  if ((reach !== undefined || geodesic) && predicate !== "intersects" && predicate !== "disjoint")
    throw new UsageError(`${geodesic ? "--geodesic" : "--distance"} goes only with intersects and disjoint`);
  if (keep === "nearest" && reach === undefined) throw new UsageError("--keep nearest needs a --distance");
  return PREDICATES.get(predicate) as JoinPredicate;
}

/** The features of B that have a geometry, what they add, and the positions of those that a geometry matches. */
interface Candidates {
  others: Located[];
  columns: Column[];
  matchesOf(geometry: Geometry): number[];
}

async function readCandidates(job: Job<JoinOptions>, input: string | undefined): Promise<Candidates> {
  const options = { predicate: predicateOf(job.options), distance: job.options.distance, metric: job.earth?.geodesic };
  const others = (await job.features(input)).filter((feature): feature is Located => feature.geometry !== null);
  const geometries = others.map(({ geometry }) => geometry);
  const columns = columnsOf(others, job.reader.current?.fields, job.options.prefix ?? "");
  return { others, columns, matchesOf: matcherFor(geometries, options) };
}

/** Gives a function from a geometry of A to those features of B that are to be joined to it. */
function partnerFinder(job: Job<JoinOptions>, { others, matchesOf }: Candidates): (geometry: Geometry) => Located[] {
  const { distance: reach, keep } = job.options;
  const metric = job.earth?.geodesic;
  const sample = others.slice(0, 1).map(({ geometry }) => geometry);
  return (geometry) => {
    if (reach) warnOfDegrees(job, geometry, ...sample);
    const matches = matchesOf(geometry).map((position) => others[position]);
    if (matches.length < 2 || keep === "all" || keep === undefined) return matches;
    if (keep === "first") return [matches[0]];
    const distances = matches.map((match) => distance(geometry, match.geometry, { metric }));
    return [matches[distances.indexOf(distances.reduce((least, each) => Math.min(least, each)))]];
  };
}

export const join: Definition<JoinOptions> = {
  usage: "join <a> <b>",
  summary: "add to each feature of A the properties of the features of B that it meets",
  output: "features",
  options: [
    option(
      "--predicate <name>",
      `the test that a feature of A must pass against one of B: ${[...PREDICATES.keys()].join(", ")}`,
      oneOf([...PREDICATES.keys()]),
    ),
    option("--distance <length>", "also match features that are no further apart than this", nonNegativeNumber),
    option(
      "--keep <matches>",
      "which matches to keep: all, first or nearest; the default, all, repeats the feature for each match",
      oneOf(KEEPS),
    ),
    option("--drop-unmatched", "leave out the features that match nothing"),
    option("--prefix <text>", "start the name of each added property with this"),
    geodesicOption(),
  ],
  examples: [
    "join stops.csv districts.geojson",
    "join stops.csv shops.csv --distance 200 --geodesic --keep nearest --prefix shop_",
  ],
  async run(job, first, second) {
    const { keep, dropUnmatched } = job.options;
    const candidates = await job.secondInput(() => readCandidates(job, second));
    const partnersOf = partnerFinder(job, candidates);
    const columns = new JoinedColumns(candidates.columns, job);
    job.addedFields = () => columns.fields();
    const { counts } = job;
    const joined = (feature: Feature): Feature[] => {
      const partners = feature.geometry ? partnersOf(feature.geometry) : [];
      counts.add("all");
      if (partners.length > 1) counts.add("repeated");
      if (partners.length > 0) return partners.map((partner) => columns.addTo(feature, partner));
      counts.add("unmatched");
      return dropUnmatched ? [] : [columns.addTo(feature, undefined)];
    };
    // WKT has no place for the properties that are the point of a join.
    const fallback = (): string => (job.reader.current?.format.holds?.properties ? job.formatLikeInput() : "geojson");
    await job.transform(first, joined, { fallback });
    const [all, unmatched, repeated] = ["all", "unmatched", "repeated"].map((name) => counts.of(name));
    if (unmatched > 0 && !dropUnmatched) job.messages.say(`no match for ${unmatched} of ${all} features`);
    if (repeated > 0 && keep === undefined)
      job.messages.say(
        `several matches for ${repeated} of ${all} features, which are repeated; --keep first takes one`,
      );
  },
};
