import { Envelope, type Geometry, GeometryCollection, type Polygon, type ReadonlyEnvelope } from "@planimeter/core";
import {
  badArgument,
  checkComputable,
  checkMappableOptions,
  isComputable,
  refuseMetric,
  singlePartsOf,
} from "@planimeter/core/internal";
import { delaunayMesh } from "../mesh/delaunay.js";
import type { Mesh } from "../mesh/mesh.js";
import { type Sites, sitesOf } from "../mesh/sites.js";
import { Arena } from "../support/arena.js";
import { outlinesOf } from "./cells.js";
import { type Box, polygonOf } from "./outline.js";
import { untangle } from "./untangle.js";

/** Options of {@link voronoiPolygons}. */
export interface VoronoiOptions {
  /** The rectangle that the cells fill. By default it is the sites' envelope, grown all round by its longer side. */
  extent?: ReadonlyEnvelope;
}

/** Holds one mesh, which calls none of the user's code: never live across a callback. */
const arena = /* @__PURE__ */ new Arena();

/** Four far sites close every real cell. At this many times the size of the scene, their own cells stay out of it. */
const GUARD_DISTANCE = 2;
const GUARDS = 4;

/**
 * For each vertex of a geometry, in order, the part of a rectangle that is nearer to it than to any other. Vertices in
 * one place get the same cell. A cell is empty if none of it is in the rectangle, or if its site is an empty point.
 *
 * @example
 * ```ts
 * const cells = voronoiPolygons(readWKT("MULTIPOINT (1 1, 5 1)"), { extent: new Envelope(0, 10, 0, 2) });
 * cells.geometries.map((cell) => cell.area); // => [6, 14]
 * ```
 */
export function voronoiPolygons(geometry: Geometry, options?: VoronoiOptions): GeometryCollection {
  refuseMetric(options, "voronoiPolygons");
  const { srid, numPoints } = checkComputable(geometry);
  const { extent } = checkMappableOptions(options);
  const asked = extent === undefined ? undefined : checkExtent(extent);
  const bounds = geometry.envelope.toBBox();
  if (!bounds) return new GeometryCollection([], "XY", srid);
  const box = asked ?? grown(bounds, 1);

  const sites = sitesOf(geometry, arena.reset(), GUARDS);
  placeGuards(sites, bounds, box);
  const mesh = delaunayMesh(sites, arena) as Mesh;
  const outlines = outlinesOf(mesh, numPoints, box, arena);
  untangle(outlines, sites, box);

  const cells: Polygon[] = [];
  let site = 0;
  for (const part of singlePartsOf(geometry)) {
    if (part.type === "Point" && part.isEmpty) cells.push(polygonOf([], srid));
    for (const end = site + part.numPoints; site < end; site++)
      cells.push(polygonOf(outlines[mesh.vertexOf[site]], srid));
  }
  return new GeometryCollection(cells, "XY", srid);
}

function checkExtent(extent: ReadonlyEnvelope): Box {
  if (!(extent instanceof Envelope)) throw badArgument("extent", "an Envelope", extent);
  const box = [extent.minX, extent.minY, extent.maxX, extent.maxY];
  if (extent.width > 0 && extent.height > 0 && box.every(isComputable)) return box;
  throw badArgument("extent", "a finite rectangle with some area", String(extent));
}

/** A box grown all round by so many times its longer side. A lone point is taken to be 1 across, or more if doubles need it. */
function grown([minX, minY, maxX, maxY]: Box, times: number): Box {
  const rounding = Number.EPSILON * Math.max(-minX, -minY, maxX, maxY);
  const margin = times * Math.max(Math.max(maxX - minX, maxY - minY) || 1, rounding);
  return [minX - margin, minY - margin, maxX + margin, maxY + margin];
}

function placeGuards({ ordinates, stride, count }: Sites, [minX, minY, maxX, maxY]: Box, box: Box): void {
  const scene = [Math.min(minX, box[0]), Math.min(minY, box[1]), Math.max(maxX, box[2]), Math.max(maxY, box[3])];
  const [west, south, east, north] = grown(scene, GUARD_DISTANCE);
  const corners = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
  ];
  for (const [i, corner] of corners.entries()) ordinates.set(corner, (count - GUARDS + i) * stride);
}
