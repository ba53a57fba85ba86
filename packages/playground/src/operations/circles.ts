import { type Geometry, point } from "@planimeter/core";
import {
  buffer,
  type Circle,
  largestEmptyCircle,
  maximumInscribedCircle,
  minimumBoundingCircle,
} from "@planimeter/topology";
import { coordinateFact, measureFact } from "../numbers.js";
import type { Operands, Outcome } from "./operation.js";

function drawn(circle: Circle | undefined, input: Geometry): Outcome {
  if (!circle) return input.isEmpty ? { geometry: input } : { facts: [["Circle", "none"]] };
  const centre = point(circle.centre, { srid: input.srid });
  return {
    geometry: circle.radius > 0 ? buffer(centre, circle.radius, { quadrantSegments: 32 }) : centre,
    facts: [coordinateFact("Centre", circle.centre, input.envelope), measureFact("Radius (X, Y units)", circle.radius)],
  };
}

export const CIRCLES = {
  circle: ({ a }) => drawn(minimumBoundingCircle(a), a),
  inscribedCircle: ({ a, values }) => drawn(maximumInscribedCircle(a, Number(values.tolerance) || undefined), a),
  emptyCircle: ({ a, values }) => drawn(largestEmptyCircle(a, { tolerance: Number(values.tolerance) || undefined }), a),
} satisfies Record<string, (operands: Operands) => Outcome>;
