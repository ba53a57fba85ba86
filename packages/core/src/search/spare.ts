/**
 * Working storage that is too costly to make for each query, lent to one search at a time. A search that starts inside
 * another's callback finds it gone and gets a new one, and so does the next search after a callback throws.
 */
export class Spare<T> {
  readonly #make: () => T;
  #kept: T | undefined;

  constructor(make: () => T) {
    this.#make = make;
  }

  /** The caller has it alone, with whatever the last one left in it. */
  borrow(): T {
    const item = this.#kept ?? this.#make();
    this.#kept = undefined;
    return item;
  }

  giveBack(item: T): void {
    this.#kept = item;
  }
}
