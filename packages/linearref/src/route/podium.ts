import { type RunVisitor, segmentDistanceSquared } from "@planimeter/core/internal";

/** The three least squared distances from a point to segments, which is enough to tell whether the least is a tie. */
export class Podium implements RunVisitor {
  /** The least distance and its slack, squared. */
  bound = Infinity;
  first = Infinity;
  second = Infinity;
  third = Infinity;
  winner = -1;
  runnerUp = -1;
  readonly #xy: Float64Array;
  /** x, y and the slack. */
  readonly #query = new Float64Array(3);

  constructor(xy: Float64Array) {
    this.#xy = xy;
  }

  start(x: number, y: number, slack: number): void {
    this.#query[0] = x;
    this.#query[1] = y;
    this.#query[2] = slack;
    this.bound = this.first = this.second = this.third = Infinity;
  }

  visit(from: number, to: number): void {
    const xy = this.#xy;
    const x = this.#query[0];
    const y = this.#query[1];
    const { bound } = this;
    for (let i = 2 * from; i < 2 * to; i += 2) {
      const squared = segmentDistanceSquared(x, y, xy[i], xy[i + 1], xy[i + 2], xy[i + 3]);
      if (squared > bound || squared >= this.third) continue;
      this.third = squared;
      if (squared >= this.second) continue;
      const wins = squared < this.first;
      this.third = this.second;
      this.second = wins ? this.first : squared;
      this.runnerUp = wins ? this.winner : i >> 1;
      if (!wins) continue;
      this.first = squared;
      this.winner = i >> 1;
    }
    const reach = Math.sqrt(this.first) + this.#query[2];
    this.bound = reach * reach;
  }
}
