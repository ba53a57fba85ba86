// An object within PROJJSON, whose members are checked as they are taken.
import { angleUnitOf, DEGREE, METRE, type Unit, unitOf } from "./description.js";
import { notUnderstood, unusable } from "./names.js";
import type { Quantity } from "./parameters.js";

/** The units that are written by name alone. */
export const PLAIN_UNITS: Readonly<Record<Quantity, Unit>> = {
  angle: DEGREE,
  length: METRE,
  scale: { name: "unity", size: 1 },
};

export class Part {
  readonly #members: Record<string, unknown>;
  readonly #place: string;

  constructor(value: unknown, place: string) {
    if (typeof value !== "object" || value === null) throw unusable(`the definition has no ${place}`);
    this.#members = value as Record<string, unknown>;
    this.#place = place;
  }

  get name(): string {
    return this.has("name") ? this.text("name") : "unknown";
  }

  /** The code in its `id` or `ids`, if that is EPSG's. */
  get code(): number | undefined {
    const ids = this.has("id") ? [this.part("id")] : this.parts("ids");
    const code = ids.find((id) => id.text("authority").toUpperCase() === "EPSG")?.get("code");
    return /^\d{1,9}$/.test(String(code)) ? Number(code) : undefined;
  }

  get(key: string): unknown {
    return this.#members[key];
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  part(key: string): Part {
    return new Part(this.get(key), key);
  }

  parts(key: string): Part[] {
    const list = this.get(key) ?? [];
    if (!Array.isArray(list)) throw this.#wrong(key, "a list");
    return list.map((item) => new Part(item, key));
  }

  text(key: string): string {
    const value = this.get(key);
    if (typeof value !== "string") throw this.#wrong(key, "text");
    return value;
  }

  number(key: string): number {
    const value = this.get(key);
    if (!Number.isFinite(value)) throw this.#wrong(key, "a number");
    return value as number;
  }

  unit(quantity: Quantity, fallback = PLAIN_UNITS[quantity]): Unit {
    const stated = this.get("unit");
    if (stated === undefined) return fallback;
    if (stated === PLAIN_UNITS[quantity].name) return PLAIN_UNITS[quantity];
    if (typeof stated === "string") throw notUnderstood(`unit of ${quantity}`, stated);
    const unit = this.part("unit");
    return (quantity === "angle" ? angleUnitOf : unitOf)(unit.name, unit.number("conversion_factor"));
  }

  /** A member that is a number, or a value with its unit, in degrees or metres. */
  measure(key: string, quantity: Quantity): number {
    if (typeof this.get(key) !== "object") return this.number(key);
    return this.part(key).number("value") * this.part(key).unit(quantity).size;
  }

  #wrong(key: string, expected: string): Error {
    const name = this.get("name");
    return unusable(
      `the ${key} of ${typeof name === "string" ? JSON.stringify(name) : this.#place} must be ${expected}`,
    );
  }
}
