// Figures as a person reads them. The result itself is never rounded.
import type { Coordinate, ReadonlyEnvelope } from "@planimeter/core";
import type { Fact } from "./protocol.js";

const [FEWEST_DIGITS, MOST_DIGITS, MOST_DECIMALS] = [4, 6, 3];
/** A position is given to about a ten-thousandth of the size of what is drawn, which is finer than a pixel. */
const DIGITS_OF_EXTENT = 4;
/** For a lone point, which has no size. It is a tenth of a metre in a longitude, and a centimetre in a grid. */
const DIGITS_OF_POINT = 9;
/** Outside this range, a figure would be mostly zeros. */
const [SMALLEST_PLAIN, LARGEST_PLAIN] = [1e-4, 1e15];

export type Quantity = "length" | "area";

const UNITS = {
  length: { small: "m", large: "km", ratio: 1e3 },
  area: { small: "m²", large: "km²", ratio: 1e6 },
};

/** Keeps every digit before the point, and up to three after it. A figure under 1 keeps its first four digits. */
export function rounded(value: number): number {
  const size = Math.abs(value);
  if (!(size >= 1 && size < Infinity)) return Number(value.toPrecision(FEWEST_DIGITS));
  const wholeDigits = Math.floor(Math.log10(size)) + 1;
  return Number(value.toFixed(Math.min(Math.max(MOST_DIGITS - wholeDigits, 0), MOST_DECIMALS)));
}

export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size === 0 || !Number.isFinite(size)) return String(value);
  if (size < SMALLEST_PLAIN || size >= LARGEST_PLAIN) return Number(value.toPrecision(FEWEST_DIGITS)).toExponential();
  return rounded(value).toLocaleString("en", { maximumFractionDigits: 20 });
}

export function formatMeasure(value: number, metres: boolean, quantity: Quantity = "length"): string {
  if (!metres) return formatNumber(value);
  const { small, large, ratio } = UNITS[quantity];
  return rounded(value) < ratio ? `${formatNumber(value)} ${small}` : `${formatNumber(value / ratio)} ${large}`;
}

export function measureFact(name: string, value: number, metres = false, quantity: Quantity = "length"): Fact {
  return [name, formatMeasure(value, metres, quantity), metres ? `${value} ${UNITS[quantity].small}` : String(value)];
}

function roundedWithin(value: number, size: number): number {
  if (!(size > 0 && size < Infinity)) return Number(value.toPrecision(DIGITS_OF_POINT));
  const decimals = DIGITS_OF_EXTENT - Math.floor(Math.log10(size));
  return decimals > 100 ? value : Number(value.toFixed(Math.max(decimals, 0)));
}

function written({ x, y, z, m }: Coordinate, roundXY: (value: number) => number, roundZM = roundXY): string {
  const extra = (axis: string, value: number): string => (Number.isNaN(value) ? "" : `, ${axis} ${roundZM(value)}`);
  return `(${roundXY(x)}, ${roundXY(y)}${extra("z", z)}${extra("m", m)})`;
}

/** `extent` is that of the geometry to which the position belongs. */
export function formatCoordinate(position: Coordinate, { width, height }: ReadonlyEnvelope): string {
  return written(position, (value) => roundedWithin(value, Math.max(width, height)), rounded);
}

export function coordinateFact(name: string, position: Coordinate, extent: ReadonlyEnvelope): Fact {
  return [name, formatCoordinate(position, extent), written(position, (value) => value)];
}
