// `within`, for geometries whose edges are those of a metric.
import { type Geometry, GeometryCollection, SpatialIndex } from "@planimeter/core";
import { type MetricOptions, singlePartsOf, surfaceOption } from "@planimeter/core/internal";
import { within } from "../relate/predicates.js";

/** How closely curved edges are followed, in metres. */
const TOLERANCE = 0.001;

/** A test of whether a geometry lies within the targets. It may lie within no one of them, and yet within several together. */
export function withinTest(targets: readonly Geometry[], options?: MetricOptions): (geometry: Geometry) => boolean {
  const surface = surfaceOption(options, "within");
  if (!surface) return planarTest(targets);
  const onMap = (geometry: Geometry): Geometry => {
    surface.check(geometry);
    return surface.charts.onMap(geometry, TOLERANCE);
  };
  const drawn = targets.map(onMap);
  // The edge of the map is no boundary where an area goes on across it.
  const beyond = surface.charts.beyondMapEdge(
    drawn.flatMap((target) => singlePartsOf(target)).filter((part) => part.type === "Polygon"),
  );
  const test = planarTest([...drawn, ...beyond]);
  return (geometry) => test(onMap(geometry));
}

function planarTest(targets: readonly Geometry[]): (geometry: Geometry) => boolean {
  const index = new SpatialIndex(targets);
  const all = new GeometryCollection(targets);
  return (geometry) => {
    const near = index.query(geometry);
    return near.length > 0 && within(geometry, near.length === 1 ? targets[near[0]] : all);
  };
}
