// The inputs: US counties from the Census Bureau, and countries and coasts from Natural Earth.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import {
  collect,
  type Geometry,
  type LineString,
  lineString,
  type MultiPolygon,
  type Point,
  point,
  polygon,
  type ReadonlyEnvelope,
} from "@planimeter/core";
import { readGeoJSON, readWKB, writeWKB } from "@planimeter/io";
import { geos, toGeos } from "./peers/geos.js";
import { peer, type Untyped } from "./peers/untyped.js";

const { feature } = await peer("topojson-client");

/** Numbers from 0 to 1, the same on every run. */
export function randomNumbers(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

/** So that the first part of a list is a fair sample of it. */
function shuffled<T>(items: T[]): T[] {
  const random = randomNumbers(12_345);
  return items
    .map((item) => ({ item, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

function atlas(file: string, name: string): Untyped[] {
  const topology = JSON.parse(readFileSync(createRequire(import.meta.url).resolve(file), "utf8"));
  return feature(topology, topology.objects[name]).features;
}

/** Simplifying the atlases left some polygons invalid. Those are left out, by GEOS's judgement. */
function validParts({ geometry }: Untyped): Geometry {
  const parts: number[][][][] = geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates;
  return collect(parts.map((rings) => polygon(rings)).filter(isValidToGeos));
}

function isValidToGeos(geometry: Geometry): boolean {
  const copy = toGeos(geometry);
  const isValid = copy !== 0 && geos.isValid(copy) === 1;
  geos.Geom_destroy(copy);
  return isValid && !geometry.isEmpty;
}

/** A copy with nothing cached. */
export function fresh<T extends Geometry>(geometry: T): T {
  return readWKB(writeWKB(geometry)) as T;
}

export function scatter({ minX, minY, width, height }: ReadonlyEnvelope, count: number): Point[] {
  const random = randomNumbers(54_321);
  const rounded = (value: number): number => Number(value.toFixed(5));
  return Array.from({ length: count }, () =>
    point([rounded(minX + random() * width), rounded(minY + random() * height)]),
  );
}

export const counties: Geometry[] = shuffled(
  atlas("us-atlas/counties-10m.json", "counties").map(validParts).filter(isValidToGeos),
);

const world = atlas("world-atlas/countries-10m.json", "countries");

export const countries: Geometry[] = shuffled(world.map(validParts).filter(isValidToGeos));

export function countryNamed(name: string): Geometry {
  return validParts(world.find(({ properties }) => properties.name === name));
}

export const largestCountry: Geometry = countries.reduce((a, b) => (b.numPoints > a.numPoints ? b : a));

const land = readGeoJSON(atlas("world-atlas/land-10m.json", "land")[0]) as MultiPolygon;
const americas = land.geometries
  .filter(({ envelope }) => envelope.maxX < 0)
  .reduce((a, b) => (b.numPoints > a.numPoints ? b : a));

/** 50,000 vertices of the coast of the Americas. */
export const coast: LineString = lineString(americas.shell.toCoordinates().slice(0, 50_000));

/** Points within a quarter of a degree of the coast. */
export function nearCoast(count: number): Point[] {
  const random = randomNumbers(2_468);
  return Array.from({ length: count }, () => {
    const { x, y } = coast.coordinateN(Math.floor(random() * coast.numPoints));
    return point([x + (random() - 0.5) / 2, y + (random() - 0.5) / 2]);
  });
}
