// Keeping values with their vertices through a whole run, whatever is done to the features on the way.
import type { Geometry } from "@planimeter/core";
import type { Feature } from "../common/feature.js";
import type { LossReporter } from "../common/losses.js";
import type { Transform } from "../common/options.js";
import { allListsOf, leftOut, NOT_ON_INPUT, type VertexList, vertexListsOf, withoutLists } from "./lists.js";
import { changeGeometry } from "./map-geometry.js";

/** Remembers which geometry each list was read with, so that it is never written with another. */
export class Alignment {
  readonly #owners = new WeakMap<readonly unknown[], Geometry | null>();
  readonly #onLoss: LossReporter;
  /** The lists of the last feature that had any. */
  #lastRead: readonly VertexList[] | undefined;
  /** Whether any such list has been carried, written or said to be left out. */
  #isAccountedFor = false;

  constructor(onLoss: LossReporter) {
    this.#onLoss = onLoss;
  }

  noteRead(feature: Feature): void {
    const lists = vertexListsOf(feature).filter(({ fits }) => fits);
    for (const { given } of lists) this.#owners.set(given, feature.geometry);
    if (lists.length > 0) this.#lastRead = lists;
  }

  /** As `mapGeometry`. */
  change(feature: Feature, change: Transform): Feature {
    this.#isAccountedFor ||= this.#listsReadIn(feature).length > 0;
    return changeGeometry(feature, change, this.#onLoss);
  }

  /** The feature without any list that belongs to another geometry. */
  checked(feature: Feature): Feature {
    const lists = this.#listsReadIn(feature);
    this.#isAccountedFor ||= lists.length > 0;
    const stale = lists.filter(({ given }) => this.#owners.get(given) !== feature.geometry);
    if (stale.length === 0) return feature;
    this.#onLoss(leftOut(stale, NOT_ON_INPUT));
    return { ...feature, properties: withoutLists(feature.properties, stale) };
  }

  /** For a run that has made its features afresh, from the geometries alone. */
  sayIfForgotten(): void {
    if (this.#lastRead && !this.#isAccountedFor)
      this.#onLoss(leftOut(this.#lastRead, "the result is made from the input as a whole"));
  }

  #listsReadIn(feature: Feature): VertexList[] {
    return this.#lastRead ? allListsOf(feature).filter(({ given }) => this.#owners.has(given)) : [];
  }
}
