// A layer in a few facts. They come from its features, since a header may be out of date.
import { type BBox, Envelope } from "@planimeter/core";
import type { Feature } from "@planimeter/io";
import type { Field } from "./field.js";
import type { Origin } from "./origin.js";
import { Survey } from "./survey.js";
import { notationsOf } from "./system.js";

export interface LayerSummary {
  name: string | null;
  count: number;
  /** How many features there are of each type, such as "LineString Z". */
  types: Record<string, number>;
  /** There are several only in a format whose geometries each name their own. */
  systems: { srid: number; name: string | null; definition?: string }[];
  extent: BBox | null;
  fields: readonly Field[];
}

export class Summariser {
  readonly #origin: Origin;
  readonly #survey: Survey;
  readonly #types: Record<string, number> = {};
  readonly #srids = new Set<number>();
  readonly #extent = new Envelope();

  constructor(origin: Origin) {
    this.#origin = origin;
    this.#survey = new Survey(origin);
  }

  add({ geometry, properties }: Feature): void {
    // The survey would refuse a second SRID.
    this.#survey.add(null, properties);
    const type = geometry ? `${geometry.type} ${geometry.layout.slice(2)}`.trim() : "none";
    this.#types[type] = (this.#types[type] ?? 0) + 1;
    if (!geometry) return;
    this.#srids.add(geometry.srid);
    this.#extent.expandToInclude(geometry.envelope);
  }

  async summary(): Promise<LayerSummary> {
    const { count, columns } = this.#survey.schema(() => {});
    const srids = this.#srids.size > 0 ? [...this.#srids] : [this.#origin.srid ?? 0];
    return {
      name: this.#origin.layer ?? null,
      count,
      types: this.#types,
      systems: await Promise.all(srids.map((srid) => this.#system(srid))),
      extent: this.#extent.toBBox() ?? null,
      fields: columns,
    };
  }

  async #system(srid: number): Promise<LayerSummary["systems"][number]> {
    const definition = srid === 0 ? this.#origin.definition : undefined;
    const name =
      (await notationsOf({ srid, definition }))?.name ?? /^\w+\s*[[(]\s*"([^"]*)"/.exec(definition ?? "")?.[1];
    return { srid, name: name ?? null, definition };
  }
}
