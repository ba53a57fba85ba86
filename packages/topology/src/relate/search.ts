// The general way to a matrix.
//
// Lay both geometries over each other. Every edge of that drawing ends at a point where the two meet, at a point where
// a collection's own members meet, or is part of a path that meets nothing; and every face has an edge. So examining
// those points, and the ends of each path, sees everything. Whatever lies outside the other's box is known from boxes.
import type { Geometry } from "@planimeter/core";
import {
  BOUNDARY,
  boxHolds,
  crossingPoint,
  EXTERIOR,
  forEachRunIn,
  GeometryIndex,
  inBox,
  indexOf,
  orient,
  type SegmentTree,
  SUMMARY,
  somePair,
  somePairWithin,
} from "@planimeter/core/internal";
import { PointTable } from "../support/point-table.js";
import { areDeeplyNested } from "../sweep/nesting.js";
import { cell, cells, isSettled, type Question, transposed } from "./cells.js";
import { cellsAt } from "./node.js";
import { cellsBeyond, outlineOf } from "./outline.js";
import { crossingProbe, type Probe, vertexProbe } from "./probe.js";
import { isWithinSharedBorder } from "./shared-border.js";
import { someContactBySweep } from "./swept.js";

/** What a crossing shows when nothing else can be there, by whether A's segment, and B's, is part of a ring. */
const CROSSING_CELLS = /* @__PURE__ */ ["0FFFFFFFF", "101FFFFFF", "1FF0FF1FF", "212101212"].map(cells);

/** Scratch for one pair of segments. A search calls none of the user's code, so it is never live across a callback. */
const crossing = /* @__PURE__ */ new Float64Array(2);

export function searchCells(a: Geometry, b: Geometry, question: Question): number {
  const [outlineA, outlineB] = [outlineOf(a), outlineOf(b)];
  const known = cellsBeyond(outlineA, b[SUMMARY]) | transposed(cellsBeyond(outlineB, a[SUMMARY]));
  if (isSettled(question, known)) return known;
  const search = new Search(a, b, question, known);
  if (search.run()) return search.bits;
  const endsOfA = search.endsOfA < outlineA.ends ? cell(BOUNDARY, EXTERIOR, 0) : 0;
  return search.bits | endsOfA | (search.endsOfB < outlineB.ends ? cell(EXTERIOR, BOUNDARY, 0) : 0);
}

class Search {
  bits: number;
  /** How many boundary points of lines have been examined. Any others are outside the other geometry's box. */
  endsOfA = 0;
  endsOfB = 0;
  readonly #a: GeometryIndex;
  readonly #b: GeometryIndex;
  readonly #question: Question;
  readonly #seen = new PointTable();

  constructor(a: Geometry, b: Geometry, question: Question, known: number) {
    this.#a = indexOf(a);
    // Rays tell their geometries apart by index.
    this.#b = a === b ? new GeometryIndex(b) : indexOf(b);
    this.#question = question;
    this.bits = known;
  }

  /** True if it stopped early. */
  run(): boolean {
    const [a, b] = [this.#a, this.#b];
    if (areDeeplyNested(a.tree, b.tree)) return this.#sweep();
    return (
      this.#pathEnds(a, b.tree) ||
      this.#pathEnds(b, a.tree) ||
      somePair(a.tree, b.tree, (i, j, pathA, pathB) => this.#pair(a, i, pathA, b, j, pathB)) ||
      this.#ownContacts(a, b.tree) ||
      this.#ownContacts(b, a.tree)
    );
  }

  #sweep(): boolean {
    return someContactBySweep(this.#a, this.#b, {
      vertex: (probe) => this.#examine(probe),
      crossing: ({ index, segment, path }, other) =>
        (index !== other.index ||
          (index.mayOverlap && index.paths[path].polygon !== index.paths[other.path].polygon)) &&
        this.#pair(index, segment, path, other.index, other.segment, other.path),
    });
  }

