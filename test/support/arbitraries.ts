// Generators for property tests.
import * as P from "@planimeter/core";
import fc from "fast-check";

export const layouts = fc.constantFrom("XY", "XYZ", "XYM", "XYZM");

/** Any finite double, with the everyday kinds well represented. */
export const anyOrdinate = fc.oneof(
  fc.integer({ min: -100, max: 100 }),
  fc.integer({ min: -1_800_000_000, max: 1_800_000_000 }).map((n) => n / 1e7),
  fc.integer({ min: -1_000_000, max: 1_000_000 }).map((n) => n / 7001),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);
export const moderateOrdinate = fc.integer({ min: -1_000_000, max: 1_000_000 }).map((n) => n / 7001);
/** So few values that contacts and ties are frequent. */
export const gridOrdinate = (size = 6) => fc.integer({ min: 0, max: size });

/** Generators of each type in one layout. They are well-formed but often invalid, and sometimes empty. */
export function shapes(ordinate, layout = "XY", { maxVertices = 6, empties = true } = {}) {
  const options = { layout };
  const position = fc.array(ordinate, { minLength: layout.length, maxLength: layout.length });
  const orEmpty = (full) => (empties ? fc.oneof({ weight: 8, arbitrary: full }, fc.constant([])) : full);
  const list = (item) => fc.array(item, { minLength: empties ? 0 : 1, maxLength: 3 });
  const path = (minLength) => fc.array(position, { minLength, maxLength: maxVertices, size: "max" });
  const ring = path(3).map((positions) => [...positions, positions[0]]);
  const point = orEmpty(position).map((p) => P.point(p, options));
  const line = orEmpty(path(2)).map((p) => P.lineString(p, options));
  const polygon = orEmpty(fc.array(ring, { minLength: 1, maxLength: 2 })).map((r) => P.polygon(r, options));
  const multiPoint = list(point).map((m) => P.multiPoint(m, options));
  const multiLine = list(line).map((m) => P.multiLineString(m, options));
  const multiPolygon = list(polygon).map((m) => P.multiPolygon(m, options));
  const simple = fc.oneof(point, line, polygon, multiPoint, multiLine, multiPolygon);
  const flat = list(simple).map((m) => P.geometryCollection(m, options));
  const collection = list(fc.oneof({ weight: 5, arbitrary: simple }, flat)).map((m) =>
    P.geometryCollection(m, options),
  );
  const any = fc.oneof({ weight: 6, arbitrary: simple }, collection);
  return { position, ring, point, line, polygon, multiPoint, multiLine, multiPolygon, collection, any };
}

/** Every type in every layout. */
export const geometries = (ordinate = anyOrdinate, options = {}) =>
  layouts.chain((layout) => shapes(ordinate, layout, options).any);
