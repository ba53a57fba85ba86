// Many points and parts of one feature, each with its share of the values of the vertices.
import type { Geometry } from "@planimeter/core";
import type { Feature } from "../common/feature.js";
import { allListsOf, vertexListsOf, withoutLists } from "./lists.js";
import { numbered } from "./numbering.js";
import { VertexValues } from "./vertex-values.js";

/** Any other list as long as the line may be about its vertices too, and would not fit a part of it. */
function withoutDoubtfulLists(feature: Feature): Feature["properties"] {
  const known = new Set(vertexListsOf(feature).flatMap(({ given, fits }) => (fits ? [given] : [])));
  const doubtful = allListsOf(feature).filter(({ given, fits, isGrouped }) => (fits || isGrouped) && !known.has(given));
  return withoutLists(feature.properties, doubtful);
}

/** It numbers the vertices once, where `mapGeometry` would do so for each result. */
export class Sampler {
  /** What to take points and parts from. Its M need not be the feature's. */
  readonly geometry: Geometry;
  readonly #values: VertexValues | undefined;
  readonly #properties: Feature["properties"];

  constructor(geometry: Geometry, properties: Feature["properties"]) {
    this.#properties = withoutDoubtfulLists({ geometry, properties });
    this.#values = VertexValues.of({ geometry, properties: this.#properties });
    this.geometry = this.#values ? numbered(geometry) : geometry;
  }

  /** The feature for a point or a part of `geometry`. */
  featureOf(sample: Geometry): Feature {
    const traced = this.#values?.restore(sample);
    if (!traced || !this.#values) return { geometry: sample, properties: this.#properties };
    return { geometry: traced.geometry, properties: this.#values.propertiesFor(traced.geometry, traced.ordinals) };
  }
}
