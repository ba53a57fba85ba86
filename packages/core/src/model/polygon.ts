import { checkIndex, checkList } from "../errors/checks.js";
import { checkLayout, type Layout, widerLayout } from "../primitives/layout.js";
import { type CoordinateSequence, convertSequence, emptySequence, ordinatesOf } from "../primitives/sequence.js";
import { checkPositionCount } from "../primitives/too-large.js";
import type { SequenceChange } from "./base-geometry.js";
import { ADD_TO, BaseGeometry, carryOver, INDEX, PARTS, REBUILD, SUMMARY, summarise, TEXT } from "./base-geometry.js";
import { checkRing, LinearRing } from "./curve.js";
import type { GeoJSONByType } from "./geojson-types.js";
import { compareWithZM, normalRing } from "./sequence-order.js";
import { listText, sequencePositions, sequenceText } from "./sequence-text.js";
import { checkSRID } from "./srid.js";
import { addPath, type Summary } from "./summary.js";

/**
 * A shell and the holes in it. The {@link polygon} builder is the usual way to make one.
 *
 * @example
 * ```ts
 * const plot = polygon([[[0, 0], [4, 0], [4, 3], [0, 0]]]);
 * [plot.area, plot.length]; // => [6, 12]
 * ```
 */
export class Polygon extends BaseGeometry {
  userData: unknown;
  /** The shell, which is there even when it is empty, and then the holes. */
  readonly #sequences: readonly CoordinateSequence[];
  readonly #srid: number;
  /** Ring objects are made only on request, since most polygons are never asked for them. */
  #shell: LinearRing | undefined;
  #holes: readonly LinearRing[] | undefined;
  #summary: Summary | undefined;
  #index: object | undefined;

  /** The shell comes first. Rings are widened to a common layout, which is at least `layout`. */
  constructor(rings: readonly CoordinateSequence[], layout: Layout = "XY", srid = 0) {
    super();
    const isLoneShell = Array.isArray(rings) && rings.length === 1 && checkRing(rings[0]).layout === layout;
    this.#sequences = isLoneShell ? [rings[0]] : ownRings(checkList(rings, "rings"), checkLayout(layout));
    this.#srid = checkSRID(srid);
  }

  get type(): "Polygon" {
    return "Polygon";
  }

  get typeCode(): number {
    return 3;
  }

  get layout(): Layout {
    return this.#sequences[0].layout;
  }

  get srid(): number {
    return this.#srid;
  }

  get dimension(): 2 {
    return 2;
  }

  get boundaryDimension(): 1 {
    return 1;
  }

  get numPoints(): number {
    return this.#sequences.reduce((sum, ring) => sum + ring.size, 0);
  }

  get isEmpty(): boolean {
    return ordinatesOf(this.#sequences[0]).length === 0 && this.numPoints === 0;
  }

  /** The outer ring, which is empty in an empty polygon. */
  get shell(): LinearRing {
    this.#shell ??= new LinearRing(this.#sequences[0], this.#srid);
    return this.#shell;
  }

  /** The inner rings. */
  get holes(): readonly LinearRing[] {
    this.#holes ??= Object.freeze(this.#sequences.slice(1).map((ring) => new LinearRing(ring, this.#srid)));
    return this.#holes;
  }

  /** The number of holes. */
  get numInteriorRings(): number {
    return this.#sequences.length - 1;
  }

  /** Whether this is five vertices round a box of some area, with sides parallel to the axes and no holes. */
  get isRectangle(): boolean {
    const [ring] = this.#sequences;
    if (this.#sequences.length !== 1 || ring.size !== 5) return false;
    const [a, b, c, d] = ring;
    const isDiagonal = a.x !== c.x && a.y !== c.y;
    const startsAcross = b.x === c.x && b.y === a.y && d.x === a.x && d.y === c.y;
    const startsUpright = b.x === a.x && b.y === c.y && d.x === c.x && d.y === a.y;
    return isDiagonal && (startsAcross || startsUpright);
  }

  /** One hole. */
  interiorRingN(index: number): LinearRing {
    return this.holes[checkIndex(index, this.numInteriorRings, "hole")];
  }

  override geometryN(index: number): Polygon {
    return super.geometryN(index) as Polygon;
  }

  /** This polygon alone. */
  *components(): IterableIterator<Polygon> {
    yield this;
  }

  /** The shell, then the holes. */
  *rings(): IterableIterator<LinearRing> {
    if (ringsOf(this).length > 0) yield* [this.shell, ...this.holes];
  }

  normalize(): this {
    const [shell, ...holes] = this.#sequences.map((ring, i) => normalRing(ring, i === 0 ? -1 : 1));
    return carryOver(this, new Polygon([shell, ...holes.sort(compareWithZM)], this.layout, this.#srid));
  }

  toJSON(): GeoJSONByType["Polygon"] {
    checkPositionCount(this.numPoints);
    return { type: "Polygon", coordinates: ringsOf(this).map(sequencePositions) };
  }

  /** @hidden */
  get [PARTS](): readonly CoordinateSequence[] {
    return this.#sequences;
  }

  /** @hidden */
  [REBUILD](change: SequenceChange, layout: Layout, srid: number): this {
    const rings = this.#sequences.map((ring, i) => change(ring, i === 0 ? "shell" : "hole"));
    return carryOver(this, new Polygon(rings, layout, srid));
  }

  /** @hidden */
  get [SUMMARY](): Summary {
    this.#summary ??= summarise(this);
    return this.#summary;
  }

  /** @hidden */
  [ADD_TO](summary: Summary): void {
    const rings = this.#sequences;
    for (let i = 0; i < rings.length; i++) addPath(summary, rings[i], i === 0 ? 1 : -1);
  }

  /** @hidden */
  get [INDEX](): object | undefined {
    return this.#index;
  }

  set [INDEX](index: object | undefined) {
    this.#index = index;
  }

  /** @hidden */
  [TEXT](): string {
    return listText(ringsOf(this).map(sequenceText));
  }
}

/** The rings as formats store them, shell first: none at all where the only ring is empty. Never change the array. */
export function ringsOf(polygon: Polygon): readonly CoordinateSequence[] {
  const rings = polygon[PARTS];
  return rings.length === 1 && ordinatesOf(rings[0]).length === 0 ? [] : rings;
}

function ownRings(rings: readonly CoordinateSequence[], least: Layout): CoordinateSequence[] {
  if (rings.length === 0) return [emptySequence(least)];
  let layout = least;
  for (const ring of rings) layout = widerLayout(layout, checkRing(ring).layout);
  return rings.map((ring) => convertSequence(ring, layout));
}
