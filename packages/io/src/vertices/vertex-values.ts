// The values of a feature's vertices, handed on to the geometries that are made from it.
import type { Geometry } from "@planimeter/core";
import type { Feature } from "../common/feature.js";
import { isMissing, valueLookup } from "./interpolate.js";
import { isNamedForTimes, nested, type VertexList, vertexListsOf, withLists, withoutLists } from "./lists.js";
import { numberAt, ordinalsIn, withMeasures, withoutMeasures } from "./numbering.js";

type Properties = Feature["properties"];

export class VertexValues {
  readonly source: Geometry;
  readonly lists: readonly VertexList[];
  readonly #properties: Properties;
  /** For the lists that fit the source. */
  readonly #lookups = new Map<VertexList, (ordinal: number) => unknown>();
  #measures: Float64Array | undefined;

  /** Undefined for a feature that has no such values. */
  static of(feature: Feature): VertexValues | undefined {
    const lists = vertexListsOf(feature);
    if (!feature.geometry || !lists.some(({ fits }) => fits)) return undefined;
    return new VertexValues(feature.geometry, feature.properties, lists);
  }

  private constructor(source: Geometry, properties: Properties, lists: readonly VertexList[]) {
    this.source = source;
    this.lists = lists;
    this.#properties = properties;
    for (const list of lists) if (list.fits) this.#lookups.set(list, valueLookup(list.name, list.values));
  }

  /** What an operation made of the numbered source, with its real M again. Undefined if it is not all from there. */
  restore(result: Geometry): { geometry: Geometry; ordinals: Float64Array } | undefined {
    const ordinals = ordinalsIn(result, this.source.numPoints);
    if (!ordinals) return undefined;
    if (!this.source.hasM) return { geometry: withoutMeasures(result), ordinals };
    this.#measures ??= this.source.getOrdinates("m");
    const measures = this.#measures;
    const restored = ordinals.map((ordinal) => numberAt(measures, ordinal));
    return { geometry: withMeasures(result, restored), ordinals };
  }

  /** The properties for a geometry whose vertices have these ordinals. Lists that did not fit the source are left out. */
  propertiesFor(geometry: Geometry, ordinals: Float64Array): Properties {
    if (geometry.isEmpty) return withoutLists(this.#properties, this.lists);
    if (geometry.type === "Point") return this.#propertiesOfPoint(ordinals[0]);
    // Tools that keep times under another name expect a list for each part.
    const isForeign = this.lists.some((list) => list.name === (list.isGrouped ? "times" : "coordTimes"));
    return withLists(this.#properties, this.lists, (list) => {
      const lookup = this.#lookups.get(list);
      const values = lookup && Array.from(ordinals, lookup);
      if (!values || (isNamedForTimes(list) && values.every(isMissing))) return undefined;
      return isForeign || list.values !== list.given ? nested(values, geometry) : values;
    });
  }

  /** A point has plain properties, as a waypoint does. Its `time` displaces the feature's, and other names do not. */
  #propertiesOfPoint(ordinal: number): Properties {
    const others = withoutLists(this.#properties, this.lists);
    const properties = new Map(Object.entries(others));
    if (properties.has("time") && this.lists.some(isNamedForTimes)) properties.set("input_time", others.time);
    const timesLast = [...this.#lookups].sort(([a], [b]) => Number(isNamedForTimes(a)) - Number(isNamedForTimes(b)));
    for (const [list, lookup] of timesLast) {
      const name = Object.hasOwn(others, list.name) ? `vertex_${list.name}` : list.name;
      properties.set(isNamedForTimes(list) ? "time" : name, lookup(ordinal));
    }
    return Object.fromEntries(properties);
  }
}
