// The properties that have a value for each vertex: finding them, taking them out and putting them back.
import type { Geometry } from "@planimeter/core";
import type { Feature } from "../common/feature.js";
import { isMissing, isNumeric } from "./interpolate.js";
import { isoTime } from "./time.js";

type Properties = Feature["properties"];
/** A geometry, or one of its rings. */
type Part = Geometry | { numPoints: number };

/** A list in a feature's properties. */
export interface VertexList {
  readonly name: string;
  /** Whether it is in `coordinateProperties`, and not a property of its own. */
  readonly isGrouped: boolean;
  /** The list as it stands there, which may hold a list for each part of the geometry. */
  readonly given: readonly unknown[];
  /** One for each vertex, if it fits the geometry. */
  readonly values: readonly unknown[];
  readonly fits: boolean;
}

const NONE: readonly VertexList[] = [];

function groupOf({ coordinateProperties: group }: Properties): Properties {
  return typeof group === "object" && group !== null && !Array.isArray(group) ? (group as Properties) : {};
}

/** The parts that GeoJSON gives a list of positions each. Undefined where it has one list for the whole. */
function partsOf(geometry: Geometry): readonly Part[] | undefined {
  if (geometry.type === "Polygon") return Array.from(geometry.sequences(), ({ size }) => ({ numPoints: size }));
  return "geometries" in geometry && geometry.type !== "MultiPoint" ? geometry.geometries : undefined;
}

/** The values of a list that has a list for each part, in one run. Undefined if it is not shaped as the geometry is. */
function flattened(given: unknown, part: Part): readonly unknown[] | undefined {
  if (!Array.isArray(given)) return undefined;
  const parts = "type" in part ? partsOf(part) : undefined;
  if (parts?.length === given.length && given.some(Array.isArray)) {
    // Other tools give null for a part that has no values.
    const runs = parts.map((each, i) => flattened(given[i] ?? Array(each.numPoints).fill(null), each));
    return runs.includes(undefined) ? undefined : runs.flat();
  }
  return given.length === part.numPoints ? given : undefined;
}

/** The reverse of `flattened`. */
export function nested(values: readonly unknown[], part: Part): readonly unknown[] {
  let end = 0;
  const parts = "type" in part ? partsOf(part) : undefined;
  return (
    parts?.map((each) => {
      end += each.numPoints;
      return nested(values.slice(end - each.numPoints, end), each);
    }) ?? values
  );
}

function listsIn(record: Properties, isGrouped: boolean, geometry: Geometry | null): VertexList[] {
  return Object.entries(record).flatMap(([name, given]) => {
    if (!Array.isArray(given)) return [];
    const values = flattened(given, geometry ?? { numPoints: 0 });
    return [{ name, isGrouped, given, values: values ?? given, fits: values !== undefined }];
  });
}

/** Every list that a feature has, whatever it is about. */
export function allListsOf({ geometry, properties }: Feature): VertexList[] {
  return [...listsIn(properties, false, geometry), ...listsIn(groupOf(properties), true, geometry)];
}

/** Whether a list has one of the names under which tools keep the times of a track. */
export function isNamedForTimes({ name, isGrouped }: VertexList): boolean {
  return name === "times" || name === (isGrouped ? "time" : "coordTimes");
}

/**
 * The lists that are meant to go with a feature's vertices. Beside the times and `coordinateProperties`, those are the
 * copies that joined rows leave, and any other list with a number or a time for each vertex.
 */
export function vertexListsOf({ geometry, properties }: Feature): readonly VertexList[] {
  if (!geometry || !(properties.times || properties.coordTimes || properties.coordinateProperties)) return NONE;
  const group = groupOf(properties);
  const grouped = listsIn(group, true, geometry);
  const own = listsIn(properties, false, geometry);
  const isReading = (value: unknown): boolean => isNumeric(value) || isoTime(value) !== undefined;
  // A shop's opening times are no track's.
  const isTimes = (list: VertexList): boolean => isNamedForTimes(list) && list.values.some(isReading);
  if (grouped.length === 0 && !own.some(isTimes)) return NONE;
  const belongs = (list: VertexList): boolean =>
    isTimes(list) ||
    Object.hasOwn(group, list.name) ||
    (list.fits && list.values.every((value) => isMissing(value) || isReading(value)));
  return [...own.filter(belongs), ...grouped];
}

/** The properties with each of some lists replaced by what `change` gives, or left out where that is undefined. */
export function withLists(
  properties: Properties,
  lists: readonly VertexList[],
  change: (list: VertexList) => unknown,
): Properties {
  const own = new Map(Object.entries(properties));
  const group = new Map(Object.entries(groupOf(properties)));
  for (const list of lists) {
    const [record, value] = [list.isGrouped ? group : own, change(list)];
    if (value === undefined) record.delete(list.name);
    else record.set(list.name, value);
  }
  if (lists.some(({ isGrouped }) => isGrouped)) {
    if (group.size > 0) own.set("coordinateProperties", Object.fromEntries(group));
    else own.delete("coordinateProperties");
  }
  return Object.fromEntries(own);
}

export function withoutLists(properties: Properties, lists: readonly VertexList[]): Properties {
  return withLists(properties, lists, () => undefined);
}

/** Only the properties that hold values for each vertex. */
export function vertexProperties(feature: Feature): Properties {
  const lists = vertexListsOf(feature).filter(({ fits }) => fits);
  return withLists({}, lists, ({ given }) => given);
}

export const NOT_ON_INPUT = "the vertices of the result are not those of the input";
export const NOT_ONE_EACH = "there is not one for each vertex of the input";

/** The message for lists that are left out. */
export function leftOut(lists: readonly VertexList[], reason: string): string {
  const names = [...new Set(lists.map(({ name }) => name))].join(", ");
  return `the values for each vertex (${names}) are left out, since ${reason}`;
}
