// The commands that cut features, and fit them to each other.
import { Envelope, type Geometry } from "@planimeter/core";
import { singlePartsOf } from "@planimeter/core/internal";
import type { Feature } from "@planimeter/io";
import { featuresOfParts } from "@planimeter/io/internal";
import { clip, sharedPaths, snap, split, subdivide } from "@planimeter/topology";
import { nodeEach } from "@planimeter/topology/internal";
import { InvalidArgumentError } from "commander";
import { nonNegativeNumber, numberList, wholeNumber } from "../arguments.js";
import type { Definition } from "../command.js";
import type { Job } from "../job.js";
import { option } from "../options.js";
import { forEachGeometry } from "./each.js";
import { warnOfPlanarDegrees } from "./units.js";

/** A feature for each piece, with the properties of the whole. A feature with no pieces stays as it is. */
function piecesOf(job: Job, feature: Feature, cut: (geometry: Geometry) => Geometry): Feature[] {
  const changed = job.withGeometry(feature, cut);
  const pieces = changed.geometry ? singlePartsOf(changed.geometry) : [];
  return pieces.length > 0 ? featuresOfParts(changed, pieces) : [feature];
}

const splitting: Definition = {
  usage: "split <a> <blade>",
  summary: "cut each feature of A into pieces with a second input, the blade",
  output: "features",
  examples: ["split roads.geojson counties.geojson --to geojson", 'split field.wkt "LINESTRING (5 0, 5 90)"'],
  async run(job, first, second) {
    const blade = await job.secondInput(() => job.geometry(second));
    return job.transform(first, (feature) => piecesOf(job, feature, (geometry) => split(geometry, blade)));
  },
};

const subdividing: Definition<{ maxVertices: number }> = {
  usage: "subdivide [input]",
  summary: "cut each feature into pieces that have few vertices",
  output: "features",
  options: [
    option("--max-vertices <count>", "the most vertices in one piece", wholeNumber(5, 2 ** 31 - 1)).default(256),
  ],
  examples: ["subdivide countries.geojson --max-vertices 100 --to geojson"],
  run: (job, input) =>
    job.transform(input, (feature) =>
      piecesOf(job, feature, (geometry) => subdivide(geometry, job.options.maxVertices)),
    ),
};

function rectangle(text: string): number[] {
  const sides = numberList(text);
  if (sides.length === 4 && sides[0] <= sides[2] && sides[1] <= sides[3]) return sides;
  throw new InvalidArgumentError("Expected minX,minY,maxX,maxY, with neither minimum above its maximum.");
}

// The reader sees `--bbox` too, and so skips what is far away.
const clipping: Definition<{ bbox: number[] }> = {
  usage: "clip [input]",
  summary: "the part of each feature that is within a rectangle",
  output: "features",
  options: [option("--bbox <box>", "the rectangle, as minX,minY,maxX,maxY", rectangle).makeOptionMandatory()],
  examples: ["clip roads.geojson --bbox -10,36,-6,42 --to geojson"],
  run(job, input) {
    const envelope = Envelope.fromBBox(job.options.bbox);
    return job.transform(input, (feature) => {
      const clipped = job.withGeometry(feature, (geometry) => clip(geometry, envelope));
      return clipped.geometry?.isEmpty === false ? [clipped] : [];
    });
  },
};

const snapping: Definition<{ tolerance: number }> = {
  usage: "snap <a> <target>",
  summary: "move each feature of A on to the nearby vertices of a target",
  output: "features",
  options: [option("--tolerance <distance>", "how far a vertex may move", nonNegativeNumber).makeOptionMandatory()],
  examples: ["snap fences.geojson posts.csv --tolerance 0.2 --to geojson"],
  async run(job, first, second) {
    const target = await job.secondInput(() => job.geometry(second));
    return forEachGeometry(job, first, (geometry) => {
      warnOfPlanarDegrees(job, geometry);
      return snap(geometry, target, job.options.tolerance);
    });
  },
};

const noding: Definition = {
  usage: "node-lines [input]",
  summary: "cut the lines into pieces wherever they cross or touch",
  output: "features",
  examples: ["node-lines streets.geojson --to geojson"],
  async run(job, input) {
    const features = await job.features(input);
    const cutters = nodeEach(features.flatMap(({ geometry }) => geometry ?? []));
    let next = 0;
    return job.writeFeatures(
      features.flatMap((feature) => (feature.geometry ? piecesOf(job, feature, cutters[next++]) : [feature])),
    );
  },
};

const sharing: Definition = {
  usage: "shared-paths <a> <b>",
  summary: "the stretches of line that each feature of A shares with B, grouped by whether they run the same way",
  output: "features",
  examples: ["shared-paths bus-routes.geojson cycle-lanes.geojson --to geojson"],
  async run(job, first, second) {
    const b = await job.secondInput(() => job.geometry(second));
    job.declareFacts([{ name: "direction", type: "text" }]);
    return job.transform(first, (feature) =>
      ["same", "opposite"].flatMap((direction, i) => {
        const shared = job.withGeometry(feature, (a) => sharedPaths(a, b).geometryN(i));
        return shared.geometry?.isEmpty === false ? [job.withFacts(shared, { direction })] : [];
      }),
    );
  },
};

export const cuts: Definition[] = [splitting, subdividing, clipping, snapping, noding, sharing];
