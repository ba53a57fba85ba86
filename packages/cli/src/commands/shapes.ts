// The commands that make a new shape from each feature.
import { boundary, centroid, type Geometry } from "@planimeter/core";
import {
  type BufferOptions,
  buffer,
  convexHull,
  densify,
  interiorPoint,
  minimumClearance,
  minimumClearanceLine,
  minimumRotatedRectangle,
  minimumWidth,
  offsetCurve,
  simplify,
} from "@planimeter/topology";
import type { Option } from "commander";
import { finiteNumber, nonNegativeNumber, oneOf, positiveNumber, wholeNumber } from "../arguments.js";
import type { Definition } from "../command.js";
import type { Job } from "../job.js";
import { option } from "../options.js";
import { checkWritable } from "../output/size.js";
import { circles } from "./circles.js";
import { forEachGeometry } from "./each.js";
import { geodesicOption, metricOf, type UnitOptions, warnOfDegrees } from "./units.js";

/** For a command that is given a length, which on longitude and latitude may have been meant as metres. */
function reshapeByLength(
  job: Job<UnitOptions>,
  input: string | undefined,
  reshape: (geometry: Geometry) => Geometry,
): Promise<void> {
  return forEachGeometry(job, input, (geometry) => {
    warnOfDegrees(job, geometry);
    return reshape(geometry);
  });
}

function offsetOptions(distance: string): Option[] {
  return [
    option("-d, --distance <distance>", distance, finiteNumber).makeOptionMandatory(),
    option(
      "--quadrant-segments <count>",
      "the number of segments in a quarter circle; 8 by default, or 32 with --geodesic",
      wholeNumber(1, 100_000),
    ),
    option(
      "--join <style>",
      "the shape of corners: round, mitre (pointed) or bevel (cut off)",
      oneOf(["round", "mitre", "bevel"], { miter: "mitre" }),
    ),
    option(
      "--mitre-limit <ratio>",
      "cut off a pointed corner at this many times the distance; 5 by default",
      positiveNumber,
    ),
    geodesicOption(),
  ];
}

const buffering: Definition<BufferOptions & UnitOptions & { distance: number }> = {
  usage: "buffer [input]",
  summary: "the area that is within a distance of each feature",
  output: "features",
  options: [
    ...offsetOptions("how far the buffer reaches; a negative distance shrinks polygons"),
    option(
      "--cap <style>",
      "the shape at the ends of lines: round, flat or square",
      oneOf(["round", "flat", "square"]),
    ),
    option("--single-sided", "buffer only the left side of lines, or the right side if the distance is negative"),
  ],
  examples: [
    "buffer roads.wkt --distance 5 --cap flat",
    "buffer route.gpx --distance 500 --geodesic -o corridor.geojson",
  ],
  run(job, input) {
    const options = { ...job.options, ...metricOf(job) };
    return reshapeByLength(job, input, (geometry) => buffer(geometry, options.distance, options));
  },
};

const offsetting: Definition<BufferOptions & UnitOptions & { distance: number }> = {
  usage: "offset-curve [input]",
  summary: "a line beside each line",
  output: "features",
  options: offsetOptions("how far to the left; negative is to the right"),
  examples: ["offset-curve road.wkt --distance -3.5"],
  run(job, input) {
    const options = { ...job.options, ...metricOf(job) };
    return reshapeByLength(job, input, (geometry) => offsetCurve(geometry, options.distance, options));
  },
};

const simplifying: Definition<UnitOptions & { tolerance: number; preserveTopology: boolean }> = {
  usage: "simplify [input]",
  summary: "each feature with fewer vertices",
  output: "features",
  options: [
    option(
      "--tolerance <distance>",
      "how far a vertex may be from the result",
      nonNegativeNumber,
    ).makeOptionMandatory(),
    option("--no-preserve-topology", "let rings vanish and lines cross"),
    geodesicOption(),
  ],
  examples: ["simplify coast.geojson --tolerance 0.01 --to geojson", "simplify route.gpx --tolerance 20 --geodesic"],
  run(job, input) {
    const options = { ...job.options, ...metricOf(job) };
    return reshapeByLength(job, input, (geometry) => simplify(geometry, options.tolerance, options));
  },
};

const densifying: Definition<UnitOptions & { maxLength: number }> = {
  usage: "densify [input]",
  summary: "add vertices to each feature, so that no segment is too long",
  output: "features",
  options: [
    option("--max-length <length>", "the longest that a segment may be", positiveNumber).makeOptionMandatory(),
    geodesicOption(),
  ],
  examples: ["densify route.wkt --max-length 10"],
  run: (job, input) =>
    reshapeByLength(job, input, (geometry) => {
      const { maxLength } = job.options;
      // A length that is not finite is for densify to explain.
      if (Number.isFinite(geometry.length))
        checkWritable((job.earth?.geodesicLength(geometry) ?? geometry.length) / maxLength, job.options);
      return densify(geometry, maxLength, metricOf(job));
    }),
};

const cutting: Definition = {
  usage: "cut-at-antimeridian [input]",
  summary: "cut each feature into parts that do not cross longitude 180",
  output: "features",
  examples: ["cut-at-antimeridian flights.geojson --to geojson"],
  run: async (job, input) => forEachGeometry(job, input, (await import("../earth.js")).cutAtAntimeridian),
};

const PLAIN: [string, (geometry: Geometry) => Geometry, string][] = [
  ["convex-hull", convexHull, "the smallest convex shape round each feature"],
  ["minimum-rotated-rectangle", minimumRotatedRectangle, "the smallest rectangle round each feature"],
  ["minimum-width", minimumWidth, "the line across each feature where it is narrowest"],
  ["interior-point", interiorPoint, "a point that is on each feature"],
  ["centroid", centroid, "the centre of mass of each feature"],
  ["boundary", boundary, "the rings of each polygon, or the ends of each line"],
  [
    "minimum-clearance-line",
    minimumClearanceLine,
    "where a vertex of each feature comes nearest to another part of it",
  ],
];

const plain = PLAIN.map(
  ([name, change, summary]): Definition => ({
    usage: `${name} [input]`,
    summary,
    output: "features",
    examples: [`${name} parcels.wkt`],
    run: (job, input) => forEachGeometry(job, input, change),
  }),
);

const clearance: Definition = {
  usage: "minimum-clearance [input]",
  summary: "the shortest distance from a vertex of each feature to another part of that feature",
  output: "report",
  examples: ["minimum-clearance parcels.wkt"],
  run: (job, input) =>
    job.report(input, (feature) => {
      const value = feature.geometry ? minimumClearance(feature.geometry) : Infinity;
      return [{ facts: { clearance: value }, text: String(value), feature }];
    }),
};

export const shapes: Definition[] = [
  buffering,
  offsetting,
  simplifying,
  densifying,
  cutting,
  ...plain,
  ...circles,
  clearance,
];
