// Rounding a shallow crossing can push it across a third segment, which leaves faces that the input does not have.
import { type CoordinateSequence, type Geometry, MultiPolygon, Polygon } from "@planimeter/core";
import { PARTS } from "@planimeter/core/internal";
import { PointTable } from "../support/point-table.js";
import { roundingOf } from "../support/rounding.js";
import { isValid } from "../validity/validate.js";

/**
 * The polygons that were made from a source, without the parts and holes that have a rounded vertex and are no wider than
 * that rounding. If there is nothing else, they stay.
 */
export function withoutSpecks(polygons: readonly Polygon[], source: Geometry): readonly Polygon[] {
  const thin = polygons.flatMap((polygon) => polygon[PARTS]).filter(isThin);
  if (thin.length === 0) return polygons;
  const given = new PointTable();
  for (const { x, y } of source.coordinates()) given.add(x, y);
  const givenCount = given.size;
  const specks = new Set(thin.filter((ring) => [...ring].some(({ x, y }) => given.add(x, y) >= givenCount)));
  const kept = polygons.flatMap(({ [PARTS]: rings, layout, srid }) => {
    const wide = rings.filter((ring) => !specks.has(ring));
    return specks.has(rings[0]) ? [] : [new Polygon(wide, layout, srid)];
  });
  // A hole cannot be filled while a part stands in it.
  return kept.length > 0 && isValid(new MultiPolygon(kept)) ? kept : polygons;
}

function isThin(ring: CoordinateSequence): boolean {
  const polygon = new Polygon([ring]);
  // A sliver's outline runs along it twice. An area that has underflowed says nothing of the width.
  const limit = (polygon.length / 2) * roundingOf(polygon);
  return polygon.area < limit && limit < Infinity;
}
