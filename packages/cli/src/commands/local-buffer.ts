import { collect, type Geometry } from "@planimeter/core";
import { inLocalPlane } from "@planimeter/geodesy/internal";
import { type BufferOptions, buffer, densify, makeValid, unionAll } from "@planimeter/topology";

/** A buffer in metres, with each part in a projection of its own. */
export function localBuffer(geometry: Geometry, metres: number, options: BufferOptions): Geometry {
  // Erosion must not see the borders between a collection's members.
  const whole = metres < 0 && geometry.dimension === 2 ? unionAll(geometry) : collect([geometry]);
  const parts = ("geometries" in whole ? whole.geometries : [whole]).filter((part) => !part.isEmpty);
  if (parts.length === 0) return buffer(geometry, 0);
  return unionAll(
    parts.map((part) => inLocalPlane(part, metres, (flat) => buffer(flat, metres, options), { densify, makeValid })),
  );
}
