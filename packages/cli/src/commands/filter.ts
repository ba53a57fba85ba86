import { type Geometry, geometryCollection, SpatialIndex } from "@planimeter/core";
import { intersects, within } from "@planimeter/topology";
import { nonNegativeNumber } from "../arguments.js";
import type { Definition } from "../command.js";
import { UsageError } from "../errors.js";
import type { Job } from "../job.js";
import { option } from "../options.js";
import { geodesicOption, inMetres, type UnitOptions } from "./units.js";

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

async function matcher(job: Job<FilterOptions>): Promise<(geometry: Geometry) => boolean> {
  const { input, distance } = targetOf(job.options);
  const targets = (await job.features(input)).flatMap(({ geometry }) => geometry ?? []);
  const index = new SpatialIndex(targets);
  const near = (geometry: Geometry): Geometry[] => index.query(geometry).map((position) => targets[position]);
  if (job.options.intersects) return (geometry) => near(geometry).some((target) => intersects(target, geometry));
  const all = geometryCollection(targets);
  if (distance === undefined) {
    // A feature may lie within no one target, and yet within several together.
    return (geometry) => {
      const candidates = near(geometry);
      return candidates.length === 1 ? within(geometry, candidates[0]) : candidates.length > 1 && within(geometry, all);
    };
  }
  return (geometry) => {
    const earth = inMetres(job, geometry, all);
    return earth
      ? earth.geodesicDistance(geometry, all) <= distance
      : index.withinDistance(geometry, distance).length > 0;
  };
}

export const filter: Definition<FilterOptions> = {
  usage: "filter [input]",
  summary: "the features that lie in some way to another input",
  output: "features",
  options: [
    option("--intersects <input>", "keep those that share a point with it"),
    option("--within <input>", "keep those that are inside it"),
    option("--within-distance <distance-and-input...>", "keep those that are no further than a distance from it"),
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
