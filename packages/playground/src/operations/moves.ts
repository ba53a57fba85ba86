import {
  affine,
  centroid,
  type Geometry,
  orientRings,
  type Point,
  type RingOrientation,
  rotate,
  scale,
  translate,
} from "@planimeter/core";
import type { Operands, Outcome } from "./operation.js";

function originOf(geometry: Geometry, choice: unknown): Point | undefined {
  return choice === "centroid" && !geometry.isEmpty ? centroid(geometry) : undefined;
}

export const MOVES = {
  translate: ({ a, values: { dx, dy } }) => ({ geometry: translate(a, Number(dx), Number(dy)) }),
  rotate: ({ a, values: { degrees, origin } }) => ({
    geometry: rotate(a, (Number(degrees) / 180) * Math.PI, originOf(a, origin)),
  }),
  scale: ({ a, values: { sx, sy, origin } }) => ({ geometry: scale(a, Number(sx), Number(sy), originOf(a, origin)) }),
  affine: ({ a, values: { matrix } }) => ({ geometry: affine(a, String(matrix).split(",").map(Number.parseFloat)) }),
  orientRings: ({ a, values }) => ({ geometry: orientRings(a, values.shells as RingOrientation) }),
} satisfies Record<string, (operands: Operands) => Outcome>;
