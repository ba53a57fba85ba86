import {
  boundary,
  centroid,
  collect,
  Envelope,
  type Geometry,
  lineString,
  multiPoint,
  toGeometry,
  translate,
} from "@planimeter/core";
import {
  clip,
  largestEmptyCircle,
  maximumInscribedCircle,
  minimumWidth,
  nodeLines,
  sharedPaths,
  snap,
  split,
  subdivide,
} from "@planimeter/topology";
import { coast, counties, countries, fresh, largestCountry } from "../data.js";
import { geos, geosResult, out, returned, withGeos } from "../peers/geos.js";
import { geosSplit, geosSubdivide } from "../peers/geos-cuts.js";
import type { Untyped } from "../peers/untyped.js";
import type { Contender, Workload } from "../race.js";

type Each = (inputs: Untyped[], subject: Untyped) => Untyped;

const geosLength = { ...geosResult, digest: (g: number): number => returned(geos.Length(g, out)) };

/** Each item is a list of geometries. Results are checked by area, or by length, which for a circle is its radius. */
function versus(title: string, items: Geometry[][], by: "area" | "length", ours: Each, theirs: Each): Workload {
  const contenders: Contender[] = [
    { name: "Planimeter", load: (item) => item.map(fresh), each: ours, digest: (g) => g.radius ?? g[by] },
    { ...withGeos, ...(by === "area" ? geosResult : geosLength), each: theirs },
  ];
  return { title, items, weight: ([first]) => first.numPoints, contenders };
}

function middleOf({ envelope: { minX, minY, width, height } }: Geometry): Envelope {
  return new Envelope(minX + width / 4, minX + 0.75 * width, minY + height / 4, minY + 0.75 * height);
}

function diagonalOf({ envelope: { minX, minY, maxX, maxY } }: Geometry): Geometry {
  return lineString([
    [minX - 1, minY - 1],
    [maxX + 1, maxY + 1],
  ]);
}

/** GEOS has two ways to clip. `ClipByRect` does not check its input or promise a valid result. */
function clipping(title: string, items: { shape: Geometry; box: Envelope }[], isOneShape = false): Workload {
  const loader = <T>(load: (shape: Geometry) => T): Partial<Contender> =>
    isOneShape
      ? { subject: () => load(items[0].shape), load: ({ box }) => ({ box, ring: load(toGeometry(box)) }) }
      : { load: ({ shape, box }) => ({ shape: load(shape), box, ring: load(toGeometry(box)) }) };
  const inGeos = {
    ...loader(withGeos.load),
    ...geosResult,
    unload: ({ shape, ring }: Untyped): void => withGeos.unload(shape ? [shape, ring] : ring),
  };
  const contenders: Contender[] = [
    {
      name: "Planimeter",
      ...loader(fresh),
      each: ({ shape, box }, one) => clip(shape ?? one, box),
      digest: (g) => g.area,
    },
    {
      name: "geos-wasm Intersection",
      ...inGeos,
      each: ({ shape, ring }, one) => geos.Intersection(shape ?? one, ring),
    },
    {
      name: "geos-wasm ClipByRect",
      ...inGeos,
      each: ({ shape, box }, one) => geos.ClipByRect(shape ?? one, box.minX, box.minY, box.maxX, box.maxY),
    },
  ];
  return { title, items, contenders };
}

function tilesOf(shape: Geometry, across: number): { shape: Geometry; box: Envelope }[] {
  const { minX, minY, width, height } = shape.envelope;
  const x = (column: number): number => minX + (width * column) / across;
  const y = (row: number): number => minY + (height * row) / across;
  return Array.from({ length: across * across }, (_, i) => {
    const [column, row] = [i % across, Math.floor(i / across)];
    return { shape, box: new Envelope(x(column), x(column + 1), y(row), y(row + 1)) };
  });
}

function repeatsVertex(shape: Geometry): boolean {
  return shape.toCoordinates().some((vertex, i, all) => i > 0 && vertex.equals2D(all[i - 1]));
}

const alone = (shapes: readonly Geometry[]): Geometry[][] => shapes.map((shape) => [shape]);
const shifted = translate(coast, 0.07, 0.04);
const stretch = (from: number, to: number): Geometry => lineString(coast.toCoordinates().slice(from, to));
const CIRCLE_TOLERANCE = 1e-4;

export const workloads: Workload[] = [
  ...Object.entries({ counties, countries }).map(([set, shapes]) =>
    versus(
      `split by a line, ${set}`,
      shapes.map((shape) => [shape, diagonalOf(shape)]),
      "area",
      ([shape, blade]) => split(shape, blade),
      ([shape, blade]) => geosSplit(shape, blade),
    ),
  ),
  {
    ...versus(
      "split the coast by a shifted copy",
      [[coast, shifted]],
      "length",
      ([line, blade]) => split(line, blade),
      ([line, blade]) => geos.Difference(line, blade),
    ),
    // A difference cuts a line at every crossing too, but has a stretch that is run twice only once.
    tolerance: 1e-4,
  },
  versus(
    "subdivide to 256 vertices, countries",
    alone(countries),
    "area",
    ([shape]) => subdivide(shape, 256),
    ([shape]) => geosSubdivide(shape, 256),
  ),
  clipping(
    "clip to the middle, counties",
    counties.map((shape) => ({ shape, box: middleOf(shape) })),
  ),
  clipping("clip the largest country to 1,024 tiles", tilesOf(largestCountry, 32), true),
  versus(
    "snap to a shifted copy, counties",
    // GEOS moves only one of two vertices that are at one place.
    counties.filter((shape) => !repeatsVertex(shape)).map((shape) => [shape, translate(shape, 1e-6, 1e-6)]),
    "area",
    ([shape, target]) => snap(shape, target, 1e-5),
    ([shape, target]) => geos.Snap(shape, target, 1e-5),
  ),
  versus(
    "snap 5,000 vertices of coast to a shifted copy",
    [[stretch(0, 5000), translate(stretch(0, 5000), 1e-6, 1e-6)]],
    "length",
    ([line, target]) => snap(line, target, 1e-5),
    ([line, target]) => geos.Snap(line, target, 1e-5),
  ),
  versus(
    "node the outlines of all counties",
    [[collect(counties.map(boundary))]],
    "length",
    ([lines]) => nodeLines(lines),
    ([lines]) => geos.Node(lines),
  ),
  versus(
    "shared paths of two stretches of coast",
    [[stretch(0, 3000), stretch(2000, 5000)]],
    "length",
    ([a, b]) => sharedPaths(a, b),
    ([a, b]) => geos.SharedPaths(a, b),
  ),
  ...[
    versus(
      "maximum inscribed circle, counties",
      alone(counties),
      "length",
      ([shape]) => maximumInscribedCircle(shape, CIRCLE_TOLERANCE),
      ([shape]) => geos.MaximumInscribedCircle(shape, CIRCLE_TOLERANCE),
    ),
    versus(
      "largest empty circle among the centres of counties",
      [[multiPoint(counties.map(centroid))]],
      "length",
      ([points]) => largestEmptyCircle(points, { tolerance: CIRCLE_TOLERANCE }),
      ([points]) => geos.LargestEmptyCircle(points, 0, CIRCLE_TOLERANCE),
    ),
  ].map((workload) => ({ ...workload, tolerance: 2 * CIRCLE_TOLERANCE })),
  versus(
    "minimum width, counties",
    alone(counties),
    "length",
    ([shape]) => minimumWidth(shape),
    ([shape]) => geos.MinimumWidth(shape),
  ),
];
