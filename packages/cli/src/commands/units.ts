// Degrees or metres: what --geodesic decides.
import { distance, type Geometry } from "@planimeter/core";
import type { Option } from "commander";
import type { Earth, Job } from "../job.js";
import { option } from "../options.js";

const IN_DEGREES = "the input is longitude and latitude, so lengths are in degrees";

export interface UnitOptions {
  geodesic?: boolean;
}

export function geodesicOption(): Option {
  return option("--geodesic", "work in metres on the Earth (WGS 84); the input must be longitude and latitude");
}

/** Says once that lengths are in degrees, where that may come as a surprise. */
export function warnOfDegrees(job: Job<UnitOptions>, ...geometries: Geometry[]): void {
  if (!job.options.geodesic && geometries.some(({ srid }) => srid === 4326)) {
    job.messages.sayOnce(`${IN_DEGREES}; --geodesic gives metres`);
  }
}

/** The same, for a command that has no --geodesic. */
export function warnOfPlanarDegrees(job: Job, geometry: Geometry): void {
  if (geometry.srid === 4326) job.messages.sayOnce(`${IN_DEGREES}; reproject it to work in metres`);
}

/** The option that asks a function for metres, if the run is to work in them. */
export function metricOf(job: Job<UnitOptions>): { metric?: Earth["geodesic"] } {
  return { metric: job.earth?.geodesic };
}

/** The functions for metres, if the run is to work in them. */
export function inMetres(job: Job<UnitOptions>, ...geometries: Geometry[]): Earth | undefined {
  warnOfDegrees(job, ...geometries);
  return job.earth;
}

export function sizeOf(job: Job<UnitOptions>, geometry: Geometry): { length: number; area: number } {
  const earth = inMetres(job, geometry);
  if (earth) return { length: earth.geodesicLength(geometry), area: earth.geodesicArea(geometry) };
  return { length: geometry.length, area: geometry.area };
}

export function distanceBetween(job: Job<UnitOptions>, a: Geometry, b: Geometry): number {
  return (inMetres(job, a, b)?.geodesicDistance ?? distance)(a, b);
}
