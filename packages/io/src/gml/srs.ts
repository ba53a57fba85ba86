// What a srsName says about the SRID and the order of the axes.
import { sridOfName } from "../common/crs-name.js";

/** How to take the numbers of a geometry. */
export interface Reference {
  srid: number;
  isNorthFirst: boolean;
  /** Numbers to a position, where something has stated it. */
  dimension?: number;
}

/** Runs of EPSG codes, first and last, whose first axis is latitude. */
const GEOGRAPHIC =
  "3824 3889 3906 4001-4025 4027-4036 4040-4047 4075 4081 4120-4216 4218-4326 4463 4470 4483 4490 4555 4558 " +
  "4600-4646 4657-4765 4801-4824 4901-4904 4937 4959 4979 5340 6318 6668 6706 7843-7844";
/** The same for widely used projected systems whose first axis is northing. */
const PROJECTED =
  "2176-2180 2193 2391-2394 2443-2461 3006-3018 3034-3035 3038-3051 3059 3301 3346 3844 3873-3885 4491-4554 5179 " +
  "5185-5188 6669-6687 28402-28432 31254-31259 31287 31466-31469";

/** Filled on first use, so that importing does no work. It never changes after that, and filling it calls no callback. */
let northFirst: ReadonlySet<number> | undefined;

/** The codes of a run such as "2176-2180" or "2193". */
function codesIn(run: string): number[] {
  const [first, last = first] = run.split("-").map(Number);
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

/** Whether the EPSG definition of a system is known to put latitude or northing first. */
export function isNorthFirst(srid: number): boolean {
  northFirst ??= new Set(`${GEOGRAPHIC} ${PROJECTED}`.split(" ").flatMap(codesIn));
  return northFirst.has(srid);
}

/** URNs and opengis.net/def URLs follow the EPSG order of axes. The older forms are always east first. */
export function referenceOf(srsName: string): Reference {
  // A compound system lists its horizontal part first.
  const parts = srsName.trim().split(/,|&\d=/);
  const horizontal = parts.find((part) => sridOfName(part) !== 0) ?? "";
  const srid = sridOfName(horizontal);
  const followsEPSG = /^urn:|\/def\/crs/i.test(parts[0]) && /epsg/i.test(horizontal);
  const has3Axes = parts.length > 1 || [4937, 4959, 4978, 4979, 7843].includes(srid) || /84h$/i.test(horizontal);
  return { srid, isNorthFirst: followsEPSG && isNorthFirst(srid), dimension: has3Axes ? 3 : undefined };
}

/** Any other system gets the short form, which is east first whatever its definition says. */
export function srsNameOf(srid: number): string {
  return isNorthFirst(srid) ? `urn:ogc:def:crs:EPSG::${srid}` : `EPSG:${srid}`;
}
