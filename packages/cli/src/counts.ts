/** How often a run has met each of some named things. Unlike a variable, it includes what other threads have counted. */
export class Counts {
  readonly #totals = new Map<string, number>();

  add(name: string, times = 1): void {
    this.#totals.set(name, this.of(name) + times);
  }

  of(name: string): number {
    return this.#totals.get(name) ?? 0;
  }

  /** In the order in which they were first met. */
  entries(): [name: string, total: number][] {
    return [...this.#totals];
  }
}
