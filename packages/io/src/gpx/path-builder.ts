// A route or a track, built up as its points are parsed, so that their elements need not be kept.
import { type Geometry, type LineString, MultiLineString } from "@planimeter/core";
import type { Feature } from "../common/feature.js";
import type { LossReporter } from "../common/losses.js";
import { ParseError } from "../common/parse-error.js";
import { child, fault, type XMLElement } from "../xml/element.js";
import { lineOf, WGS84 } from "../xml/shapes.js";
import { PointColumns } from "./point-columns.js";
import { positionOf } from "./position.js";
import { Prefixes } from "./prefixes.js";
import { readValues, withDetails } from "./read-values.js";

/** With their times, this many take about a gigabyte. More would end in running out of memory, and in no error. */
const MOST_POINTS = 10_000_000;

export class PathBuilder {
  readonly #path: XMLElement;
  readonly #onLoss: LossReporter;
  readonly #prefixes = new Prefixes();
  readonly #columns: PointColumns;
  readonly #lines: LineString[] = [];
  readonly #times: (string | null)[] = [];
  /** X, Y and Z of the segment so far. */
  #xyz: number[] = [];
  #hasSegments = false;
  /** The first bad point, which spoils this feature and no other. */
  #fault: ParseError | undefined;

  constructor(path: XMLElement, onLoss: LossReporter) {
    this.#path = path;
    this.#onLoss = onLoss;
    this.#columns = new PointColumns(this.#prefixes, onLoss);
  }

  addPoint(point: XMLElement, ancestors: readonly XMLElement[]): void {
    if (this.#fault) return;
    try {
      if (this.#times.length >= MOST_POINTS) {
        throw fault(point, `a route or track may have at most ${MOST_POINTS} points: split it`, "LIMIT_EXCEEDED");
      }
      this.#xyz.push(...positionOf(point));
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      this.#fault = error;
    }
    this.#times.push(child(point, "time")?.text.trim() || null);
    this.#columns.add(point, ancestors);
  }

  /** Takes a `trkseg` that has closed, without its points. */
  endSegment({ children }: XMLElement): void {
    if (children.some((part) => part.children.length > 0 || /\S/.test(part.text))) {
      this.#onLoss("the extensions of GPX track segments are not read");
    }
    this.#hasSegments = true;
    this.endLine();
  }

  /** Makes a line of the points since the last one. */
  endLine(): void {
    const xyz = this.#xyz;
    if (xyz.length === 3) {
      // A line needs two vertices, so a lone one is kept by doubling it.
      xyz.push(...xyz);
      this.#times.push(this.#times.at(-1) ?? null);
      this.#columns.repeatLastRow();
    }
    if (xyz.length > 0) this.#lines.push(lineOf(this.#path, xyz, WGS84));
    this.#xyz = [];
  }

  finish(ancestors: readonly XMLElement[]): Feature {
    if (this.#fault) throw this.#fault;
    this.endLine();
    const { properties, tags } = readValues([...ancestors, this.#path], this.#prefixes, this.#onLoss);
    if (this.#times.some((time) => time !== null)) properties.add("times", this.#times);
    const lists = this.#columns.lists();
    if (lists.size > 0) properties.add("coordinateProperties", Object.fromEntries(lists));
    const feature = { geometry: this.#geometry(), properties: properties.toObject() };
    return withDetails(feature, this.#path, this.#prefixes, tags, this.#columns.paths());
  }

  #geometry(): Geometry | null {
    if (this.#lines.length > 1) return new MultiLineString(this.#lines, "XY", WGS84);
    return this.#lines[0] ?? (this.#path.name === "trk" && !this.#hasSegments ? null : lineOf(this.#path, [], WGS84));
  }
}
