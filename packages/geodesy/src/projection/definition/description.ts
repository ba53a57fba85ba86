// One description of a system, whichever notation or table it came from.
import type { Conversion, Direction } from "./methods.js";
import { notUnderstood, unusable } from "./names.js";

export interface Named {
  name: string;
  /** What ESRI calls it, where the register says. */
  esriName?: string;
}

export interface Unit extends Named {
  /** In degrees for a unit of angle, and in metres for a unit of length. */
  size: number;
}

export interface Ellipsoid extends Named {
  semiMajorAxis: number;
  /** 0 for a sphere. */
  inverseFlattening: number;
}

export interface Datum extends Named {
  /** Its EPSG code, where that is stated or has been recognised. */
  code?: number;
  ellipsoid: Ellipsoid;
  primeMeridian: { name: string; longitude: number };
  /** A shift to WGS 84 that the definition states: metres, then arc-seconds (position vector) and parts per million. */
  toWGS84?: readonly number[];
  /** The files of a shift to WGS 84 that the definition states. An `@` marks one that may be absent. */
  grids?: readonly string[];
}

export interface Axis {
  direction: Direction;
  name?: string;
  abbreviation?: string;
  /** Round a pole, the meridian along which the axis runs. */
  meridian?: number;
}

/** A system of heights or depths. */
export interface Vertical {
  name: string;
  code: number;
  datum: string;
  unit: Unit;
  isDepth: boolean;
}

/** A system of longitude and latitude, or a projection of one. */
export interface Description extends Named {
  code?: number;
  datum: Datum;
  unit: Unit;
  /** The two horizontal axes in their stated order, or none if the definition leaves them out. */
  axes: readonly Axis[];
  projected?: { base: Description; conversion: Conversion };
  /** Whether there is a third axis, of heights above the ellipsoid. */
  is3D?: boolean;
  /** The system of which this is the horizontal part. */
  compound?: { name: string; code?: number; vertical?: Vertical };
}

export const DEGREE: Unit = { name: "degree", size: 1 };
export const METRE: Unit = { name: "metre", size: 1 };
export const GREENWICH: Datum["primeMeridian"] = { name: "Greenwich", longitude: 0 };
export const WGS84_ELLIPSOID: Ellipsoid = { name: "WGS 84", semiMajorAxis: 6378137, inverseFlattening: 298.257223563 };
export const WGS84_DATUM: Datum = { name: "WGS 84", code: 6326, ellipsoid: WGS84_ELLIPSOID, primeMeridian: GREENWICH };
export const RADIANS_PER_DEGREE = 0.017453292519943295;

/** Programs round an ellipsoid's axes differently. This is also enough to take GRS 80 and WGS 84 as one. */
const SAME_AXIS_METRES = 0.02;
/** A degree is written in radians to as few as nine digits. */
const SAME_ANGLE_UNIT = 1e-7;

export function unitOf(name: string, size: number): Unit {
  if (size > 0 && Number.isFinite(size)) return { name, size };
  throw notUnderstood("unit", name);
}

export function angleUnitOf(name: string, radians: number): Unit {
  const size = radians / RADIANS_PER_DEGREE;
  const degreeOrGrad = [1, 0.9].find((exact) => Math.abs(size - exact) < SAME_ANGLE_UNIT);
  return unitOf(name, degreeOrGrad ?? size);
}

export function ellipsoidOf(name: string, semiMajorAxis: number, inverseFlattening: number): Ellipsoid {
  const isPossible = semiMajorAxis > 0 && (inverseFlattening === 0 || inverseFlattening > 1);
  if (isPossible && Number.isFinite(semiMajorAxis + inverseFlattening))
    return { name, semiMajorAxis, inverseFlattening };
  throw notUnderstood("ellipsoid", name);
}

export function ellipsoidWithAxes(name: string, major: number, minor: number): Ellipsoid {
  return ellipsoidOf(name, major, major === minor ? 0 : major / (major - minor));
}

export function semiMinorAxis({ semiMajorAxis, inverseFlattening }: Ellipsoid): number {
  return inverseFlattening === 0 ? semiMajorAxis : semiMajorAxis * (1 - 1 / inverseFlattening);
}

export function eccentricitySquared(ellipsoid: Ellipsoid): number {
  return 1 - (semiMinorAxis(ellipsoid) / ellipsoid.semiMajorAxis) ** 2;
}

export function isSameEllipsoid(a: Ellipsoid, b: Ellipsoid, metres = SAME_AXIS_METRES): boolean {
  return Math.max(Math.abs(a.semiMajorAxis - b.semiMajorAxis), Math.abs(semiMinorAxis(a) - semiMinorAxis(b))) < metres;
}

export function directionOf(word: string): Direction {
  const direction = word.toLowerCase();
  if (direction === "east" || direction === "north" || direction === "west" || direction === "south") return direction;
  throw notUnderstood("axis direction", word);
}

/**
 * The directions of X and Y. As in GDAL and PostGIS, east goes before north whatever order is stated, and other axes
 * keep theirs. Round a pole both axes are said to run north, or both south, and they are an easting and a northing.
 */
export function directionsOfXY(stated: readonly Direction[]): readonly [Direction, Direction] {
  const [first = "east", second = "north"] = stated;
  const isMeridional = (direction: Direction): boolean => direction === "north" || direction === "south";
  if (isMeridional(first) && (second === first || (first === "north" && second === "east"))) return ["east", "north"];
  if (isMeridional(first) !== isMeridional(second)) return [first, second];
  throw unusable(`the axes run ${first} and ${second}, which are not at right angles`);
}
