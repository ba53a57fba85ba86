// What Planimeter does for each item of a workload. native/geos.c has the same tasks under the same names.
import { centroid, distance, type Geometry, type LineString, type Point, SpatialIndex } from "@planimeter/core";
import { readGeoJSON, readWKB, readWKT, writeGeoJSON, writeWKB, writeWKT } from "@planimeter/io";
import { LengthIndexedLine } from "@planimeter/linearref";
import {
  buffer,
  convexHull,
  intersection,
  intersects,
  isValid,
  offsetCurve,
  polygonize,
  reducePrecision,
  relate,
  simplify,
  unionAll,
} from "@planimeter/topology";
import { joined } from "../race.js";

export type Answer = number | Geometry | string | Uint8Array;

/** What the items of one round share. */
export interface Round {
  parameter: number;
  others: readonly Geometry[];
  /** The items as WKB, and as text for a task that reads it. */
  bytes: readonly Uint8Array[];
  texts: readonly string[];
  index?: SpatialIndex;
}

export type TaskName =
  | "readWKT"
  | "readWKB"
  | "readGeoJSON"
  | "writeWKT"
  | "writeWKB"
  | "writeGeoJSON"
  | "measure"
  | "centroid"
  | "distance"
  | "distanceToOne"
  | "intersectsOne"
  | "project"
  | "join"
  | "relate"
  | "isValid"
  | "intersection"
  | "unionAll"
  | "polygonize"
  | "reducePrecision"
  | "buffer"
  | "offsetCurve"
  | "simplify"
  | "convexHull";

export type Task = (item: Geometry, i: number, round: Round) => Answer;

/** A single other geometry goes with every item. */
const other = (i: number, { others }: Round): Geometry => others[i % others.length];

function countMet(item: Geometry, _: number, round: Round): number {
  round.index ??= new SpatialIndex(round.others);
  let count = 0;
  for (const i of round.index.query(item)) if (intersects(item, round.others[i])) count++;
  return count;
}

export const TASKS: Record<TaskName, Task> = {
  readWKT: (_, i, { texts }) => readWKT(texts[i]),
  readWKB: (_, i, { bytes }) => readWKB(bytes[i]),
  readGeoJSON: (_, i, { texts }) => readGeoJSON(texts[i]),
  writeWKT: (g) => joined(writeWKT(g)),
  writeWKB: (g) => writeWKB(g),
  writeGeoJSON: (g) => joined(writeGeoJSON(g)),
  measure: (g) => g.area + g.length,
  centroid: (g) => centroid(g),
  distance: (g, i, round) => distance(g, other(i, round)),
  distanceToOne: (g, _, { others }) => distance(others[0], g),
  intersectsOne: (g, _, { others }) => Number(intersects(others[0], g)),
  project: (g, i, round) => new LengthIndexedLine(g as LineString).project(other(i, round) as Point),
  join: countMet,
  relate: (g, i, round) => String(relate(g, other(i, round))).replaceAll("F", "").length,
  isValid: (g) => Number(isValid(g)),
  intersection: (g, i, round) => intersection(g, other(i, round)),
  unionAll: (g) => unionAll(g),
  polygonize: (g) => polygonize(g),
  reducePrecision: (g, _, { parameter }) => reducePrecision(g, parameter),
  buffer: (g, _, { parameter }) => buffer(g, parameter),
  offsetCurve: (g, _, { parameter }) => offsetCurve(g, parameter),
  simplify: (g, _, { parameter }) => simplify(g, parameter),
  convexHull: (g) => convexHull(g),
};

/** What a task that reads text is to read. */
export function textsFor(name: TaskName, items: readonly Geometry[]): string[] {
  if (name === "readWKT") return items.map((item) => writeWKT(item));
  return name === "readGeoJSON" ? items.map((item) => writeGeoJSON(item)) : [];
}
