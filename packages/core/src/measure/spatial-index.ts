import { badArgument, checkList, checkNumber } from "../errors/checks.js";
import { metricIn, NOT_THE_CONSTRUCTORS, unhonouredMetric } from "../errors/metric-option.js";
import { SUMMARY } from "../model/base-geometry.js";
import type { Geometry } from "../model/collection.js";
import { checkComputable, checkComputableItem, isGeometry } from "../model/geometries.js";
import { commonSRID } from "../model/srid.js";
import { sortNumbers } from "../numeric/sorted.js";
import { checkEnvelope, type ReadonlyEnvelope } from "../primitives/envelope.js";
import { BoxIndex, type ItemVisitor } from "../search/box-index.js";
import { SEARCH_MARGIN } from "../search/nearest.js";
import { boxTree } from "../search/segment-tree.js";
import { distanceOfNonEmpty, isNonEmptyWithin } from "./distance.js";
import { type MetricOptions, surfaceOption } from "./metric.js";
import type { NearSearch, Surface } from "./surface.js";

/**
 * Finds geometries by place among many. It is built once and not changed. Each query gives positions in the list
 * that it was built from; empty geometries are never found. With `{ metric: geodesic }`, `nearest` and
 * `withinDistance` work in metres.
 *
 * @example
 * ```ts
 * const index = new SpatialIndex([point([0, 0]), point([5, 5]), point([9, 9])]);
 * index.nearest(point([6, 6]), 2); // => [1, 2]
 * index.query(new Envelope(-1, 5, -1, 5)); // => [0, 1]
 * ```
 */
export class SpatialIndex {
  readonly #geometries: readonly Geometry[];
  readonly #boxes: BoxIndex;
  #srid = 0;
  readonly #surface: Surface | undefined;
  readonly #searchSurface: NearSearch | undefined;

  constructor(geometries: Iterable<Geometry>, options?: MetricOptions) {
    this.#surface = surfaceOption(options, "SpatialIndex");
    this.#geometries = checkList(geometries, "geometries").slice();
    const positions = new Int32Array(this.size);
    const boxes = new Float64Array(4 * this.size);
    const present = positions.subarray(0, this.#takeBoxes(positions, boxes));
    if (this.#surface && present.length > 0)
      this.#searchSurface = surfaceSearch(this.#surface, this.#geometries, [...present]);
    this.#boxes = new BoxIndex(present, boxes);
  }

  /** The number of geometries in the list, empty ones included. */
  get size(): number {
    return this.#geometries.length;
  }

  /** The geometries whose envelopes meet an envelope, or that of a geometry, in the list's order. No metric changes it. */
  query(area: ReadonlyEnvelope | Geometry): number[] {
    if (isGeometry(area)) return this.#search(this.#checked(area)[SUMMARY], 0);
    const box = checkEnvelope(area).toBBox();
    return box ? this.#search(box, 0) : [];
  }

  /** The geometries that lie within a distance of a geometry, in the list's order. */
  withinDistance(geometry: Geometry, distance: number): number[];
  withinDistance(geometry: Geometry, distance: number, options?: unknown): number[] {
    this.#refuseOtherMetric(options, "withinDistance");
    checkNumber(distance, "distance");
    if (this.#checked(geometry).isEmpty || distance < 0) return [];
    const isWithin = this.#surface?.isWithin ?? isNonEmptyWithin;
    return this.#candidates(geometry, distance).filter((position) =>
      isWithin(this.#geometries[position], geometry, distance),
    );
  }

  /** The `k` nearest geometries by true distance, nearest first. A tie goes to the earlier in the list. */
  nearest(geometry: Geometry, k?: number): number[];
  nearest(geometry: Geometry, k = 1, options?: unknown): number[] {
    this.#refuseOtherMetric(options, "nearest");
    if (!((Number.isInteger(k) && k >= 0) || k === Infinity)) throw badArgument("k", "a whole number, 0 or more", k);
    if (this.#checked(geometry).isEmpty || k === 0) return [];
    const shortlist = new Shortlist(this.#geometries, geometry, k, this.#surface);
    if (this.#searchSurface) {
      this.#searchSurface(geometry, Infinity, (position) => {
        shortlist.visit(position);
        return Math.sqrt(shortlist.bound);
      });
    } else this.#boxes.visitNear(geometry[SUMMARY], shortlist);
    return shortlist.best();
  }

  /** Checks each geometry, and writes out the position and the box of each that is not empty. Gives their number. */
  #takeBoxes(positions: Int32Array, boxes: Float64Array): number {
    const geometries = this.#geometries;
    let count = 0;
    for (let position = 0; position < geometries.length; position++) {
      const geometry = checkComputableItem(geometries[position], "geometry", position);
      this.#srid = commonSRID(this.#srid, geometry.srid);
      this.#surface?.check(geometry);
      if (writeBox(geometry, boxes, 4 * position)) positions[count++] = position;
    }
    return count;
  }

  #checked(geometry: Geometry): Geometry {
    commonSRID(this.#srid, checkComputable(geometry).srid);
    this.#surface?.check(geometry);
    return geometry;
  }

  #refuseOtherMetric(options: unknown, caller: string): void {
    const metric = metricIn(options);
    if (metric !== undefined && surfaceOption(options as MetricOptions, caller) !== this.#surface)
      throw unhonouredMetric(metric, caller, NOT_THE_CONSTRUCTORS);
  }

  /** The geometries whose boxes are within a distance of a geometry, in the list's order. */
  #candidates(geometry: Geometry, distance: number): number[] {
    if (!this.#searchSurface) return this.#search(geometry[SUMMARY], distance * (1 + SEARCH_MARGIN));
    const found: number[] = [];
    this.#searchSurface(geometry, distance, (position) => {
      found.push(position);
      return distance;
    });
    return sortNumbers(found);
  }

