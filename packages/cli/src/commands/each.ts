import type { Geometry } from "@planimeter/core";
import type { Fallback, Job } from "../job.js";

/** Replaces the geometry of each feature, and keeps its properties. */
export function forEachGeometry(
  job: Job,
  input: string | undefined,
  change: (geometry: Geometry) => Geometry,
  fallback?: Fallback,
): Promise<void> {
  return job.transform(
    input,
    ({ bbox: _, ...feature }) => [{ ...feature, geometry: feature.geometry && change(feature.geometry) }],
    { fallback },
  );
}
