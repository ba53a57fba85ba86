import {
  type CoordinateSequence,
  type Geometry,
  GeometryCollection,
  LineString,
  MultiPolygon,
  Polygon,
} from "@planimeter/core";
import {
  checkGeometry,
  narrowest,
  PARTS,
  refuseMetric,
  ringsOf,
  type SinglePart,
  singlePartsOf,
} from "@planimeter/core/internal";
import { Arrangement, type Frame } from "../engine/arrangement.js";
import { inputPathOf, inputPathsOf } from "../engine/linework.js";
import { covers, relate } from "../relate/predicates.js";
import { finitePart } from "../support/finite.js";
import { isValid } from "../validity/validate.js";
import { dissolve } from "./dissolve.js";
import { withoutSpecks } from "./specks.js";

/**
 * A valid geometry with all the area of the given one. Valid input comes back as it is.
 *
 * Each ring encloses whatever it winds round, holes are taken from their shell, and parts are united. A hole that is
 * outside its shell becomes a part. Vertices that are not finite are dropped, and a line of no length becomes a point.
 * Spikes and slivers of no area are dropped too, unless there is nothing else, in which case they stay as lines.
 * So are slivers at a crossing that are no wider than its rounding.
 *
 * @example
 * ```ts
 * const bowTie = readWKT("POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))");
 * String(makeValid(bowTie).normalize()); // => "MULTIPOLYGON (((0 0, 0 2, 1 1, 0 0)), ((1 1, 2 2, 2 0, 1 1)))"
 * ```
 */
export function makeValid(geometry: Geometry): Geometry;
export function makeValid(geometry: Geometry, options?: unknown): Geometry {
  refuseMetric(options, "makeValid");
  return isValid(checkGeometry(geometry)) ? geometry : repaired(geometry);
}

function repaired(geometry: Geometry): Geometry {
  const { layout, srid, dimension } = geometry;
  const frame = { layout, srid };
  if (geometry.type === "GeometryCollection")
    return new GeometryCollection(geometry[PARTS].map(makeValid), layout, srid);
  const parts = singlePartsOf(finitePart(geometry)).filter((part) => !part.isEmpty);
  if (dimension < 2)
    return narrowest(
      parts.map((part) => (part.type === "Point" ? part : lineOrPoint(part[PARTS][0], srid))),
      layout,
      srid,
      dimension,
    );

  const polygons = (parts as Polygon[]).flatMap((polygon) =>
    polygon !== geometry && isValid(polygon) ? [polygon] : repairedPolygon(polygon, frame),
  );
  if (polygons.length > 0) {
    // The faces of one ring cannot overlap.
    const isOneRing = parts.length === 1 && parts[0][PARTS].length === 1;
    const united = isOneRing || isValid(new MultiPolygon(polygons)) ? polygons : dissolve(polygons, frame);
    return narrowest(withoutSpecks(united, geometry), layout, srid);
  }
  const remains = parts.flatMap((part) =>
    part[PARTS].filter((ring) => ring.size > 0).map((ring) => lineOrPoint(ring, srid)),
  );
  const lines = new Arrangement(inputPathsOf(remains, 0), frame).overlay((inA) => inA, false);
  return narrowest(lines.length > 0 ? lines : remains, layout, srid, 2);
}

function lineOrPoint(path: CoordinateSequence, srid: number): SinglePart {
  const line = new LineString(path, srid);
  return isValid(line) ? line : line.pointN(0);
}

/** All that a ring winds round, in either direction. */
function areaInside(ring: CoordinateSequence, frame: Frame): Polygon[] {
  const polygon = new Polygon([ring], frame.layout, frame.srid);
  if (isValid(polygon)) return ring.size > 0 ? [polygon] : [];
  return areaInsideTangle(ring, frame);
}

function areaInsideTangle(ring: CoordinateSequence, frame: Frame): Polygon[] {
  return new Arrangement([inputPathOf(ring, 0, 1)], frame).polygons((winding) => winding !== 0);
}

/** Of an invalid polygon. The parts may still overlap each other. */
function repairedPolygon(polygon: Polygon, frame: Frame): Polygon[] {
  if (polygon.numInteriorRings === 0) return areaInsideTangle(polygon[PARTS][0], frame);
  const [shell, ...holes] = ringsOf(polygon).map(
    (ring) => new MultiPolygon(areaInside(ring, frame), frame.layout, frame.srid),
  );
  // A hole round the whole shell means that the two were given in the wrong order.
  const outer = holes.findIndex((hole) => covers(hole, shell) && !covers(shell, hole));
  const kept = outer < 0 ? shell : holes.splice(outer, 1, shell)[0];
  const isCut = holes.map((hole) => relate(kept, hole, "T********"));
  const cuts = holes.flatMap((hole, i) => (isCut[i] ? hole[PARTS] : []));
  const strays = holes.flatMap((hole, i) => (isCut[i] ? [] : hole[PARTS]));
  if (cuts.length === 0) return [...kept[PARTS], ...strays];
  return [
    ...new Arrangement(inputPathsOf(cuts, 1, inputPathsOf(kept[PARTS], 0)), frame).polygons((a, b) => a > 0 && b <= 0),
    ...strays,
  ];
}