  #pathEnds({ tree }: GeometryIndex, other: SegmentTree): boolean {
    const { xy, starts } = tree;
    let isDone = false;
    const tryVertex = (vertex: number): boolean =>
      boxHolds(other.box, 0, xy[2 * vertex], xy[2 * vertex + 1]) && this.#vertex(xy, 2 * vertex);
    forEachRunIn(tree, other.box, (from, to, path) => {
      isDone ||= (from === starts[path] && tryVertex(from)) || (to + 1 === starts[path + 1] && tryVertex(to));
    });
    return isDone;
  }

  /** Where a collection's polygon meets another member, an edge may pass from its boundary to its interior. */
  #ownContacts(index: GeometryIndex, other: SegmentTree): boolean {
    if (!index.mayOverlap) return false;
    const { tree, paths } = index;
    const visit = (i: number, j: number, pathA: number, pathB: number): boolean =>
      paths[pathA].polygon !== paths[pathB].polygon && this.#pair(index, i, pathA, index, j, pathB);
    return somePairWithin(tree, visit, { region: other.box });
  }

  #pair(
    first: GeometryIndex,
    segmentA: number,
    pathA: number,
    second: GeometryIndex,
    segmentB: number,
    pathB: number,
  ): boolean {
    const [p, i, q, j] = [first.tree.xy, 2 * segmentA, second.tree.xy, 2 * segmentB];
    const sideOfC = orient(p[i], p[i + 1], p[i + 2], p[i + 3], q[j], q[j + 1]);
    const sideOfD = orient(p[i], p[i + 1], p[i + 2], p[i + 3], q[j + 2], q[j + 3]);
    if (sideOfC * sideOfD > 0) return false;
    const sideOfA = orient(q[j], q[j + 1], q[j + 2], q[j + 3], p[i], p[i + 1]);
    const sideOfB = orient(q[j], q[j + 1], q[j + 2], q[j + 3], p[i + 2], p[i + 3]);
    if (sideOfA * sideOfB > 0) return false;
    if (sideOfA * sideOfB * sideOfC * sideOfD === 0) {
      // A segment's end is the next one's start, or the end of a path, and is examined as that.
      const [a, b] = [first.tree, second.tree];
      const aIsOnCD = sideOfA === 0 && inBox(p[i], p[i + 1], q[j], q[j + 1], q[j + 2], q[j + 3]);
      const cIsOnAB = sideOfC === 0 && inBox(q[j], q[j + 1], p[i], p[i + 1], p[i + 2], p[i + 3]);
      return (
        (aIsOnCD && !isWithinSharedBorder(a, segmentA, pathA, b, segmentB, pathB) && this.#vertex(p, i)) ||
        (cIsOnAB && !isWithinSharedBorder(b, segmentB, pathB, a, segmentA, pathA) && this.#vertex(q, j))
      );
    }
    const isPlain = !this.#a.mayOverlap && !this.#b.mayOverlap;
    const plainCells =
      CROSSING_CELLS[(first.paths[pathA].polygon >= 0 ? 2 : 0) + (second.paths[pathB].polygon >= 0 ? 1 : 0)];
    if (isPlain && (this.bits & plainCells) === plainCells) return false;
    const ends = [p[i], p[i + 1], p[i + 2], p[i + 3], q[j], q[j + 1], q[j + 2], q[j + 3]] as const;
    crossingPoint(...ends, crossing);
    const [x, y] = crossing;
    // A crossing that doubles hold exactly may be a vertex of some other path as well.
    if (
      orient(ends[0], ends[1], ends[2], ends[3], x, y) === 0 &&
      orient(ends[4], ends[5], ends[6], ends[7], x, y) === 0
    ) {
      return this.#vertex(crossing, 0);
    }
    return this.#add(isPlain ? plainCells : cellsAt(crossingProbe(ends, x, y), this.#a, this.#b).bits);
  }

  #vertex(xy: Float64Array, at: number): boolean {
    return this.#seen.isNew(xy[at], xy[at + 1]) && this.#examine(vertexProbe(xy[at], xy[at + 1]));
  }

  #examine(probe: Probe): boolean {
    const { bits, isEndOfA, isEndOfB } = cellsAt(probe, this.#a, this.#b);
    if (isEndOfA) this.endsOfA++;
    if (isEndOfB) this.endsOfB++;
    return this.#add(bits);
  }

  #add(bits: number): boolean {
    this.bits |= bits;
    return isSettled(this.#question, this.bits);
  }
}
