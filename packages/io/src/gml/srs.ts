// What a srsName says about the SRID and the axes.
import { axesOfName, isCompound, isNorthFirst } from "../common/axes.js";

/** How to take the numbers of a geometry. */
export interface Reference {
  srid: number;
  isNorthFirst: boolean;
  /** Whether the system has three axes. Not every writer then gives three numbers to a position. */
  hasThreeAxes?: boolean;
  /** What the kind of document suggests where the dimension is not stated. It counts for more than the system. */
  likelyDimension?: 2 | 3;
  /** Numbers to a position, where the document has stated it. */
  dimension?: number;
}

export function referenceOf(srsName: string): Reference {
  const axes = axesOfName(srsName);
  // Germany's surveying authorities join a horizontal and a vertical system with a star.
  return /^urn:adv:crs:.*\*/i.test(srsName) ? { ...axes, hasThreeAxes: true } : axes;
}

/**
 * The URN for a north-first system, and otherwise the short form, which is east first whatever the definition says.
 * A compound system gets that too, since GDAL 3.6 overlooks the order of its axes.
 */
export function srsNameOf(srid: number): string {
  return isNorthFirst(srid) && !isCompound(srid) ? `urn:ogc:def:crs:EPSG::${srid}` : `EPSG:${srid}`;
}
