// What the schemas of GPX 1.1 and of Garmin's track point extension allow.
import { isDateTime, valueText } from "../xml/write-properties.js";

/** An element of GPX's own, and the property that it holds. */
export interface Field {
  readonly property: string;
  readonly tag: string;
  /** Whether the schema allows the value. Any text will do if this is left out. */
  readonly fits?: (value: unknown) => boolean;
}

function isDecimal(value: unknown): boolean {
  return /^\s*[+-]?(?:\d+\.?\d*|\.\d+)\s*$/.test(valueText(value));
}

function isBearing(value: unknown): boolean {
  return isDecimal(value) && Number(value) >= 0 && Number(value) < 360;
}

function isCount(value: unknown, most: number = Number.MAX_SAFE_INTEGER): boolean {
  return /^\s*\d+\s*$/.test(valueText(value)) && Number(value) <= most;
}

function field(tag: string, fits?: Field["fits"]): Field {
  return { property: tag === "desc" ? "description" : tag, tag, fits };
}

function heading(): Field[] {
  return [field("name"), field("cmt"), field("desc"), field("src"), field("link")];
}

/** The children of a waypoint, route point or track point after `ele`, in the order of the schema. */
export function pointFields(): Field[] {
  return [
    field("time", isDateTime),
    field("magvar", isBearing),
    field("geoidheight", isDecimal),
    ...heading(),
    field("sym"),
    field("type"),
    field("fix", (value) => /^(?:none|2d|3d|dgps|pps)$/.test(valueText(value))),
    field("sat", isCount),
    ...["hdop", "vdop", "pdop", "ageofdgpsdata"].map((tag) => field(tag, isDecimal)),
    field("dgpsid", (value) => isCount(value, 1023)),
  ];
}

/** The same for a route or a track. */
export function pathFields(): Field[] {
  return [...heading(), field("number", isCount), field("type")];
}

export const GARMIN_PREFIX = "gpxtpx";
export const GARMIN_NAMESPACE = "http://www.garmin.com/xmlschemas/TrackPointExtension/v1";

/** The children of Garmin's TrackPointExtension in their order. The last three came with its second version. */
export const GARMIN_ORDER: readonly string[] = ["atemp", "wtemp", "depth", "hr", "cad", "speed", "course", "bearing"];

export function garminPath(name: string): string {
  return `${GARMIN_PREFIX}:TrackPointExtension/${GARMIN_PREFIX}:${name}`;
}

/** Whether values go in Garmin's extension, which is the one that most programs read, when nothing says where. */
export function isForGarmin(name: string, values: readonly unknown[]): boolean {
  if (!/^(?:atemp|wtemp|depth|hr|cad)$/.test(name)) return false;
  const fits = name === "hr" || name === "cad" ? (value: unknown): boolean => isCount(value, 254) : isDecimal;
  return values.every((value) => value === null || value === undefined || fits(value));
}
