import type { Geometry } from "@planimeter/core";
import type { Fallback, Job } from "../job.js";

/** Replaces the geometry of each feature, and keeps its properties. See `withGeometry` for those that go with vertices. */
export function forEachGeometry(
  job: Job,
  input: string | undefined,
  change: (geometry: Geometry) => Geometry,
  fallback?: Fallback,
): Promise<void> {
  return job.transform(input, (feature) => [job.withGeometry(feature, change)], { fallback });
}
