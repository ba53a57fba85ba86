import type { Geometry } from "@planimeter/core";
import { checkFunction, checkOptions } from "@planimeter/core/internal";
import { type Feature, type FeatureLike, toFeature } from "../common/feature.js";
import { type LossOptions, type LossReporter, lossReporter } from "../common/losses.js";
import { type Transform, transformed } from "../common/options.js";
import { leftOut, NOT_ON_INPUT, NOT_ONE_EACH, vertexListsOf, withLists, withoutLists } from "./lists.js";
import { trace } from "./trace.js";
import { VertexValues } from "./vertex-values.js";

/** A list that did not fit the input must not come to fit the result by chance. */
function withoutChanceFits(feature: Feature, onLoss: LossReporter): Feature {
  const lists = vertexListsOf(feature).filter(({ fits }) => fits);
  if (lists.length === 0) return feature;
  onLoss(leftOut(lists, NOT_ONE_EACH));
  return { ...feature, properties: withoutLists(feature.properties, lists) };
}

function isInOrder(source: Geometry, geometry: Geometry, ordinals: Float64Array): boolean {
  const isAlike = geometry.type === source.type && ordinals.length === source.numPoints;
  return isAlike && ordinals.every((ordinal, vertex) => ordinal === vertex);
}

/** `mapGeometry`, for a feature that has been checked and a reporter that lasts for a whole document. */
export function changeGeometry({ bbox: _, ...feature }: Feature, change: Transform, onLoss: LossReporter): Feature {
  const { geometry: source, properties } = feature;
  const result = source && transformed(source, change);
  if (!source || !result || result === source) return feature;
  const values = VertexValues.of(feature);
  if (!values) return withoutChanceFits({ ...feature, geometry: result }, onLoss);
  const { lists } = values;
  const traced = trace(values, result, change);
  if (!traced) {
    onLoss(leftOut(lists, NOT_ON_INPUT));
    return { ...feature, geometry: result, properties: withoutLists(properties, lists) };
  }
  const { geometry, ordinals } = traced;
  if (isInOrder(source, geometry, ordinals) && lists.every(({ values, given }) => values === given))
    return { ...feature, geometry, properties: withLists(properties, lists, ({ given }) => [...given]) };
  const misfits = lists.filter(({ fits }) => !fits);
  if (misfits.length > 0) onLoss(leftOut(misfits, NOT_ONE_EACH));
  return { ...feature, geometry, properties: values.propertiesFor(geometry, ordinals) };
}

/**
 * A feature with its geometry changed by one operation, and with the values of its vertices, `times` and
 * `coordinateProperties`, still in step. A vertex that stays keeps its values, and a new one gets times and numbers by
 * interpolation. Where the result has other vertices, as a buffer does, the values are left out and `onLoss` is told.
 *
 * For a feature that has such values, `change` is called a second time, on a copy whose M numbers the vertices.
 *
 * @example
 * ```ts
 * const walk = { geometry: lineString([[0, 0], [4, 0]]), properties: { coordinateProperties: { hr: [90, 110] } } };
 * mapGeometry(walk, (line) => densify(line, 2)).properties; // => { coordinateProperties: { hr: [90, 100, 110] } }
 * ```
 */
export function mapGeometry(feature: FeatureLike, change: Transform, options?: LossOptions): Feature {
  return changeGeometry(toFeature(feature), checkFunction(change, "change"), lossReporter(checkOptions(options)));
}
