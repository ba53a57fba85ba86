// The jobs on which Planimeter is raced against native GEOS.
import {
  Envelope,
  type Geometry,
  geometryCollection,
  type LineString,
  lineString,
  type MultiPolygon,
  type Polygon,
  point,
  SpatialIndex,
  toGeometry,
} from "@planimeter/core";
import { isValid } from "@planimeter/topology";
import { coast, counties, countries, countryNamed, largestCountry, scatter } from "../data.js";
import type { TaskName } from "./tasks.js";

export interface NativeWorkload {
  title: string;
  task: TaskName;
  items: readonly Geometry[];
  /** One for each item, or one for them all, or those to be indexed. */
  others?: readonly Geometry[];
  parameter?: number;
  /** How far the sums of the answers may differ, relative to their size; 1e-9 by default. */
  tolerance?: number;
}

/** Where the answer is an approximation, each library makes it in its own way. */
const ROUGHLY = 1e-2;

/** Lines of ten vertices, from the start of the coast to its end. */
const stretches: LineString[] = Array.from({ length: coast.numPoints / 10 }, (_, i) =>
  lineString(Array.from({ length: 10 }, (_, k) => coast.coordinateN(10 * i + k))),
);
const besideStretches = stretches.map(({ envelope }) => point([envelope.minX, envelope.maxY]));
const boxes = counties.map(({ envelope }) => toGeometry(envelope));
const norway = countryNamed("Norway");
const nearLargest = scatter(largestCountry.envelope, 20_000);
const inTheStates = scatter(new Envelope(-125, -67, 25, 49), 100_000);

function neighbours(shapes: readonly Geometry[]): Pick<NativeWorkload, "items" | "others"> {
  const index = new SpatialIndex(shapes);
  const pairs = shapes.flatMap((shape, i) => index.query(shape).flatMap((j) => (j > i ? [[i, j]] : [])));
  return { items: pairs.map(([i]) => shapes[i]), others: pairs.map(([, j]) => shapes[j]) };
}

function withShiftedCopies(shapes: readonly Geometry[]): Pick<NativeWorkload, "items" | "others"> {
  const pairs = shapes
    .map((shape) => [shape, shape.mapCoordinates(({ x, y }) => [x + 0.07, y + 0.04])])
    .filter(([, copy]) => isValid(copy));
  return { items: pairs.map(([shape]) => shape), others: pairs.map(([, copy]) => copy) };
}

/** Each segment of a county's border, once. */
function borders(): Geometry {
  const segments = new Map<string, LineString>();
  for (const county of counties as (Polygon | MultiPolygon)[])
    for (const part of county.components())
      for (const ring of part.rings())
        for (const ends of ring.segments()) segments.set(String(ends.map(String).sort()), lineString(ends));
  return geometryCollection([...segments.values()].filter(({ length }) => length > 0));
}

const formats = (["WKT", "WKB", "GeoJSON"] as const).flatMap((format): NativeWorkload[] => [
  { title: `${format} read, counties`, task: `read${format}`, items: counties },
  { title: `${format} write, counties`, task: `write${format}`, items: counties },
]);

export const NATIVE_WORKLOADS: readonly NativeWorkload[] = [
  ...formats,
  { title: "area and length, countries", task: "measure", items: countries },
  { title: "centroid, counties", task: "centroid", items: counties },
  { title: "distance, pairs of short lines", task: "distance", items: stretches, others: stretches.toReversed() },
  {
    title: "distance, 20,000 points to a country",
    task: "distanceToOne",
    items: nearLargest,
    others: [largestCountry],
  },
  { title: "a point projected on each short line", task: "project", items: stretches, others: besideStretches },
  {
    title: "20,000 points in or out of a country",
    task: "intersectsOne",
    items: nearLargest,
    others: [largestCountry],
  },
  { title: "counties joined to 100,000 points", task: "join", items: counties, others: inTheStates },
  { title: "full matrix, neighbouring counties", task: "relate", ...neighbours(counties) },
  { title: "full matrix, neighbouring countries", task: "relate", ...neighbours(countries) },
  { title: "validity, counties", task: "isValid", items: counties },
  { title: "validity, countries", task: "isValid", items: countries },
  { title: "intersection with a shifted copy, boxes", task: "intersection", ...withShiftedCopies(boxes) },
  { title: "intersection with a shifted copy, counties", task: "intersection", ...withShiftedCopies(counties) },
  { title: "intersection with a shifted copy, countries", task: "intersection", ...withShiftedCopies(countries) },
  { title: "union of all counties", task: "unionAll", items: [geometryCollection(counties)] },
  { title: "polygonize, county borders", task: "polygonize", items: [borders()], tolerance: ROUGHLY },
  { title: "counties on a grid of 0.01", task: "reducePrecision", items: counties, parameter: 0.01, tolerance: 1e-4 },
  { title: "buffer by 0.01, short lines", task: "buffer", items: stretches, parameter: 0.01, tolerance: ROUGHLY },
  { title: "buffer by 0.05, counties", task: "buffer", items: counties, parameter: 0.05, tolerance: ROUGHLY },
  { title: "buffer by 0.05, Norway", task: "buffer", items: [norway], parameter: 0.05, tolerance: ROUGHLY },
  {
    title: "offset by 0.002, short lines",
    task: "offsetCurve",
    items: stretches,
    parameter: 0.002,
    tolerance: ROUGHLY,
  },
  { title: "simplify by 0.02, counties", task: "simplify", items: counties, parameter: 0.02, tolerance: ROUGHLY },
  { title: "simplify by 0.02, the coast", task: "simplify", items: [coast], parameter: 0.02, tolerance: ROUGHLY },
  { title: "convex hull, counties", task: "convexHull", items: counties },
];
