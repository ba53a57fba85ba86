// The commands that move each feature in the plane.
import {
  affine,
  type CoordinateLike,
  centroid,
  type Geometry,
  orientRings,
  type RingOrientation,
  rotate,
  scale,
  translate,
} from "@planimeter/core";
import { InvalidArgumentError, type Option } from "commander";
import { finiteNumber, numberList, oneOf } from "../arguments.js";
import type { Definition } from "../command.js";
import { option } from "../options.js";
import { forEachGeometry } from "./each.js";

type Origin = number[] | "centroid" | undefined;

/** A parser of numbers with commas between, as many as one of `counts`. */
function numbers(example: string, ...counts: number[]): (text: string) => number[] {
  return (text) => {
    const list = numberList(text);
    if (!counts.includes(list.length))
      throw new InvalidArgumentError(`Expected ${counts.join(" or ")} numbers, such as ${example}.`);
    return list;
  };
}

function originOption(): Option {
  const parse = (text: string): Origin => (text === "centroid" ? text : numbers("10,20", 2)(text));
  return option(
    "--origin <x,y>",
    'the point that stays fixed, or "centroid" for the centre of each feature; 0,0 by default',
    parse,
  );
}

function originOf(geometry: Geometry, origin: Origin): CoordinateLike | undefined {
  if (origin !== "centroid") return origin;
  return geometry.isEmpty ? undefined : centroid(geometry);
}

const translating: Definition<{ by: number[] }> = {
  usage: "translate [input]",
  summary: "move each feature by a fixed amount",
  output: "features",
  options: [option("--by <dx,dy>", "what to add to X and Y", numbers("10,-5", 2)).makeOptionMandatory()],
  examples: ["translate site.wkt --by 500000,4000000"],
  run: (job, input) =>
    forEachGeometry(job, input, (geometry) => translate(geometry, job.options.by[0], job.options.by[1])),
};

const rotating: Definition<{ degrees: number; origin: Origin }> = {
  usage: "rotate [input]",
  summary: "turn each feature about a point",
  output: "features",
  options: [
    option("--degrees <angle>", "the angle to turn by, counter-clockwise", finiteNumber).makeOptionMandatory(),
    originOption(),
  ],
  examples: ["rotate site.wkt --degrees 30 --origin centroid"],
  run(job, input) {
    const { degrees, origin } = job.options;
    return forEachGeometry(job, input, (geometry) =>
      rotate(geometry, (degrees / 180) * Math.PI, originOf(geometry, origin)),
    );
  },
};

const scaling: Definition<{ by: number[]; origin: Origin }> = {
  usage: "scale [input]",
  summary: "stretch, shrink or mirror each feature",
  output: "features",
  options: [
    option("--by <sx,sy>", "the factors for X and Y, or one for both", numbers("2,-1", 1, 2)).makeOptionMandatory(),
    originOption(),
  ],
  examples: ["scale feet.wkt --by 0.3048"],
  run(job, input) {
    const [sx, sy = sx] = job.options.by;
    return forEachGeometry(job, input, (geometry) => scale(geometry, sx, sy, originOf(geometry, job.options.origin)));
  },
};

const transforming: Definition<{ matrix: number[] }> = {
  usage: "affine [input]",
  summary: "transform each feature with a matrix",
  output: "features",
  options: [
    option(
      "--matrix <a,b,c,d,e,f>",
      "x becomes ax + by + c, and y becomes dx + ey + f",
      numbers("1,0,5,0,1,5", 6),
    ).makeOptionMandatory(),
  ],
  examples: ["affine swapped.wkt --matrix 0,1,0,1,0,0"],
  run: (job, input) => forEachGeometry(job, input, (geometry) => affine(geometry, job.options.matrix)),
};

const orienting: Definition<{ shells?: RingOrientation }> = {
  usage: "orient-rings [input]",
  summary: "make each polygon's outer ring run one way, and its holes the other",
  output: "features",
  options: [
    option(
      "--shells <direction>",
      "the direction of outer rings: counter-clockwise (the default) or clockwise",
      oneOf(["counter-clockwise", "clockwise"]),
    ),
  ],
  examples: ["orient-rings parcels.wkt --shells clockwise"],
  run: (job, input) =>
    forEachGeometry(job, input, (geometry) => orientRings(geometry, job.options.shells ?? "counter-clockwise")),
};

export const moves: Definition[] = [translating, rotating, scaling, transforming, orienting];
