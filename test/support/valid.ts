// Valid geometries on a small grid, where contacts of every kind are frequent.
import * as P from "@planimeter/core";
import { isValid } from "@planimeter/topology";
import fc from "fast-check";
import { gridOrdinate, shapes } from "./arbitraries.js";

/** Keeps each further part only if the whole stays valid. */
const grow = (build) => (parts) =>
  build(parts.reduce((kept, part) => (isValid(build([...kept, part])) ? [...kept, part] : kept), []));

export function validShapes(size, scale = 1) {
  const ordinate = gridOrdinate(size).map((n) => n / scale);
  const raw = shapes(ordinate, "XY", { maxVertices: 5, empties: false });
  const box = fc.array(ordinate, { minLength: 4, maxLength: 4 }).map(([a, b, c, d]) => [
    [a, b],
    [c, b],
    [c, d],
    [a, d],
    [a, b],
  ]);
  const ring = fc.oneof(raw.ring, box).filter((positions) => isValid(P.polygon([positions])));
  const polygon = fc.array(ring, { minLength: 1, maxLength: 6 }).map(grow(P.polygon));
  const multiPolygon = fc.array(polygon, { minLength: 2, maxLength: 5 }).map(grow(P.multiPolygon));
  const lines = fc.oneof(raw.line, raw.multiLine).filter(isValid);
  const areas = fc.oneof(polygon, multiPolygon);
  const simple = fc.oneof(raw.point, raw.multiPoint, { weight: 2, arbitrary: lines }, { weight: 4, arbitrary: areas });
  const collection = fc.array(simple, { maxLength: 4 }).map(P.geometryCollection);
  return { polygon, areas, lines, simple, collection, any: fc.oneof(simple, collection) };
}
