import { centroid, point } from "@planimeter/core";
import { type CRS, cutAtAntimeridian, geodesic, reproject } from "@planimeter/geodesy";
import {
  buffer,
  concaveHull,
  convexHull,
  delaunayTriangles,
  densify,
  difference,
  interiorPoint,
  intersection,
  makeValid,
  minimumRotatedRectangle,
  minimumWidth,
  type OverlayOptions,
  offsetCurve,
  simplify,
  symmetricDifference,
  triangulate,
  union,
  unionAll,
  validate,
  voronoiPolygons,
} from "@planimeter/topology";
import type { Values } from "../protocol.js";
import type { OperationName } from "./catalogue.js";
import { CIRCLES } from "./circles.js";
import { measureDistance, project, relation } from "./compare.js";
import { cleanedCoverage, coverageFaults, simplifiedCoverage } from "./coverage.js";
import { CUTS } from "./cuts.js";
import { MOVES } from "./moves.js";
import type { Operands, Outcome } from "./operation.js";
import { locatePoints, placeEvents } from "./routes.js";

type Operation = (operands: Operands) => Outcome;

const grid = ({ gridSize }: Values): OverlayOptions =>
  gridSize === undefined || gridSize === 0 ? {} : { gridSize: Number(gridSize) };

function overlay(combine: typeof union): Operation {
  return ({ a, b, values }) => ({ geometry: combine(a, b, grid(values)) });
}

const units = (metres: boolean): { metric?: typeof geodesic } => (metres ? { metric: geodesic } : {});

function outline(draw: typeof buffer | typeof offsetCurve): Operation {
  return ({ a, values: { distance, ...style }, metres }) => ({
    geometry: draw(a, Number(distance), { ...style, ...units(metres) }),
  });
}

function validity({ a }: Operands): Outcome {
  const problem = validate(a);
  if (!problem) return { facts: [["Valid", "true"]] };
  return {
    geometry: point(problem.location, { srid: a.srid }),
    facts: [
      ["Valid", "false"],
      ["Code", problem.code],
      ["Reason", problem.message],
    ],
  };
}

function crsOf(value: Values[string]): CRS | undefined {
  const text = String(value).trim();
  const code = /^(?:EPSG:)?(\d+)$/i.exec(text);
  return code ? Number(code[1]) : text || undefined;
}

/** A file can hold WKT or PROJJSON, but not a PROJ string. */
function reprojected({ a, values, definition }: Operands): Outcome {
  const to = crsOf(values.to) ?? "";
  const geometry = reproject(a, to, { from: crsOf(values.from) ?? definition });
  return { geometry, definition: geometry.srid === 0 && /[\]}]$/.test(String(to)) ? String(to) : undefined };
}

export const OPERATIONS: Record<OperationName, Operation> = {
  intersection: overlay(intersection),
  union: overlay(union),
  difference: overlay(difference),
  symmetricDifference: overlay(symmetricDifference),
  unionAll: ({ a, values }) => ({ geometry: unionAll(a, grid(values)) }),
  buffer: outline(buffer),
  offsetCurve: outline(offsetCurve),
  simplify: ({ a, values: { tolerance, ...options }, metres }) => ({
    geometry: simplify(a, Number(tolerance), { ...options, ...units(metres) }),
  }),
  densify: ({ a, values, metres }) => ({ geometry: densify(a, Number(values.maxLength), units(metres)) }),
  cutAtAntimeridian: ({ a }) => ({ geometry: cutAtAntimeridian(a) }),
  convexHull: ({ a }) => ({ geometry: convexHull(a) }),
  rectangle: ({ a }) => ({ geometry: minimumRotatedRectangle(a) }),
  minimumWidth: ({ a }) => ({ geometry: minimumWidth(a) }),
  ...CIRCLES,
  ...CUTS,
  ...MOVES,
  centroid: ({ a }) => ({ geometry: centroid(a) }),
  interiorPoint: ({ a }) => ({ geometry: interiorPoint(a) }),
  delaunayTriangles: ({ a }) => ({ geometry: delaunayTriangles(a) }),
  triangulate: ({ a }) => ({ geometry: triangulate(a) }),
  voronoiPolygons: ({ a }) => ({ geometry: voronoiPolygons(a) }),
  concaveHull: ({ a, values }) => ({ geometry: concaveHull(a, { ...values, ratio: Number(values.ratio) }) }),
  validate: validity,
  makeValid: ({ a }) => ({ geometry: makeValid(a) }),
  validateCoverage: coverageFaults,
  cleanCoverage: cleanedCoverage,
  simplifyCoverage: simplifiedCoverage,
  relate: relation,
  distance: measureDistance,
  project,
  events: placeEvents,
  locate: locatePoints,
  convert: ({ a }) => ({ geometry: a }),
  reproject: reprojected,
};
