import type { Geometry } from "@planimeter/core";
import { geodesicArea, geodesicLength } from "@planimeter/geodesy";
import { formatNumber, measureFact } from "../numbers.js";
import type { Fact } from "../protocol.js";

export function measure(geometry: Geometry, metres: boolean): Fact[] {
  const facts: Fact[] = [
    ["Type", geometry.type],
    ["Vertices", formatNumber(geometry.numPoints)],
  ];
  if (geometry.srid !== 0) facts.push(["SRID", String(geometry.srid)]);
  if (geometry.dimension >= 1) {
    facts.push(measureFact("Length", metres ? geodesicLength(geometry) : geometry.length, metres));
  }
  if (geometry.dimension === 2) {
    facts.push(measureFact("Area", metres ? geodesicArea(geometry) : geometry.area, metres, "area"));
  }
  return facts;
}
