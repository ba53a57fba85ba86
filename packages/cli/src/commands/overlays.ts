// The commands that combine and repair geometries.
import type { Geometry } from "@planimeter/core";
import type { Feature } from "@planimeter/io";
import { stringify } from "@planimeter/io/internal";
import {
  difference,
  intersection,
  lineMerge,
  makeValid,
  type OverlayOptions,
  polygonize,
  reducePrecision,
  symmetricDifference,
  union,
  unionAll,
} from "@planimeter/topology";
import type { Option } from "commander";
import { positiveNumber } from "../arguments.js";
import type { Definition } from "../command.js";
import { DataError } from "../errors.js";
import { option } from "../options.js";
import { forEachGeometry } from "./each.js";

const gridSize = (): Option =>
  option("--grid-size <size>", "round the result's coordinates to multiples of this, keeping it valid", positiveNumber);

const BINARY: [string, typeof union, string][] = [
  ["intersection", intersection, "what A and B share"],
  ["union", union, "all that is in A or B"],
  ["difference", difference, "what is in A and not in B"],
  ["symmetric-difference", symmetricDifference, "what is in A or B, but not in both"],
];

const binary = BINARY.map(
  ([name, operation, summary]): Definition<OverlayOptions & { each?: boolean }> => ({
    usage: `${name} <a> <b>`,
    summary,
    output: "features",
    options: [
      gridSize(),
      option("--each", "give a result for each feature of A, with its properties, instead of one for all of A"),
    ],
    examples: [`${name} a.wkt b.wkt`, `${name} roads.geojson city.wkt --each --to geojson`],
    async run(job, first, second) {
      const options = { gridSize: job.options.gridSize };
      const b = await job.secondInput(() => job.geometry(second));
      if (job.options.each) return forEachGeometry(job, first, (a) => operation(a, b, options));
      return job.writeFeatures([job.withGeometry(await job.whole(first), (a) => operation(a, b, options))]);
    },
  }),
);

function dissolved(features: readonly Feature[], by: string, options: OverlayOptions): Feature[] {
  if (features.length > 0 && !features.some(({ properties }) => Object.hasOwn(properties, by))) {
    throw new DataError(
      `no feature has the property ${JSON.stringify(by)}; the first has ${stringify(Object.keys(features[0].properties))}`,
    );
  }
  const groups = new Map<string, { value: unknown; geometries: Geometry[] }>();
  for (const { geometry, properties } of features) {
    const value = Object.hasOwn(properties, by) ? properties[by] : null;
    const group = groups.get(stringify(value)) ?? { value, geometries: [] };
    groups.set(stringify(value), group);
    if (geometry) group.geometries.push(geometry);
  }
  return Array.from(groups.values(), ({ value, geometries }) => ({
    geometry: unionAll(geometries, options),
    properties: { [by]: value },
  }));
}

const dissolve: Definition<OverlayOptions & { by?: string }> = {
  usage: "union-all [input]",
  summary: "the union of all the features, or of each group of them",
  output: "features",
  options: [gridSize(), option("--by <property>", "make one union for each value of this property")],
  examples: ["union-all parcels.wkt", "union-all counties.geojson --by state"],
  async run(job, input) {
    const { by, gridSize: size } = job.options;
    if (by === undefined)
      return job.writeFeatures([{ geometry: unionAll(await job.geometry(input), { gridSize: size }), properties: {} }]);
    return job.writeFeatures(dissolved(await job.features(input), by, { gridSize: size }), () => job.formatLikeInput());
  },
};

const repair: Definition = {
  usage: "make-valid [input]",
  summary: "repair each feature, losing no area",
  output: "features",
  implies: { closeRings: true },
  examples: ["make-valid parcels.geojson -o repaired.geojson"],
  run: (job, input) => forEachGeometry(job, input, makeValid),
};

const reduce: Definition<{ gridSize: number }> = {
  usage: "reduce-precision [input]",
  summary: "round each feature to a grid, keeping it valid",
  output: "features",
  options: [gridSize().makeOptionMandatory()],
  examples: ["reduce-precision parcels.wkt --grid-size 0.01"],
  run: (job, input) => forEachGeometry(job, input, (geometry) => reducePrecision(geometry, job.options.gridSize)),
};

function partsOf(geometry: Geometry): Feature[] {
  const parts = "geometries" in geometry ? geometry.geometries : [geometry];
  return parts.filter((part) => !part.isEmpty).map((part) => ({ geometry: part, properties: {} }));
}

const faces: Definition<{ node?: boolean }> = {
  usage: "polygonize [input]",
  summary: "each area that the lines enclose",
  output: "features",
  options: [option("--node", "join lines wherever they cross or touch, and not only at vertices")],
  examples: ["polygonize boundaries.wkt"],
  run: async (job, input) =>
    job.writeFeatures(partsOf(polygonize(await job.geometry(input), { node: job.options.node }))),
};

const merge: Definition = {
  usage: "line-merge [input]",
  summary: "join lines end to end",
  output: "features",
  examples: ["line-merge roads.wkt"],
  run: async (job, input) => job.writeFeatures(partsOf(lineMerge(await job.geometry(input)))),
};

export const overlays: Definition[] = [...binary, dissolve, repair, reduce, faces, merge];
