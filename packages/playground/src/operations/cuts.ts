import { clip, nodeLines, sharedPaths, snap, split, subdivide } from "@planimeter/topology";
import { measureFact } from "../numbers.js";
import type { Operands, Outcome } from "./operation.js";

function shared({ a, b }: Operands): Outcome {
  const geometry = sharedPaths(a, b);
  return {
    geometry,
    facts: [
      measureFact("Same direction (X, Y units)", geometry.geometryN(0).length),
      measureFact("Opposite directions (X, Y units)", geometry.geometryN(1).length),
    ],
  };
}

export const CUTS = {
  split: ({ a, b }) => ({ geometry: split(a, b) }),
  subdivide: ({ a, values }) => ({ geometry: subdivide(a, Number(values.maxVertices)) }),
  clip: ({ a, b }) => ({ geometry: clip(a, b.envelope) }),
  snap: ({ a, b, values }) => ({ geometry: snap(a, b, Number(values.tolerance)) }),
  nodeLines: ({ a }) => ({ geometry: nodeLines(a) }),
  sharedPaths: shared,
} satisfies Record<string, (operands: Operands) => Outcome>;
