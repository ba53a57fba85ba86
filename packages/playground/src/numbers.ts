import type { Coordinate } from "@planimeter/core";

/** Twelve digits hide rounding noise. The output box has all of them. */
export function formatNumber(value: number): string {
  return String(Number(value.toPrecision(12)));
}

export function formatMeasure(value: number, metres: boolean, unit = "m"): string {
  return metres ? `${Number(value.toFixed(3))} ${unit}` : formatNumber(value);
}

export function formatCoordinate({ x, y, z, m }: Coordinate): string {
  const extra = (axis: string, value: number): string =>
    Number.isNaN(value) ? "" : `, ${axis} ${formatNumber(value)}`;
  return `(${formatNumber(x)}, ${formatNumber(y)}${extra("z", z)}${extra("m", m)})`;
}
