import {
  type CoordinateSequence,
  coordinateSequence,
  type Geometry,
  GeometryCollection,
  LineString,
  MultiLineString,
  MultiPolygon,
  type Polygon,
} from "@planimeter/core";
import { checkGeometry, narrowest, PARTS, refuseMetric, singlePartsOf } from "@planimeter/core/internal";
import { checkGeographic } from "../ellipsoid/geographic.js";
import { signedArea } from "../ellipsoid/rings.js";
import { wrapped } from "../ellipsoid/wgs84.js";
import { type Assembly, assemble } from "./assemble.js";
import { crossesSeam, type Edge, edgesOnMap, isOnSeam, verticesOf } from "./edges.js";
import { changePaths, straightened } from "./halving.js";
import { polygonEdges } from "./polygon-edges.js";

/** In square degrees. What lies outside a ring is over half the Earth, and so fills over a quarter of the map. */
const QUARTER_OF_MAP = (360 * 180) / 4;
/** Long edges can cross on the map though their geodesics do not. They are then followed to within these metres in turn. */
const RETRIES = [10_000, 100, 1];

/**
 * The geometry with longitudes from -180 to 180, cut in parts where its geodesic edges cross the antimeridian, as
 * RFC 7946 asks. A polygon round a pole is closed along the edge of the map. Z and M are interpolated.
 *
 * @example
 * ```ts
 * String(cutAtAntimeridian(lineString([[170, 0], [-170, 0]]))); // => "MULTILINESTRING ((170 0, 180 0), (-180 0, -170 0))"
 * ```
 */
export function cutAtAntimeridian(geometry: Geometry): Geometry;
export function cutAtAntimeridian(geometry: Geometry, options?: unknown): Geometry {
  refuseMetric(options, "cutAtAntimeridian", "geodesic");
  checkGeographic(checkGeometry(geometry));
  return cutWhere(geometry, leavesMap);
}

/** As `Charts.onMap`. */
export function onMap(geometry: Geometry, tolerance: number): Geometry {
  return cutWhere(
    changePaths(geometry, (path) => straightened(path, tolerance)),
    needsRedrawing,
  );
}

export function someCrossSeam(geometry: Geometry): boolean {
  return [...geometry.sequences()].some(crossesSeam);
}

function leavesMap(geometry: Geometry): boolean {
  const { minX, maxX } = geometry.envelope;
  return minX < -180 || maxX > 180 || (maxX - minX > 180 && someCrossSeam(geometry));
}

/** A pole is one vertex on the Earth, and a whole edge of the map. */
export function needsRedrawing(geometry: Geometry): boolean {
  const { minX, maxX, minY, maxY } = geometry.envelope;
  return leavesMap(geometry) || minY === -90 || maxY === 90 || maxX - minX === 180;
}

function cutWhere(geometry: Geometry, isNeeded: (geometry: Geometry) => boolean): Geometry {
  if (geometry.isEmpty || !isNeeded(geometry)) return geometry;
  const result = cut(geometry, isNeeded);
  result.userData = geometry.userData;
  return result;
}

function cut(geometry: Geometry, isNeeded: (geometry: Geometry) => boolean): Geometry {
  const { type, layout, srid, dimension } = geometry;
  if (type === "GeometryCollection") {
    const members = geometry[PARTS].map((member) => cutWhere(member, isNeeded));
    return new GeometryCollection(members, layout, srid);
  }
  if (dimension === 0) return geometry.mapCoordinates(({ x, y }) => [wrapped(x), y]);
  const parts = singlePartsOf(geometry).filter((part) => !part.isEmpty);
  if (dimension === 1) {
    const lines = parts.flatMap((part) => cutLine(part[PARTS][0])).map((path) => new LineString(path, srid));
    return type === "MultiLineString" ? new MultiLineString(lines, layout, srid) : narrowest(lines, layout, srid, 1);
  }
  const polygons = cutPolygons(parts as Polygon[]);
  return type === "MultiPolygon" ? new MultiPolygon(polygons, layout, srid) : narrowest(polygons, layout, srid, 2);
}

function cutLine(path: CoordinateSequence): CoordinateSequence[] {
  const runs: Edge[][] = [];
  for (const edge of edgesOnMap(path, (_, lastX) => (lastX < 0 ? -180 : 180))) {
    const run = runs.at(-1);
    const end = run?.[run.length - 1][1];
    if (run && end && (end.x === edge[0].x || Math.abs(end.y) === 90)) run.push(edge);
    else runs.push([edge]);
  }
  const lines = runs.map(verticesOf).filter((vertices) => vertices.length > 1);
  if (lines.length > 0) return lines.map((vertices) => coordinateSequence(vertices, path.layout));
  // A line of no length stays one.
  const x = wrapped(path.getX(0));
  return [new LineString(path).mapCoordinates(({ y }) => [x, y]).sequence];
}

/** The results run the same way round as the first shell. */
function cutPolygons(parts: readonly Polygon[]): Polygon[] {
  // With corners only on the antimeridian, a polygon has no area on the Earth, and can only mean a band across the map.
  const isBand = (part: Polygon): boolean => part.shell.toCoordinates().every(isOnSeam);
  const polygons = parts.filter((part) => !isBand(part));
  if (polygons.length === 0) return [...parts];
  const first = assembled(polygons, Infinity);
  let best = first;
  for (const tolerance of RETRIES) if (!best.isSound) best = assembled(polygons, tolerance);
  const isClockwise = signedArea(polygons[0][PARTS][0]) < 0;
  const cutUp = (best.isSound ? best : first).polygons;
  return [...cutUp.map((polygon) => (isClockwise ? polygon.reverse() : polygon)), ...parts.filter(isBand)];
}

function assembled(polygons: readonly Polygon[], tolerance: number): Assembly {
  const edges = polygons.flatMap((polygon) => {
    const rings = polygon[PARTS]
      .filter((ring) => ring.size > 0)
      .map((ring, i) => {
        return straightened(signedArea(ring) > 0 === (i === 0) ? ring : ring.reverse(), tolerance);
      });
    return polygonEdges(rings, QUARTER_OF_MAP);
  });
  return assemble(edges, polygons[0].layout, polygons[0].srid);
}
