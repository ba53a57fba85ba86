import type { Geometry } from "@planimeter/core";
import { geodesicArea, geodesicLength } from "@planimeter/geodesy";
import { formatMeasure } from "../numbers.js";
import type { Fact } from "../protocol.js";

export function measure(geometry: Geometry, metres: boolean): Fact[] {
  const facts: Fact[] = [
    ["Type", geometry.type],
    ["Vertices", String(geometry.numPoints)],
  ];
  if (geometry.srid !== 0) facts.push(["SRID", String(geometry.srid)]);
  if (geometry.dimension >= 1) {
    facts.push(["Length", formatMeasure(metres ? geodesicLength(geometry) : geometry.length, metres)]);
  }
  if (geometry.dimension === 2) {
    facts.push(["Area", formatMeasure(metres ? geodesicArea(geometry) : geometry.area, metres, "m²")]);
  }
  return facts;
}
