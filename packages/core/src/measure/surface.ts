import type { Geometry } from "../model/collection.js";

/**
 * What a metric other than the plane's supplies for work on whole geometries. Core and topology call it, and so need
 * not depend on geodesy, nor geodesy on topology. A function gets it from `surfaceOption`.
 */
export interface Surface {
  /** Throws on a geometry that is not on this surface. The other methods take only those that have passed. */
  check(geometry: Geometry): void;
}
