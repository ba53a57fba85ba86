// Whether a place is inside polygons with geodesic edges, by the edges that its meridian crosses on the way north.
import type { Geometry } from "@planimeter/core";
import { indexOf } from "@planimeter/core/internal";
import { arcBetween } from "./arc.js";
import { arcTreeOf } from "./arc-tree.js";
import { polesInside } from "./rings.js";
import { eastward, type LonLat } from "./wgs84.js";

/** A cache of lists, which never change once made. */
const polarRings = /* @__PURE__ */ new WeakMap<Geometry, readonly number[]>();

/** A place that is on a ring may get either answer. */
export function isInsideArea(areas: Geometry, point: LonLat): boolean {
  const { paths } = indexOf(areas);
  const tree = arcTreeOf(areas);
  const around = new Set(ringsRoundNorthPole(areas));
  tree.forEachToTheNorth(point, (segment, path) => {
    if (paths[path].polygon < 0 || !crossesToTheNorth(tree.vertex(segment), tree.vertex(segment + 1), point)) return;
    if (!around.delete(path)) around.add(path);
  });
  const rings = [...around].map((path) => paths[path]);
  const holed = new Set(rings.filter(({ role }) => role === "hole").map(({ polygon }) => polygon));
  return rings.some(({ role, polygon }) => role === "shell" && !holed.has(polygon));
}

function ringsRoundNorthPole(areas: Geometry): readonly number[] {
  const rings =
    polarRings.get(areas) ??
    indexOf(areas).paths.flatMap(({ polygon, sequence }, path) =>
      polygon >= 0 && polesInside(sequence).north ? [path] : [],
    );
  polarRings.set(areas, rings);
  return rings;
}

function crossesToTheNorth(a: LonLat, b: LonLat, point: LonLat): boolean {
  const step = eastward(a.x, b.x);
  const [from, to] = [eastward(point.x, a.x), eastward(point.x, b.x)];
  // The ends also change sides across the opposite meridian, but then against the direction of the step.
  if (from > 0 === to > 0 || to > 0 !== step > 0) return false;
  // An edge that ends at a pole or passes over one changes its longitude there.
  const atPole = [a.y, b.y].find((y) => Math.abs(y) === 90);
  if (atPole !== undefined) return atPole > 0;
  if (step === 180) return a.y + b.y > 0;
  const side = arcBetween(a, b).sideOf(point);
  // In line with an edge that is all but a meridian, the place is beyond one end of it.
  return side === 0 ? Math.max(a.y, b.y) > point.y : side === (step > 0 ? -1 : 1);
}
