import { collect, type Geometry } from "@planimeter/core";
import { geodesic } from "@planimeter/geodesy";
import { LengthIndexedLine, planar } from "@planimeter/linearref";

/** A file of several tracks is read as a collection, which `collect` turns into one line. */
export function routeOf(line: Geometry, metres: boolean): LengthIndexedLine {
  return new LengthIndexedLine(collect([line]), { metric: metres ? geodesic : planar });
}
