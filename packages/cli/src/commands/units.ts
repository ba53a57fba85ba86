// Degrees or metres: what --geodesic decides.
import { distance, type Geometry } from "@planimeter/core";
import { geodesic, geodesicArea, geodesicDistance, geodesicLength } from "@planimeter/geodesy";
import { LengthIndexedLine } from "@planimeter/linearref";
import type { Option } from "commander";
import type { Job } from "../job.js";
import { option } from "../options.js";

export interface UnitOptions {
  geodesic?: boolean;
}

export function geodesicOption(): Option {
  return option("--geodesic", "metres on the WGS 84 ellipsoid, for longitude and latitude");
}

/** Whether to work in metres. If not, it says so once where that may come as a surprise. */
export function inMetres(job: Job<UnitOptions>, ...geometries: Geometry[]): boolean {
  if (!job.options.geodesic && geometries.some(({ srid }) => srid === 4326)) {
    job.messages.sayOnce("the input is longitude and latitude, so lengths are in degrees; --geodesic gives metres");
  }
  return job.options.geodesic === true;
}

export function sizeOf(job: Job<UnitOptions>, geometry: Geometry): { length: number; area: number } {
  if (inMetres(job, geometry)) return { length: geodesicLength(geometry), area: geodesicArea(geometry) };
  return { length: geometry.length, area: geometry.area };
}

export function distanceBetween(job: Job<UnitOptions>, a: Geometry, b: Geometry): number {
  return inMetres(job, a, b) ? geodesicDistance(a, b) : distance(a, b);
}

export function indexedLine(job: Job<UnitOptions>, line: Geometry): LengthIndexedLine {
  return new LengthIndexedLine(line, inMetres(job, line) ? { metric: geodesic } : undefined);
}
