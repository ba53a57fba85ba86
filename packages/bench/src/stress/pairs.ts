// Pairs of valid polygons that are hard to overlay. Each depends only on its number.
import { type Coordinate, type Geometry, polygon } from "@planimeter/core";
import { densify, makeValid } from "@planimeter/topology";
import { counties, randomNumbers } from "../data.js";

type Random = () => number;
type Maker = (random: Random) => [Geometry, Geometry];

const below = (random: Random, count: number): number => Math.floor(random() * count);
const county = (random: Random): Geometry => counties[below(random, counties.length)];
/** From 10^low to 10^high, evenly by exponent. */
const magnitude = (random: Random, low: number, high: number): number => 10 ** (low + random() * (high - low));

function turned(shape: Geometry, angle: number): Geometry {
  const { x: x0, y: y0 } = shape.envelope.centre as Coordinate;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return shape.mapCoordinates(({ x, y }) => [
    x0 + (x - x0) * cos - (y - y0) * sin,
    y0 + (x - x0) * sin + (y - y0) * cos,
  ]);
}

function turnedCopy(shape: Geometry, random: Random): [Geometry, Geometry] {
  return [shape, turned(shape, magnitude(random, -15, -8))];
}

function closed(ring: number[][]): Geometry {
  return polygon([[...ring, ring[0]]]);
}

function tangle(random: Random): Geometry {
  return closed(Array.from({ length: 3 + below(random, 6) }, () => [below(random, 11) / 10, below(random, 11) / 10]));
}

/** Long thin teeth whose tips all but meet. */
function spikes(random: Random): Geometry {
  const width = magnitude(random, -16, -6);
  const teeth = Array.from({ length: 1 + below(random, 4) }, () => {
    const [x, y] = [below(random, 4) / 3, below(random, 4) / 7];
    return [
      [x, y],
      [0.3 + width * random(), 0.7 + width * random()],
      [x + width * random(), y + width * random()],
    ];
  });
  return closed(teeth.flat());
}

export const FAMILIES: Record<string, Maker> = {
  turned: (random) => turnedCopy(county(random), random),
  "points inserted": (random) => {
    const shape = county(random);
    const copy = densify(shape, (shape.length / shape.numPoints) * (0.5 + 2 * random()));
    return [shape, random() < 0.5 ? copy : turned(copy, magnitude(random, -15, -12))];
  },
  "far from the origin": (random) => {
    const shift = magnitude(random, 4, 10);
    return turnedCopy(
      county(random).mapCoordinates(({ x, y }) => [x + shift, y - shift / 3]),
      random,
    );
  },
  tangles: (random) => [tangle(random), tangle(random)],
  "slivers and spikes": (random) =>
    random() < 0.3
      ? turnedCopy(spikes(random), random)
      : [spikes(random), random() < 0.5 ? spikes(random) : tangle(random)],
};

export function pairNumber(number: number): { family: string; pair: Geometry[]; random: Random } {
  const names = Object.keys(FAMILIES);
  const family = names[number % names.length];
  const random = randomNumbers(1 + ((Math.imul(number + 1, 0x9e3779b1) >>> 0) % 2_147_483_646));
  random();
  // Turning or moving an outline can make it invalid, and a tangle mostly is. So repair is tested too.
  return { family, pair: FAMILIES[family](random).map(makeValid), random };
}
