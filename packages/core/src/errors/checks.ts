// Guards for arguments, since JavaScript callers have no compiler to stop them.
import { GeometryError } from "./geometry-error.js";

const LONGEST_QUOTE = 40;
const NO_OPTIONS = /* @__PURE__ */ Object.freeze({});

/** A short description of any value, for the "found" half of a message. */
export function describe(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
  }
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `an array of ${value.length}`;
  const { type } = value as { type?: unknown };
  if (typeof type !== "string") return "an object";
  return Object.getPrototypeOf(value) === Object.prototype ? `a plain object of type ${describe(type)}` : `a ${type}`;
}

export function badArgument(name: string, expected: string, found: unknown, advice = ""): GeometryError {
  return new GeometryError("INVALID_ARGUMENT", `${name} must be ${expected}, found ${describe(found)}${advice}`);
}

/** Any double, NaN included. */
export function checkOrdinate(value: unknown, name: string): number {
  if (typeof value !== "number") throw badArgument(name, "a number", value);
  return value;
}

/** Any double but NaN. */
export function checkNumber(value: unknown, name: string): number {
  if (typeof value !== "number" || Number.isNaN(value)) throw badArgument(name, "a number", value);
  return value;
}

export function checkFinite(value: unknown, name: string): number {
  if (!Number.isFinite(value)) throw badArgument(name, "a finite number", value);
  return value as number;
}

export function checkPositive(value: unknown, name: string): number {
  if (checkFinite(value, name) <= 0) throw badArgument(name, "greater than 0", value);
  return value as number;
}

export function checkNonNegative(value: unknown, name: string): number {
  if (checkNumber(value, name) < 0) throw badArgument(name, "0 or more", value);
  return value as number;
}

export function checkInteger(value: unknown, name: string, min: number, max: number): number {
  if (!Number.isInteger(value) || (value as number) < min || (value as number) > max) {
    throw badArgument(name, `a whole number from ${min} to ${max}`, value);
  }
  return value as number;
}

export function checkIndex(index: number, count: number, what: string): number {
  if (Number.isInteger(index) && index >= 0 && index < count) return index;
  const range = count === 0 ? "there are none" : `indexes run from 0 to ${count - 1}`;
  throw new GeometryError("INDEX_OUT_OF_RANGE", `there is no ${what} at index ${describe(index)}: ${range}`);
}

export function checkBoolean(value: unknown, name: string): boolean {
  if (typeof value !== "boolean") throw badArgument(name, "true or false", value);
  return value;
}

export function checkOneOf<const T extends string | number>(value: unknown, name: string, choices: readonly T[]): T {
  if (!choices.includes(value as T)) throw badArgument(name, `one of ${choices.join(", ")}`, value);
  return value as T;
}

export function checkFunction<T>(value: T, name: string): T {
  if (typeof value !== "function") throw badArgument(name, "a function", value);
  return value;
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

/** The items of an iterable. An array comes back as it is, so do not keep or change the result. */
export function checkList<T>(value: Iterable<T>, name: string): readonly T[] {
  if (Array.isArray(value)) return value;
  if (!isIterable(value)) throw badArgument(name, "an array", value);
  return Array.from(value);
}

/** An array or typed array of numbers. */
export function checkNumbers(value: ArrayLike<number>, name: string): ArrayLike<number> {
  if (value instanceof Float64Array) return value;
  if (!Array.isArray(value) && !(ArrayBuffer.isView(value) && "length" in value)) {
    throw badArgument(name, "an array of numbers", value);
  }
  for (let i = 0; i < value.length; i++) {
    if (typeof value[i] !== "number") throw badArgument(`${name}[${i}]`, "a number", value[i]);
  }
  return value;
}

export function checkOptions<T extends object>(options: T | undefined): Partial<T> {
  if (options === undefined || options === null) return NO_OPTIONS;
  if (typeof options !== "object" || Array.isArray(options)) throw badArgument("options", "an object", options);
  return options;
}

/** As `checkOptions`, for a function that people hand to `Array.map`, which passes an index second. */
export function checkMappableOptions<T extends object>(options: T | undefined): Partial<T> {
  return typeof options === "number" ? NO_OPTIONS : checkOptions(options);
}