  #search(box: readonly number[], reach: number): number[] {
    const found = this.#boxes.search(box, reach);
    prefetch(this.#geometries, found);
    return found;
  }
}

/** False if the geometry is empty. A point keeps no summary, and is not made to build one. */
function writeBox(geometry: Geometry, boxes: Float64Array, at: number): boolean {
  if (geometry.type === "Point") {
    boxes[at] = boxes[at + 2] = geometry.x;
    boxes[at + 1] = boxes[at + 3] = geometry.y;
  } else {
    const box = geometry[SUMMARY];
    for (let side = 0; side < 4; side++) boxes[at + side] = box[side];
  }
  return boxes[at] <= boxes[at + 2];
}

/** Written and never read, so it holds nothing across a callback. */
const fetched = /* @__PURE__ */ new Float64Array(4);

/**
 * Brings geometries into the processor's cache. What a search finds is scattered in memory, and a caller that tests one
 * after another would wait for each in turn. In a loop this short, the waits overlap.
 */
function prefetch(geometries: readonly Geometry[], positions: readonly number[]): void {
  for (let i = 0; i < positions.length; i++) writeBox(geometries[positions[i]], fetched, 0);
}

/** The surface's search of the geometries at some positions, whose items are those positions. */
function surfaceSearch(surface: Surface, geometries: readonly Geometry[], positions: readonly number[]): NearSearch {
  const items = positions.map((position) => geometries[position]);
  const search = surface.index(boxTree(items.map((item) => item[SUMMARY])), items);
  return (target, limit, visit) => search(target, limit, (item) => visit(positions[item]));
}

/** The nearest `k` so far. It is sorted only each time that it doubles, and its last then bounds the search. */
class Shortlist implements ItemVisitor {
  bound = Infinity;
  readonly #entries: { position: number; distance: number }[] = [];
  readonly #geometries: readonly Geometry[];
  readonly #target: Geometry;
  readonly #k: number;
  readonly #measure: (a: Geometry, b: Geometry) => number;

  constructor(geometries: readonly Geometry[], target: Geometry, k: number, surface?: Surface) {
    this.#geometries = geometries;
    this.#target = target;
    this.#k = k;
    this.#measure = surface?.distance ?? distanceOfNonEmpty;
  }

  visit(position: number): void {
    const entry = { position, distance: this.#measure(this.#geometries[position], this.#target) };
    const entries = this.#entries;
    if (this.#k === 1) {
      if (entries.length === 0 || nearerFirst(entry, entries[0]) < 0) entries[0] = entry;
    } else if (entries.push(entry) % this.#k === 0) this.#trim();
    else return;
    const { distance } = entries[this.#k - 1];
    this.bound = distance * distance * (1 + SEARCH_MARGIN);
  }

  best(): number[] {
    if (this.#k > 1) this.#trim();
    return this.#entries.map(({ position }) => position);
  }

  #trim(): void {
    this.#entries.sort(nearerFirst).splice(this.#k);
  }
}

function nearerFirst(a: { position: number; distance: number }, b: { position: number; distance: number }): number {
  return a.distance - b.distance || a.position - b.position;
}
