// Numbers with a set number of decimals, or without exponents.
import { checkInteger, numberText } from "@planimeter/core/internal";
import { POWERS_OF_TEN } from "./powers.js";

/** The most that `toFixed` takes. */
const MOST_DECIMALS = 100;
/** Below this, scaling by a power of ten is off by less than 0.001. */
const LARGEST_ACCURATE = 1e13;
/** So a scaled value this near a whole number is on the same side of the half as the true value. */
const CLEAR_OF_A_TIE = 0.49;

export function checkDecimals(decimals: number | undefined): number | undefined {
  return decimals === undefined ? undefined : checkInteger(decimals, "decimals", 0, MOST_DECIMALS);
}

/** The nearest number with so many decimals, and never -0. */
export function roundToDecimals(value: number, decimals: number): number {
  const scaled = value * (POWERS_OF_TEN[decimals] ?? Number.NaN);
  const nearest = Math.round(scaled);
  if (Math.abs(scaled) < LARGEST_ACCURATE && Math.abs(scaled - nearest) < CLEAR_OF_A_TIE) {
    return nearest / POWERS_OF_TEN[decimals] + 0;
  }
  return Number(value.toFixed(decimals)) + 0;
}

/** The shortest decimal that reads back, with no exponent, padded with zeros to at least `decimals`. */
export function plainDecimal(value: number, decimals = 0): string {
  if (!Number.isFinite(value)) return numberText(value);
  const [mantissa, exponent = "0"] = String(Math.abs(value)).split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  const point = whole.length + Number(exponent);
  const digits = "0".repeat(Math.max(0, 1 - point)) + (whole + fraction).padEnd(point, "0");
  const rest = digits.slice(Math.max(1, point)).padEnd(decimals, "0");
  return `${value < 0 ? "-" : ""}${digits.slice(0, Math.max(1, point))}${rest && "."}${rest}`;
}
