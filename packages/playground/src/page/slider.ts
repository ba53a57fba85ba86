import { type Coordinate, type Geometry, GeometryError, multiLineString } from "@planimeter/core";
import type { LengthIndexedLine } from "@planimeter/linearref";
import { formatCoordinate, formatMeasure } from "../numbers.js";
import { routeOf } from "../route.js";
import { find } from "./dom.js";

export type Candidate = [name: string, geometry: Geometry | undefined];

/** Moves a point along the first line there is, or else round the first outline. */
export class Slider {
  readonly #range = find<HTMLInputElement>("#along");
  readonly #readout = find("#along-readout");
  #route: LengthIndexedLine | undefined;
  #metres = false;

  constructor(private readonly onMove: (position: Coordinate | undefined) => void) {
    this.#range.addEventListener("input", () => this.#move());
  }

  follow(candidates: Candidate[], metres: boolean): void {
    const having = (dimension: number) =>
      candidates.find(([, geometry]) => geometry?.dimension === dimension && !geometry.isEmpty);
    const [name, geometry] = having(1) ?? having(2) ?? ["a line"];
    find("#along-label").textContent = `Along ${name}`;
    this.#metres = metres;
    this.#route = undefined;
    this.#readout.textContent = "There is no line to follow.";
    try {
      const paths = [...(geometry?.sequences() ?? [])].filter(({ size }) => size > 1);
      if (paths.length > 0) this.#route = routeOf(multiLineString(paths, { srid: geometry?.srid }), metres);
    } catch (error) {
      if (!(error instanceof GeometryError)) throw error;
      this.#readout.textContent = error.message;
    }
    this.#range.disabled = !this.#route;
    this.#move();
  }

  #move(): void {
    const route = this.#route;
    const length = ((route?.endIndex ?? 0) * this.#range.valueAsNumber) / Number(this.#range.max);
    const position = route?.extractPoint(length);
    if (route && position) {
      const [along, total] = [length, route.endIndex].map((value) => formatMeasure(value, this.#metres));
      this.#readout.textContent = `${along} of ${total} at ${formatCoordinate(position)}`;
    }
    this.#range.ariaValueText = this.#readout.textContent;
    this.onMove(position);
  }
}
