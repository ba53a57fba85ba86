// A network of lines, without what hangs loose from it.
import type { CoordinateSequence } from "@planimeter/core";
import { copyOrdinates, ordinatesOf, strideOf } from "@planimeter/core/internal";
import { type InputPath, inputPathOf } from "../engine/linework.js";
import { PointTable } from "../support/point-table.js";

/** Each line is eaten away from any end that is at no other vertex, until no such end is left. */
export class PrunedNetwork {
  readonly #lines: readonly CoordinateSequence[];
  readonly #table: PointTable;
  /**
   * A vertex is a stop unless it repeats the one before it. For each stop: the number of its point, and its offset in
   * its line's ordinates.
   */
  readonly #points: Int32Array;
  readonly #offsets: Int32Array;
  /** For each line, the first and last stop that is left, and the end of what is left in its ordinates. */
  readonly #firsts: Int32Array;
  readonly #lasts: Int32Array;
  readonly #ends: Int32Array;
  /** At each point: how many segment ends are there, and the sum of their lines' numbers, which names the last one left. */
  readonly #degrees: Int32Array;
  readonly #sums: Float64Array;

  /** No line may be empty. */
  constructor(lines: readonly CoordinateSequence[]) {
    const vertexCount = lines.reduce((sum, line) => sum + line.size, 0);
    this.#lines = lines;
    // In a network, most points are shared.
    this.#table = new PointTable(vertexCount >> 1);
    this.#points = new Int32Array(vertexCount);
    this.#offsets = new Int32Array(vertexCount);
    this.#firsts = new Int32Array(lines.length);
    this.#lasts = new Int32Array(lines.length);
    this.#ends = new Int32Array(lines.length);
    this.#degrees = new Int32Array(vertexCount);
    this.#sums = new Float64Array(vertexCount);
    for (let line = 0; line < lines.length; line++) this.#add(line);
    for (let point = 0; point < this.#table.size; point++) this.#eatFrom(point);
  }

  /** What is left of each line. */
  paths(): InputPath[] {
    return this.#lines.map((line, i) => ({
      ...inputPathOf(line, 0, 0),
      ordinates: copyOrdinates(ordinatesOf(line), this.#offsets[this.#firsts[i]], this.#ends[i]),
    }));
  }

  /** The same in X and Y alone, with lines run together where just two meet. Few long paths are quicker to node. */
  joinedPaths(): InputPath[] {
    const isUsed = new Uint8Array(this.#lines.length);
    const paths: InputPath[] = [];
    for (let line = 0; line < isUsed.length; line++)
      if (!isUsed[line] && this.#firsts[line] < this.#lasts[line])
        paths.push({ ordinates: this.#follow(line, isUsed), layout: "XY", operand: 0, step: 0, isSimple: false });
    return paths;
  }

  /** The X and Y along the whole run of lines that has this one in it. */
  #follow(member: number, isUsed: Uint8Array): number[] {
    const { xy } = this.#table;
    const points = this.#points;
    let start = member;
    let point = points[this.#firsts[start]];
    // Back to where the run starts, or once round if it is a loop.
    while (this.#degrees[point] === 2 && this.#sums[point] - start !== member) {
      start = this.#sums[point] - start;
      point = points[points[this.#firsts[start]] === point ? this.#lasts[start] : this.#firsts[start]];
    }
    // A loop has no start of its own, so it takes that of its first line.
    if (this.#degrees[point] === 2) [start, point] = [member, points[this.#firsts[member]]];
    const ordinates = [xy[2 * point], xy[2 * point + 1]];
    for (let line = start; !isUsed[line]; line = this.#sums[point] - line) {
      isUsed[line] = 1;
      const first = this.#firsts[line];
      const last = this.#lasts[line];
      const isForwards = points[first] === point;
      for (let i = 1; i <= last - first; i++) {
        point = points[isForwards ? first + i : last - i];
        ordinates.push(xy[2 * point], xy[2 * point + 1]);
      }
      if (this.#degrees[point] !== 2) break;
    }
    return ordinates;
  }

  #add(line: number): void {
    const sequence = this.#lines[line];
    const ordinates = ordinatesOf(sequence);
    let stop = line === 0 ? -1 : this.#lasts[line - 1];
    this.#firsts[line] = stop + 1;
    for (let at = 0, stride = strideOf(sequence.layout); at < ordinates.length; at += stride) {
      const point = this.#table.add(ordinates[at], ordinates[at + 1]);
      if (at > 0 && point === this.#points[stop]) continue;
      this.#points[++stop] = point;
      this.#offsets[stop] = at;
      if (at > 0) this.#count(line, stop - 1, 1);
    }
    this.#lasts[line] = stop;
    this.#ends[line] = ordinates.length;
  }

  #eatFrom(start: number): void {
    for (let point = start; this.#degrees[point] === 1; ) {
      const line = this.#sums[point];
      const isFirst = this.#points[this.#firsts[line]] === point;
      if (!isFirst) this.#ends[line] = this.#offsets[this.#lasts[line]];
      this.#count(line, isFirst ? this.#firsts[line]++ : --this.#lasts[line], -1);
      point = this.#points[isFirst ? this.#firsts[line] : this.#lasts[line]];
    }
  }

  /** Counts the segment that starts at a stop in or out. */
  #count(line: number, segment: number, change: number): void {
    for (let stop = segment; stop <= segment + 1; stop++) {
      this.#degrees[this.#points[stop]] += change;
      this.#sums[this.#points[stop]] += change * line;
    }
  }
}
