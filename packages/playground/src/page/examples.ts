import type { OperationName } from "../operations/catalogue.js";

export interface Example {
  title: string;
  operation: OperationName;
  a: string;
  b: string;
  metres?: boolean;
}

const PARK = `POLYGON ((10 30, 22 8, 52 4, 78 16, 88 42, 74 68, 46 78, 18 62, 10 30),
  (36 34, 40 52, 56 54, 64 40, 52 27, 36 34))`;
const ROAD = "LINESTRING (0 10, 25 48, 55 52, 70 18, 105 14, 130 60)";

export const EXAMPLES: readonly Example[] = [
  {
    title: "Overlapping polygons",
    operation: "intersection",
    a: PARK,
    b: "POLYGON ((48 42, 66 2, 92 22, 124 10, 134 46, 112 76, 88 58, 62 72, 48 42))",
  },
  { title: "Buffer of a road", operation: "buffer", a: ROAD, b: PARK },
  { title: "Stops along a road", operation: "project", a: ROAD, b: "MULTIPOINT (6 36, 44 40, 90 28, 126 32)" },
  { title: "An invalid polygon", operation: "validate", a: "POLYGON ((0 0, 90 60, 90 0, 0 50, 0 0))", b: PARK },
  {
    title: "Metres on the Earth",
    operation: "distance",
    a: '{"type": "LineString", "coordinates": [[-9.14, 38.72], [-8.81, 39.74], [-8.43, 40.21], [-8.61, 41.15]]}',
    b: "SRID=4326;POINT (-7.16 38.88)",
    metres: true,
  },
];
