import Flatbush from "flatbush";
import { badArgument, checkList, checkNumber } from "../errors/checks.js";
import { SUMMARY } from "../model/base-geometry.js";
import type { Geometry } from "../model/collection.js";
import { checkComputable, isGeometry } from "../model/geometries.js";
import { commonSRID } from "../model/srid.js";
import { boxDistanceSquared } from "../numeric/boxes.js";
import { checkEnvelope, type ReadonlyEnvelope } from "../primitives/envelope.js";
import { uncheckedDistance, uncheckedIsWithin } from "./distance.js";

/** Widens a search box by more than rounding can have narrowed it. */
const SLACK = 1 + 1e-9;

interface Candidate {
  position: number;
  distance: number;
}

/**
 * Finds geometries by place among many. It is built once and not changed. Each query gives positions in the list
 * that it was built from; empty geometries are never found.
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
  /** The position of each item of the tree, which leaves out the empty geometries. */
  readonly #positions: number[] = [];
  readonly #tree: Flatbush | undefined;
  readonly #srid: number = 0;

  constructor(geometries: Iterable<Geometry>) {
    this.#geometries = checkList(geometries, "geometries").slice();
    for (let position = 0; position < this.#geometries.length; position++) {
      const geometry = checkComputable(this.#geometries[position], `geometry ${position}`);
      this.#srid = commonSRID(this.#srid, geometry.srid);
      if (!geometry.isEmpty) this.#positions.push(position);
    }
    if (this.#positions.length === 0) return;
    this.#tree = new Flatbush(this.#positions.length, 8);
    for (const position of this.#positions) {
      const box = this.#geometries[position][SUMMARY];
      this.#tree.add(box[0], box[1], box[2], box[3]);
    }
    this.#tree.finish();
  }

  /** The number of geometries in the list, empty ones included. */
  get size(): number {
    return this.#geometries.length;
  }

  /** The geometries whose envelopes meet an envelope, or that of a geometry, in the list's order. */
  query(area: ReadonlyEnvelope | Geometry): number[] {
    const box = checkEnvelope(isGeometry(area) ? this.#checked(area).envelope : area).toBBox();
    return box ? this.#search(box, 0).sort((a, b) => a - b) : [];
  }

  /** The geometries that lie within a distance of a geometry, in the list's order. */
  withinDistance(geometry: Geometry, distance: number): number[] {
    checkNumber(distance, "distance");
    if (this.#checked(geometry).isEmpty || distance < 0) return [];
    return this.#search(geometry[SUMMARY], distance)
      .filter((position) => uncheckedIsWithin(this.#geometries[position], geometry, distance))
      .sort((a, b) => a - b);
  }

  /** The `k` nearest geometries by true distance, nearest first. A tie goes to the earlier in the list. */
  nearest(geometry: Geometry, k = 1): number[] {
    if (!(Number.isInteger(k) || k === Infinity) || k < 0) throw badArgument("k", "a whole number, 0 or more", k);
    if (this.#checked(geometry).isEmpty || k === 0 || !this.#tree) return [];
    const box = geometry[SUMMARY];
    // Any k geometries put a limit on the distance, and then only those whose boxes are within it can do better.
    let seeds = this.#search(box, 0);
    const meetsEnough = seeds.length >= k;
    if (!meetsEnough) seeds = this.#neighbours(this.#tree, box, k);
    const found = seeds.map((position) => this.#measured(position, geometry)).sort(nearerFirst);
    let limit = found[Math.min(k, found.length) - 1].distance;
    if (limit > 0 || !meetsEnough) {
      const known = k > 8 ? new Set(seeds) : undefined;
      for (const position of this.#search(box, limit)) {
        if (known ? known.has(position) : seeds.includes(position)) continue;
        if (boxDistanceSquared(box, 0, this.#geometries[position][SUMMARY], 0) > limit * limit * SLACK) continue;
        const candidate = this.#measured(position, geometry);
        if (candidate.distance > limit) continue;
        found.push(candidate);
        if (k === 1) limit = candidate.distance;
      }
      found.sort(nearerFirst);
    }
    return found.slice(0, k).map(({ position }) => position);
  }

  #checked(geometry: Geometry): Geometry {
    commonSRID(this.#srid, checkComputable(geometry).srid);
    return geometry;
  }

  #measured(position: number, geometry: Geometry): Candidate {
    return { position, distance: uncheckedDistance(this.#geometries[position], geometry) };
  }

  #neighbours(tree: Flatbush, box: readonly number[], count: number): number[] {
    return this.#toPositions(tree.neighbors((box[0] + box[2]) / 2, (box[1] + box[3]) / 2, count));
  }

  #search(box: readonly number[], distance: number): number[] {
    const reach = distance * SLACK;
    return this.#toPositions(this.#tree?.search(box[0] - reach, box[1] - reach, box[2] + reach, box[3] + reach) ?? []);
  }

  #toPositions(items: number[]): number[] {
    for (let i = 0; i < items.length; i++) items[i] = this.#positions[items[i]];
    return items;
  }
}

function nearerFirst(a: Candidate, b: Candidate): number {
  return a.distance - b.distance || a.position - b.position;
}
