// Many files define a style or a schema after the placemarks that use it.
import type { XMLElement } from "../xml/element.js";
import { type Definitions, referencesIn } from "./definitions.js";

// A definition may never come, so a placemark waits only until one of these is passed.
const MOST_WAITING = 10_000;
const LONGEST_WAIT = 2 * 2 ** 20;

interface Waiter {
  readonly end: number;
  /** The keys of the definitions that it still lacks, the next one last. */
  readonly wanted: string[];
  readonly found: Set<string>;
  readonly read: () => void;
}

/** Holds placemarks back, in order, until what they refer to has been defined. */
export class WaitingLine {
  readonly #waiters: Waiter[] = [];
  readonly #definitions: Definitions;

  constructor(definitions: Definitions) {
    this.#definitions = definitions;
  }

  add(placemark: XMLElement, read: () => void): void {
    const end = placemark.contentEnd;
    this.#waiters.push({ end, wanted: referencesIn(placemark), found: new Set(), read });
    this.advance(end);
  }

  /** Reads those that are ready or have waited long enough, now that the document has come to `offset`. */
  advance(offset: number): void {
    const waiters = this.#waiters;
    while (waiters.length > 0) {
      const isOverdue = waiters.length > MOST_WAITING || offset - waiters[0].end > LONGEST_WAIT;
      if (!isOverdue && !this.#isReady(waiters[0])) return;
      waiters.shift()?.read();
    }
  }

  #isReady({ wanted, found }: Waiter): boolean {
    for (let key = wanted.at(-1); key !== undefined; key = wanted.at(-1)) {
      const references = found.has(key) ? [] : this.#definitions.referencesOf(key);
      if (!references) return false;
      wanted.pop();
      found.add(key);
      for (const reference of references) wanted.push(reference);
    }
    return true;
  }
}
