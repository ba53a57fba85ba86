// gx:Track, a path with a time and other values for each vertex.
import type { Geometry } from "@planimeter/core";
import { checkNoText, child, childrenNamed, fault, type XMLElement } from "../xml/element.js";
import { elevationIn, leafText, numberIn } from "../xml/numbers.js";
import type { PropertyList } from "../xml/read-properties.js";
import { lineOf, pointOf, WGS84 } from "../xml/shapes.js";
import type { Surroundings } from "./containers.js";
import { addExtendedData } from "./extended-data.js";
import { sayUnread } from "./read-elements.js";

/** The times and other values of all the vertices of a placemark, with null where a vertex has none. */
export class VertexValues {
  /** How many vertices have been read. */
  count = 0;
  readonly #times: unknown[] = [];
  readonly #lists = new Map<string, unknown[]>();

  /** Takes the times of the vertices that come next. */
  addTimes(times: readonly unknown[]): void {
    this.#append(this.#times, times);
  }

  /** Takes other values of the vertices that come next, unless they already have some of that name. */
  add(name: string, values: readonly unknown[]): boolean {
    const list = this.#lists.get(name) ?? [];
    if (list.length > this.count) return false;
    this.#lists.set(name, this.#append(list, values));
    return true;
  }

  addTo(properties: PropertyList): void {
    if (this.#times.some((time) => time !== null)) properties.add("times", this.#append(this.#times, []));
    const lists = Array.from(this.#lists, ([name, list]) => [name, this.#append(list, [])]);
    if (lists.length > 0) properties.add("coordinateProperties", Object.fromEntries(lists));
  }

  #append(list: unknown[], values: readonly unknown[]): unknown[] {
    while (list.length < this.count) list.push(null);
    for (const value of values) list.push(value);
    return list;
  }
}

/** X, Y and Z, or nothing at a moment with no fix. */
function positionOf(coord: XMLElement): number[] {
  const tokens = Array.from(leafText(coord).matchAll(/[^\s,]+/g));
  const numbers = tokens.map(({ 0: token, index }, i) => (i === 2 ? elevationIn : numberIn)(coord, token, index));
  if (numbers.length === 1 || numbers.length > 3)
    throw fault(coord, `expected 2 or 3 numbers, found ${numbers.length}`);
  return numbers.length === 2 ? [...numbers, Number.NaN] : numbers;
}

/** A list of data is a property, and also goes to `vertices` if it has one value for each position. */
export function readTrack(
  track: XMLElement,
  vertices: VertexValues,
  properties: PropertyList,
  file: Surroundings,
): Geometry {
  checkNoText(track);
  const textsOf = (name: string): unknown[] => childrenNamed(track, name).map(({ text }) => text.trim() || null);
  const positions = childrenNamed(track, "coord").map(positionOf);
  const atFixes = (values: readonly unknown[]): unknown[] => values.filter((_, i) => positions[i].length > 0);
  const addList = (name: string, values: readonly unknown[]): boolean =>
    values.length === positions.length && vertices.add(name, atFixes(values));

  const times = textsOf("when");
  if (times.length > 0 && times.length !== positions.length) {
    throw fault(track, `expected a time for each of ${positions.length} positions, found ${times.length}`);
  }
  vertices.addTimes(atFixes(times));
  if (times.length > 0 && positions.some(({ length }) => length === 0)) {
    file.onLoss("the moments of a KML track that have no position are not read");
  }
  const angles = child(track, "angles");
  if (angles && !addList("angles", textsOf("angles"))) sayUnread(angles, file.onLoss);
  for (const data of childrenNamed(track, "extendeddata")) addExtendedData(properties, data, file, addList);
  const xyz = positions.flat();
  return xyz.length === 3 ? pointOf(track, xyz, WGS84) : lineOf(track, xyz, WGS84);
}
