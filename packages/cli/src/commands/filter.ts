import { type Geometry, SpatialIndex } from "@planimeter/core";
import { intersects } from "@planimeter/topology";
import { withinTest } from "@planimeter/topology/internal";
import { nonNegativeNumber } from "../arguments.js";
import type { Definition } from "../command.js";
import { UsageError } from "../errors.js";
import type { Job } from "../job.js";
import { option } from "../options.js";
import { geodesicOption, metricOf, type UnitOptions, warnOfDegrees } from "./units.js";

interface FilterOptions extends UnitOptions {
  intersects?: string;
  within?: string;
  withinDistance?: string[];
  invert?: boolean;
}

/** `--within-distance` takes its distance and its input in either order. */
function targetOf({ intersects: meeting, within: holding, withinDistance: near }: FilterOptions): {
  input: string;
  distance?: number;
} {
  if ([meeting, holding, near].filter(Boolean).length !== 1)
    throw new UsageError("give one of --intersects, --within and --within-distance");
  if (!near) return { input: (meeting ?? holding) as string };
  for (const [distance, input] of near.length === 2 ? [near, near.toReversed()] : []) {
    try {
      return { input, distance: nonNegativeNumber(distance) };
    } catch {
      // Then it is the other way round.
    }
  }
  throw new UsageError("--within-distance takes a distance of 0 or more, and an input");
}

type Test = (geometry: Geometry) => boolean;

function testAgainst(targets: Geometry[], distance: number | undefined, job: Job<FilterOptions>): Test {
  if (job.options.within) return withinTest(targets, metricOf(job));
  const index = new SpatialIndex(targets, metricOf(job));
  if (distance === undefined && !job.options.geodesic)
    return (geometry) => index.query(geometry).some((position) => intersects(targets[position], geometry));
  return (geometry) => index.withinDistance(geometry, distance ?? 0).length > 0;
}

async function matcher(job: Job<FilterOptions>): Promise<Test> {
  const { input, distance } = targetOf(job.options);
  const { test, sample } = await job.secondInput(async () => {
    const targets = (await job.features(input)).flatMap(({ geometry }) => geometry ?? []);
    return { test: testAgainst(targets, distance, job), sample: targets.slice(0, 1) };
  });
  if (distance === undefined) return test;
  return (geometry) => {
    warnOfDegrees(job, geometry, ...sample);
    return test(geometry);
  };
}

export const filter: Definition<FilterOptions> = {
  usage: "filter [input]",
  summary: "keep the features that meet, are inside or are near another input",
  output: "features",
  options: [
    option("--intersects <input>", "keep the features that share a point with this input"),
    option("--within <input>", "keep the features that are inside this input"),
    option(
      "--within-distance <distance-and-input...>",
      "keep the features that are within this distance of this input",
    ),
    option("--invert", "keep the others instead"),
    geodesicOption(),
  ],
  examples: ["filter stops.csv --within city.geojson", "filter stops.csv --within-distance 500 route.gpx --geodesic"],
  async run(job, input) {
    const matches = await matcher(job);
    const keeps = (geometry: Geometry | null): boolean =>
      (geometry !== null && matches(geometry)) !== (job.options.invert ?? false);
    await job.transform(input, (feature) => (keeps(feature.geometry) ? [feature] : []), {
      fallback: () => job.formatLikeInput(),
    });
  },
};
