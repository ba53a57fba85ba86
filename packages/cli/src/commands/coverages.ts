// The commands that work on polygons which share their borders.
import { type Geometry, GeometryError, polygon } from "@planimeter/core";
import type { Feature } from "@planimeter/io";
import { type CleanCoverageOptions, cleanCoverage, simplifyCoverage, validateCoverage } from "@planimeter/topology";
import { nonNegativeNumber } from "../arguments.js";
import type { Definition } from "../command.js";
import { ClosedPipe, DataError } from "../errors.js";
import type { Job } from "../job.js";
import { option } from "../options.js";
import { warnOfPlanarDegrees } from "./units.js";

const count = (n: number): string => `${n} ${n === 1 ? "feature" : "features"}`;

function checkPolygonal({ geometry }: Feature): void {
  if (geometry && !geometry.isEmpty && geometry.type !== "Polygon" && geometry.type !== "MultiPolygon")
    throw new GeometryError("WRONG_TYPE", `a coverage is made of polygons, but this is a ${geometry.type}`);
}

/** The features, and a geometry for each. An empty one stands in for none, so that errors count features rightly. */
async function readCoverage(job: Job, input: string | undefined): Promise<[Feature[], Geometry[]]> {
  const features = await job.features(input, checkPolygonal);
  const polygons = features.map(({ geometry }) => geometry ?? polygon([]));
  if (hasLength(job.options)) for (const shape of polygons) warnOfPlanarDegrees(job, shape);
  return [features, polygons];
}

function hasLength(options: object): boolean {
  return ["tolerance", "snapDistance", "gapWidth"].some((name) => name in options);
}

/** The box that a feature was read with is no longer true. */
function replaced({ bbox: _, ...feature }: Feature, geometry: Geometry): Feature {
  return feature.geometry ? { ...feature, geometry } : feature;
}

async function reshape(job: Job, input: string | undefined, change: (all: Geometry[]) => Geometry[]): Promise<void> {
  const [features, polygons] = await readCoverage(job, input);
  const results = change(polygons);
  const emptied = results.filter((result, i) => result.isEmpty && !polygons[i].isEmpty).length;
  if (emptied > 0) job.messages.say(`no area is left of ${count(emptied)}, which will be empty`);
  await job.writeFeatures(
    features.map((feature, i) => replaced(feature, results[i])),
    () => job.formatLikeInput(),
  );
}

const validating: Definition<{ gapWidth?: number }> = {
  usage: "validate-coverage [input]",
  summary: "the edges at which polygons overlap or do not match; exits with 1 if there are any",
  output: "features",
  options: [option("--gap-width <width>", "also find gaps that are no wider than this", nonNegativeNumber)],
  examples: ["validate-coverage parcels.geojson", "validate-coverage parcels.shp --gap-width 0.5 -o faults.geojson"],
  async run(job, input) {
    const [features, polygons] = await readCoverage(job, input);
    const faults = validateCoverage(polygons, { gapWidth: job.options.gapWidth });
    const faulty = faults.flatMap((lines, i) => (lines ? [replaced(features[i], lines)] : []));
    try {
      await job.writeFeatures(faulty, () => job.formatLikeInput());
    } catch (error) {
      // The exit code is an answer too, whether or not anybody reads the output.
      if (!(error instanceof ClosedPipe)) throw error;
    }
    if (faulty.length > 0)
      throw new DataError(`the coverage has faults in ${count(faulty.length)}; see clean-coverage`);
  },
};

const cleaning: Definition<CleanCoverageOptions> = {
  usage: "clean-coverage [input]",
  summary: "make polygons share their borders, with no overlaps or slivers",
  output: "features",
  options: [
    option("--snap-distance <distance>", "move borders together if they are within this distance", nonNegativeNumber),
    option("--gap-width <width>", "fill enclosed gaps that are no wider than this", nonNegativeNumber),
  ],
  examples: ["clean-coverage parcels.shp --snap-distance 0.05 --gap-width 0.5 -o clean.shp"],
  run: (job, input) => reshape(job, input, (polygons) => cleanCoverage(polygons, job.options)),
};

const simplifying: Definition<{ tolerance: number }> = {
  usage: "simplify-coverage [input]",
  summary: "simplify polygons together, so that no gap or overlap opens between them",
  output: "features",
  options: [
    option(
      "--tolerance <distance>",
      "how far a vertex may be from the result",
      nonNegativeNumber,
    ).makeOptionMandatory(),
  ],
  examples: ["simplify-coverage counties.geojson --tolerance 0.01 -o simple.topojson"],
  run: (job, input) => reshape(job, input, (polygons) => simplifyCoverage(polygons, job.options.tolerance)),
};

export const coverages: Definition[] = [validating, cleaning, simplifying];
