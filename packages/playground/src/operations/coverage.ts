// The polygons of A, taken as a coverage.
import { type Geometry, geometryCollection } from "@planimeter/core";
import { cleanCoverage, simplifyCoverage, validateCoverage } from "@planimeter/topology";
import type { Operands, Outcome } from "./operation.js";

/** Neighbours cannot be parts of one valid MultiPolygon, but that is a natural way to type them. */
function membersOf(a: Geometry): readonly Geometry[] {
  return "geometries" in a ? a.geometries : [a];
}

export function coverageFaults({ a, values }: Operands): Outcome {
  const faults = validateCoverage(membersOf(a), { gapWidth: Number(values.gapWidth) }).flatMap((lines) => lines ?? []);
  return {
    geometry: faults.length > 0 ? geometryCollection(faults) : undefined,
    facts: [
      ["Valid coverage", String(faults.length === 0)],
      ["Polygons at fault", String(faults.length)],
    ],
  };
}

export function cleanedCoverage({ a, values }: Operands): Outcome {
  const options = { snapDistance: Number(values.snapDistance), gapWidth: Number(values.gapWidth) };
  return { geometry: geometryCollection(cleanCoverage(membersOf(a), options)) };
}

export function simplifiedCoverage({ a, values }: Operands): Outcome {
  return { geometry: geometryCollection(simplifyCoverage(membersOf(a), Number(values.tolerance))) };
}
