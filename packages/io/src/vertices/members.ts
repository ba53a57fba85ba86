import { type Geometry, geometryCollection } from "@planimeter/core";
import { singlePartsOf } from "@planimeter/core/internal";
import type { Feature } from "../common/feature.js";
import { VertexValues } from "./vertex-values.js";

/** A feature for each of some parts that together are a feature's geometry, with the values of its own vertices. */
export function featuresOfParts(feature: Feature, parts: readonly Geometry[]): Feature[] {
  const values = VertexValues.of(feature);
  let next = 0;
  return parts.map((geometry) => {
    const properties = values?.propertiesFor(
      geometry,
      new Float64Array(geometry.numPoints).map(() => next++),
    );
    return { ...feature, geometry, properties: properties ?? { ...feature.properties } };
  });
}

/** Each point of a feature, and the rest of it, with the values of their own vertices. Undefined if it has none. */
export function pointsApart(feature: Feature): { points: Feature[]; rest: Feature } | undefined {
  const values = VertexValues.of(feature);
  if (!values) return undefined;
  const parts = singlePartsOf(values.source).filter(({ isEmpty }) => !isEmpty);
  const isInPoint = parts.flatMap(({ type, numPoints }) => Array<boolean>(numPoints).fill(type === "Point"));
  const geometry = geometryCollection(parts.filter(({ type }) => type !== "Point"));
  const ordinals = Float64Array.from(isInPoint.keys()).filter((vertex) => !isInPoint[vertex]);
  return {
    points: featuresOfParts(feature, parts).filter((part) => part.geometry?.type === "Point"),
    rest: { ...feature, geometry, properties: values.propertiesFor(geometry, ordinals) },
  };
}
