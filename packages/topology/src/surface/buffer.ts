// A buffer on a curved surface. What fits one local plane is buffered there. Anything larger is swept in stretches, each in a
// plane of its own, and the pieces are united on the map.
import { type Geometry, GeometryCollection, type LineString, type MultiPolygon, type Polygon } from "@planimeter/core";
import { type Charts, narrowest, PARTS, singlePartsOf } from "@planimeter/core/internal";
import { planarBuffer } from "../buffer/planar.js";
import type { BufferStyle } from "../buffer/style.js";
import { Arrangement } from "../engine/arrangement.js";
import { inputPathsOf } from "../engine/linework.js";
import { dissolve, uniteHeaps } from "../overlay/dissolve.js";
import { type Job, jobOf, planeFor, reachOf, validPolygons } from "./job.js";
import { oneSideBuffer } from "./one-side.js";
import { sweepBothSides, sweepHair, sweepOneSide } from "./sweep.js";

export function surfaceBuffer(
  geometry: Geometry,
  distance: number,
  style: BufferStyle,
  charts: Charts,
): Polygon | MultiPolygon {
  const job = jobOf(geometry, Math.abs(distance), style, charts);
  const polygons = geometry.isEmpty ? [] : (inOnePlane(geometry, distance, job) ?? inPieces(geometry, distance, job));
  return narrowest(polygons, geometry.layout, geometry.srid, 2) as Polygon | MultiPolygon;
}

function inOnePlane(geometry: Geometry, distance: number, job: Job): Polygon[] | undefined {
  if (distance === 0 || mayCrack(geometry, distance, job)) return undefined;
  const plane = planeFor(geometry, job);
  if (plane.reach > reachOf(job)) return undefined;
  const flat = planarBuffer(plane.draw(geometry, job.tolerance), distance, job.style);
  return validPolygons(plane.lift(flat, job.tolerance));
}

/** Polygons that abut on the map, or across its edge, can come apart by a hair in another plane. Only a round buffer hides that. */
function mayCrack(geometry: Geometry, distance: number, { charts, style }: Job): boolean {
  if (geometry.dimension < 2 || (distance > 0 && style.join === "round")) return false;
  return geometry.type === "GeometryCollection" || charts.meetsMapEdge(geometry);
}

function inPieces(geometry: Geometry, distance: number, job: Job): Polygon[] {
  const parts = singlePartsOf(geometry).filter((part) => !part.isEmpty);
  const areas = parts.filter((part) => part.type === "Polygon");
  const others = parts.filter((part) => part.type !== "Polygon");
  return dissolve(
    [
      ...areaBuffer(areas, distance, job),
      ...others.flatMap(
        (part) =>
          inOnePlane(part, distance, job) ??
          (part.type === "Point" ? [] : lineBuffer(part as LineString, distance, job)),
      ),
    ],
    job.frame,
  );
}

function lineBuffer(line: LineString, distance: number, job: Job): Polygon[] {
  if (job.style.singleSided && distance !== 0) return oneSideBuffer(line, distance > 0, job);
  return distance > 0 ? sweepBothSides(line.sequence, job) : [];
}

/** The polygons, with or without the band that their outlines sweep. */
function areaBuffer(polygons: readonly Polygon[], distance: number, job: Job): Polygon[] {
  if (polygons.length === 0) return [];
  const { charts, frame, tolerance, style } = job;
  const area = dissolve(validPolygons(charts.onMap(new GeometryCollection(polygons), tolerance)), frame);
  if (distance === 0) return area;
  const round: Job = { ...job, style: { ...style, cap: "round", singleSided: false } };
  // The rings as they were given have fewer vertices than the outlines, and still have their spikes.
  if (distance > 0 && style.join === "round")
    return [
      ...area,
      ...polygons
        .flatMap((polygon) => polygon[PARTS])
        .filter((ring) => ring.size > 0)
        .flatMap((ring) => sweepBothSides(ring, round)),
    ];
  const band = charts
    .outlinesOf(area)
    .flatMap((path) =>
      style.join === "round"
        ? sweepBothSides(path, round)
        : [...sweepOneSide(path, distance < 0, job), ...sweepHair(path, "flat", job)],
    );
  if (distance > 0) return [...area, ...band];
  const paths = inputPathsOf(uniteHeaps(band, frame), 1, inputPathsOf(area, 0));
  return new Arrangement(paths, frame).polygons((own, swept) => own > 0 && swept <= 0);
}
