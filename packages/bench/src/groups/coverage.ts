import { type Geometry, type GeometryCollection, geometryCollection } from "@planimeter/core";
import { readGeoJSON, toGeoJSON } from "@planimeter/io";
import { cleanCoverage, simplifyCoverage, validateCoverage } from "@planimeter/topology";
import { counties, countries, fresh } from "../data.js";
import { geos, geosResult, out, withGeos } from "../peers/geos.js";
import { peer, type Untyped } from "../peers/untyped.js";
import type { Contender, Workload } from "../race.js";

/** It has over a hundred dependencies, so it races only where MAPSHAPER gives the path of its main file. */
const mapshaper: Untyped = process.env.MAPSHAPER && (await peer(process.env.MAPSHAPER)).default;
if (!mapshaper) console.error("mapshaper is left out: set MAPSHAPER to the path of its mapshaper.js");

const ours = { name: "Planimeter", load: ({ geometries }: Untyped): Geometry[] => geometries.map(fresh) };
const totalArea = (polygons: Geometry[]): number => polygons.reduce((sum, { area }) => sum + area, 0);

/** Only finding the shared borders and the command itself are timed, and not reading or writing. */
function withMapshaper(command: (dataset: Untyped) => void): Contender[] {
  if (!mapshaper) return [];
  const { internal, geom } = mapshaper;
  const contender: Contender = {
    name: "mapshaper",
    load: (all) => internal.importGeoJSON(toGeoJSON(all), {}),
    each(dataset) {
      internal.buildTopology(dataset);
      command(dataset);
      return dataset;
    },
    digest: ({ layers, arcs }) =>
      layers[0].shapes.reduce((sum: number, shape: Untyped) => sum + geom.getPlanarShapeArea(shape, arcs), 0),
  };
  return [contender];
}

function simplifyWithMapshaper(dataset: Untyped, interval: number): void {
  mapshaper.cmd.simplify(dataset, { method: "dp", interval, planar: true, keep_shapes: true });
}

/**
 * GEOS drops vertices by area, and not by distance, so only the total areas can be compared. Each peer has its own race,
 * since mapshaper would drop out of a shared one before it is warm.
 */
function simplifying(set: string, polygons: Geometry[], tolerance: number): Workload[] {
  const items = [geometryCollection(cleanCoverage(polygons))];
  const peers: Contender[] = [
    { ...withGeos, ...geosResult, each: (all) => geos.CoverageSimplifyVW(all, tolerance, 0) },
    ...withMapshaper((dataset) => simplifyWithMapshaper(dataset, tolerance)),
  ];
  return peers.map((rival) => ({
    title: `simplify a coverage, ${set}, beside ${rival.name}`,
    items,
    tolerance: 1e-2,
    contenders: [{ ...ours, each: (all) => simplifyCoverage(all, tolerance), digest: totalArea }, rival],
  }));
}

/** mapshaper only ranks vertices when it simplifies, and makes the polygons as it writes. This times that too. */
function simplifyingGeoJSON(set: string, polygons: Geometry[], tolerance: number): Workload {
  const digest = (result: Untyped): number => readGeoJSON(result).area;
  return {
    title: `simplify a coverage from and to GeoJSON objects, ${set}`,
    items: [toGeoJSON(geometryCollection(cleanCoverage(polygons)))],
    tolerance: 1e-2,
    contenders: [
      {
        name: "Planimeter",
        each(json) {
          const { geometries } = readGeoJSON(json) as GeometryCollection;
          return toGeoJSON(geometryCollection(simplifyCoverage(geometries, tolerance)));
        },
        digest,
      },
      {
        name: "mapshaper",
        each(json) {
          const dataset = mapshaper.internal.importGeoJSON(json, {});
          mapshaper.internal.buildTopology(dataset);
          simplifyWithMapshaper(dataset, tolerance);
          return mapshaper.internal.exportDatasetAsGeoJSON(dataset, {});
        },
        digest,
      },
    ],
  };
}

function validating(set: string, polygons: Geometry[]): Workload {
  return {
    title: `validate a coverage, ${set}`,
    items: [geometryCollection(cleanCoverage(polygons))],
    contenders: [
      { ...ours, each: (all) => !validateCoverage(all).some(Boolean) },
      { ...withGeos, each: (all) => geos.CoverageIsValid(all, 0, out) },
    ],
  };
}

/** Each is shifted a little in its own way, so that no border matches. This GEOS has no function for it. */
function cleaning(set: string, polygons: Geometry[]): Workload {
  const shifted = polygons.map((polygon, i) =>
    polygon.mapCoordinates(({ x, y }) => [x + 1e-5 * Math.cos(i), y + 1e-5 * Math.sin(i)]),
  );
  return {
    title: `clean a coverage, ${set} with no border matching`,
    items: [geometryCollection(shifted)],
    tolerance: 1e-3,
    contenders: [
      { ...ours, each: (all) => cleanCoverage(all, { snapDistance: 1e-4 }), digest: totalArea },
      ...withMapshaper((dataset) => mapshaper.cmd.cleanLayers(dataset.layers, dataset, { snap_interval: 1e-4 })),
    ],
  };
}

export const workloads: Workload[] = [
  ...simplifying("counties", counties, 0.02),
  ...simplifying("countries", countries, 0.02),
  validating("counties", counties),
  validating("countries", countries),
  ...(mapshaper ? [simplifyingGeoJSON("counties", counties, 0.02), cleaning("counties", counties)] : []),
];
