import { checkList } from "../errors/checks.js";
import { conform, type Geometry, GeometryCollection, MultiPolygon } from "../model/collection.js";
import { checkGeometry, type SinglePart, singlePartsOf } from "../model/geometries.js";
import type { Dimension } from "../model/geometry-type.js";
import type { Layout } from "../primitives/layout.js";
import { geometryCollection, lineString, multiLineString, multiPoint, point, polygon } from "./builders.js";

/**
 * The narrowest type that holds the geometries, after collections among them are flattened:
 * one point stays a Point, several make a MultiPoint, and mixed kinds a GeometryCollection.
 *
 * @example
 * ```ts
 * String(collect([point([0, 0]), multiPoint([[1, 1]])])); // => "MULTIPOINT ((0 0), (1 1))"
 * ```
 */
export function collect(geometries: Iterable<Geometry>): Geometry {
  const list = Array.from(checkList(geometries, "geometries"), (item, i) => checkGeometry(item, `geometry ${i}`));
  const whole = new GeometryCollection(list);
  return narrowest(singlePartsOf(whole), whole.layout, whole.srid);
}

/** As `collect`, for parts. With none, the result is the empty geometry of `emptyDimension`. */
export function narrowest(
  parts: readonly SinglePart[],
  layout: Layout,
  srid: number,
  emptyDimension: Dimension = -1,
): Geometry {
  const options = { layout, srid };
  if (parts.length === 0) return [geometryCollection, point, lineString, polygon][emptyDimension + 1]([], options);
  const [first] = parts;
  if (parts.length === 1) return conform(first, layout, srid);
  if (parts.some((part) => part.dimension !== first.dimension)) return geometryCollection(parts, options);
  if (first.type === "Polygon") return new MultiPolygon(parts as never[], layout, srid);
  return [multiPoint, multiLineString][first.dimension](parts as never[], options);
}
