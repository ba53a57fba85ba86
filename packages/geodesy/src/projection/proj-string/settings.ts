// The words of a PROJ string.
import { describe } from "@planimeter/core/internal";
import { unusable } from "../definition/names.js";
import { isNumberText } from "../definition/wkt-tree.js";

/** Each is taken once, so that what is left at the end is what nothing has understood. */
export class Settings {
  /** A flag has no value. */
  readonly #values = new Map<string, string | undefined>();

  constructor(text: string) {
    // A plus sign before a digit belongs to a number.
    for (const word of text.split(/\+(?=\s*[a-z])/i).slice(1)) {
      const [name, value] = word.split(/=(.*)/s).map((part) => part.trim());
      const key = name.toLowerCase() === "k" ? "k_0" : name.toLowerCase();
      if (this.has(key) && this.#values.get(key) !== value) throw unusable(`+${name} has two values`);
      this.#values.set(key, value);
    }
  }

  has(key: string): boolean {
    return this.#values.has(key);
  }

  left(): string[] {
    return [...this.#values.keys()];
  }

  flag(key: string): boolean {
    const value = this.#values.get(key);
    if (value !== undefined && !/^(?:t|true)$/i.test(value)) throw unusable(`+${key} takes no value`);
    return this.#values.delete(key);
  }

  discard(keys: readonly string[]): void {
    for (const key of keys) this.#values.delete(key);
  }

  text(key: string): string | undefined {
    const value = this.#values.get(key);
    if (this.#values.delete(key) && !value) throw unusable(`+${key} needs a value`);
    return value;
  }

  numbers(key: string): number[] | undefined {
    const items = this.text(key)?.split(/\s*,\s*/);
    const stranger = items?.find((item) => !isNumberText(item));
    if (stranger !== undefined) throw unusable(`+${key} must be a decimal number, found ${describe(stranger)}`);
    return items?.map(Number);
  }

  number(key: string): number | undefined {
    const numbers = this.numbers(key);
    if (numbers && numbers.length > 1) throw unusable(`+${key} must be one number, with a point for decimals`);
    return numbers?.[0];
  }
}
