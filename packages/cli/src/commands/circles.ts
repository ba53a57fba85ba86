// The commands that find a circle. Each writes a polygon, with the exact centre and radius as properties.
import { point } from "@planimeter/core";
import type { Feature } from "@planimeter/io";
import {
  buffer,
  type Circle,
  largestEmptyCircle,
  maximumInscribedCircle,
  minimumBoundingCircle,
} from "@planimeter/topology";
import type { Option } from "commander";
import { positiveNumber } from "../arguments.js";
import type { Definition } from "../command.js";
import type { Job } from "../job.js";
import { option } from "../options.js";

const QUADRANT_SEGMENTS = 16;

/** A polygon that is drawn `around` the circle touches it with its sides, and any other with its corners. */
function withCircle(job: Job, feature: Feature, circle: Circle | undefined, drawn: "around" | "within"): Feature {
  if (!circle) return job.withFacts(feature, { centre_x: null, centre_y: null, radius: null });
  const { centre, radius } = circle;
  const middle = point(centre, { srid: feature.geometry?.srid });
  const reach = drawn === "around" ? radius / Math.cos(Math.PI / (4 * QUADRANT_SEGMENTS)) : radius;
  const geometry = radius === 0 ? middle : buffer(middle, reach, { quadrantSegments: QUADRANT_SEGMENTS });
  return job.withFacts({ ...feature, geometry }, { centre_x: centre.x, centre_y: centre.y, radius });
}

const toleranceOption = (): Option =>
  option("--tolerance <distance>", "how far the radius may fall short of the largest", positiveNumber);

const bounding: Definition = {
  usage: "minimum-bounding-circle [input]",
  summary: "the smallest circle that encloses each feature, as a polygon, with its centre and radius",
  output: "features",
  examples: ["minimum-bounding-circle parcels.wkt --to csv"],
  run: (job, input) =>
    job.transform(input, (feature) => [
      withCircle(job, feature, feature.geometry ? minimumBoundingCircle(feature.geometry) : undefined, "around"),
    ]),
};

const inscribed: Definition<{ tolerance?: number }> = {
  usage: "maximum-inscribed-circle [input]",
  summary: "the largest circle within each polygon, with its centre and radius",
  output: "features",
  options: [toleranceOption()],
  examples: ["maximum-inscribed-circle parcels.wkt --to csv"],
  run: (job, input) =>
    job.transform(input, (feature) => {
      const circle = feature.geometry ? maximumInscribedCircle(feature.geometry, job.options.tolerance) : undefined;
      if (!circle) job.messages.sayOnce("a feature with no area has no circle, and is written as it is");
      return [withCircle(job, feature, circle, "within")];
    }),
};

const empty: Definition<{ tolerance?: number; boundary?: string }> = {
  usage: "largest-empty-circle [input]",
  summary: "the largest circle that fits between the features, with its centre and radius",
  output: "features",
  options: [
    option(
      "--boundary <input>",
      "find a circle centred in each feature of this input, and give it that feature's properties",
    ),
    toleranceOption(),
  ],
  examples: ["largest-empty-circle clinics.csv --boundary districts.geojson --to csv"],
  async run(job, input) {
    const { boundary, tolerance } = job.options;
    const obstacles = await job.geometry(input);
    if (boundary === undefined) {
      const circle = largestEmptyCircle(obstacles, { tolerance });
      return job.writeFeatures([withCircle(job, { geometry: obstacles, properties: {} }, circle, "within")]);
    }
    return job.transform(boundary, (feature) => {
      const { geometry } = feature;
      const circle = geometry ? largestEmptyCircle(obstacles, { boundary: geometry, tolerance }) : undefined;
      return [withCircle(job, feature, circle, "within")];
    });
  },
};

export const circles: Definition[] = [bounding, inscribed, empty];
