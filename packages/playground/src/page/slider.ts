import { type Coordinate, type Geometry, GeometryError, multiLineString } from "@planimeter/core";
import type { LengthIndexedLine } from "@planimeter/linearref";
import { formatCoordinate, formatMeasure } from "../numbers.js";
import { routeOf } from "../route.js";
import { find } from "./dom.js";

/** Undefined where there is no line, or it cannot be measured, which the result will say. */
function lineOf(geometry: Geometry | undefined, metres: boolean): LengthIndexedLine | undefined {
  if (geometry?.dimension !== 1) return undefined;
  const paths = [...geometry.sequences()].filter(({ size }) => size > 1);
  try {
    return paths.length > 0 ? routeOf(multiLineString(paths, { srid: geometry.srid }), metres) : undefined;
  } catch (error) {
    if (error instanceof GeometryError) return undefined;
    throw error;
  }
}

/** Moves a point along a line. It is hidden when there is none. */
export class Slider {
  readonly #range = find<HTMLInputElement>("#along");
  readonly #readout = find("#along-readout");
  #geometry: Geometry | undefined;
  #route: LengthIndexedLine | undefined;
  #metres = false;

  constructor(private readonly onMove: (position: Coordinate | undefined) => void) {
    this.#range.addEventListener("input", () => this.#move());
  }

  follow(geometry: Geometry | undefined, metres: boolean): void {
    this.#geometry = geometry;
    this.#metres = metres;
    this.#route = lineOf(geometry, metres);
    find("#slider").hidden = !this.#route;
    this.#move();
  }

  #move(): void {
    const [route, geometry] = [this.#route, this.#geometry];
    const length = ((route?.endIndex ?? 0) * this.#range.valueAsNumber) / Number(this.#range.max);
    const position = route?.extractPoint(length);
    if (route && geometry && position) {
      const [along, total] = [length, route.endIndex].map((value) => formatMeasure(value, this.#metres));
      const readout = `${along} of ${total} at ${formatCoordinate(position, geometry.envelope)}`;
      this.#readout.textContent = this.#range.ariaValueText = readout;
    }
    this.onMove(position);
  }
}
