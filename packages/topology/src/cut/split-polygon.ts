import type { Geometry, Polygon } from "@planimeter/core";
import { forEachRunIn, indexOf, SUMMARY, segmentAt } from "@planimeter/core/internal";
import { Arrangement } from "../engine/arrangement.js";
import { inputPathsOf } from "../engine/linework.js";
import { NearestSegment } from "../support/nearest-segment.js";
import { roundingOf } from "../support/rounding.js";

/** The faces into which lines, each given as X and Y, divide a valid polygon. */
export function facesOf(polygon: Polygon, lines: readonly ArrayLike<number>[]): Polygon[] {
  const paths = inputPathsOf([polygon], 0);
  for (const ordinates of lines) paths.push({ ordinates, layout: "XY", operand: 1, step: 0, isSimple: false });
  return new Arrangement(paths, { layout: polygon.layout, srid: polygon.srid }).faces((winding) => winding > 0);
}

/** The pieces of a valid polygon. The engine is not shown the blade's Z and M, so the outline keeps its own. */
export function splitPolygon(polygon: Polygon, blade: Geometry): Polygon[] {
  const lines = stretchesNear(blade, polygon);
  const faces = lines.length > 0 ? facesOf(polygon, lines) : [];
  if (faces.length < 2) return [polygon];
  const canLend = (polygon.hasZ && blade.hasZ) || (polygon.hasM && blade.hasM);
  return canLend ? faces.map((face) => withValuesOf(blade, face)) : faces;
}

/** The stretches of a blade that come near a polygon's box. Where one has been shortened, it ends outside that box. */
function stretchesNear(blade: Geometry, polygon: Polygon): Float64Array[] {
  const { tree, paths } = indexOf(blade);
  const spans: { from: number; to: number }[] = [];
  forEachRunIn(tree, polygon[SUMMARY], (from, to, path) => {
    const latest = spans.at(-1);
    if (latest?.to === from) latest.to = to;
    else if (paths[path].role !== "point") spans.push({ from, to });
  });
  return spans.map(({ from, to }) => tree.xy.subarray(2 * from, 2 * to + 2));
}

/** Gives the vertices on the blade whichever of Z and M they lack. */
function withValuesOf(blade: Geometry, face: Polygon): Polygon {
  const index = indexOf(blade);
  const nearest = new NearestSegment(index.tree);
  const reach = roundingOf(blade);
  return face.mapCoordinates((vertex) => {
    const lacks = (face.hasZ && Number.isNaN(vertex.z)) || (face.hasM && Number.isNaN(vertex.m));
    const segment = lacks ? nearest.find(vertex.x, vertex.y, reach) : -1;
    if (segment < 0) return vertex;
    const onBlade = segmentAt(index, segment).closestPoint(vertex);
    for (const name of ["z", "m"] as const) if (Number.isNaN(vertex[name])) vertex[name] = onBlade[name];
    return vertex;
  });
}
