// What the commands that work along lines share.
import { collect, type Geometry, geometryCollection } from "@planimeter/core";
import { LengthIndexedLine, type Lineal } from "@planimeter/linearref";
import { DataError } from "../errors.js";
import type { Job } from "../job.js";
import { inMetres, type UnitOptions } from "./units.js";

export function isLine(geometry: Geometry | null): geometry is Lineal {
  return geometry?.dimension === 1 && geometry.type !== "GeometryCollection" && !geometry.isEmpty;
}

/** A geometry's lines as one, leaving out whatever else it holds. */
export function linesOf(geometry: Geometry | null): Lineal | undefined {
  if (isLine(geometry)) return geometry;
  if (geometry?.type !== "GeometryCollection") return undefined;
  const lines = collect(geometry.geometries.flatMap((member) => linesOf(member) ?? []));
  return isLine(lines) ? lines : undefined;
}

export function noLine(input: string | undefined): DataError {
  return new DataError(
    `there is no line in ${input === undefined || input === "-" ? "standard input" : input.slice(0, 60)}`,
  );
}

/** All the lines of an input, in order, as one route. A GPX file's waypoints, for one, are left out. */
export async function readRoute(job: Job, input: string | undefined): Promise<Lineal> {
  const geometries = (await job.features(input)).flatMap(({ geometry }) => linesOf(geometry) ?? []);
  const route = linesOf(geometries.length === 1 ? geometries[0] : geometryCollection(geometries));
  if (!route) throw noLine(input);
  if (geometries.length > 1)
    job.messages.say(`the ${geometries.length} lines are chained, in order, into one route; locate keeps routes apart`);
  return route;
}

export function indexedLine(job: Job<UnitOptions>, line: Geometry): LengthIndexedLine {
  const earth = inMetres(job, line);
  return new LengthIndexedLine(line, earth && { metric: earth.geodesic });
}
