// Whether TWKB's default precision loses digits.
import type { Geometry } from "@planimeter/core";
import { ordinatesOf } from "@planimeter/core/internal";
import type { Loss } from "../common/geometry-losses.js";
import { POWERS_OF_TEN } from "../text/powers.js";

export const DEFAULT_PRECISION = 7;
export const DEFAULT_PRECISION_ZM = 3;

/** The decimals of each axis whose precision the caller did not choose. */
type Defaults = Partial<Record<string, number>>;

function hasMoreDecimals(value: number, decimals: number): boolean {
  const factor = POWERS_OF_TEN[decimals];
  return Number.isFinite(value) && Math.round(value * factor) / factor !== value;
}

function isRounded(geometry: Geometry, defaults: Defaults): boolean {
  for (const sequence of geometry.sequences()) {
    const decimals = Array.from(sequence.layout, (axis) => defaults[axis]);
    const ordinates = ordinatesOf(sequence);
    for (let i = 0; i < ordinates.length; i++) {
      const kept = decimals[i % decimals.length];
      if (kept !== undefined && hasMoreDecimals(ordinates[i], kept)) return true;
    }
  }
  return false;
}

export function roundingLoss(chosen: { precision?: number; precisionZ?: number; precisionM?: number }): Loss<Geometry> {
  const XY = chosen.precision === undefined ? DEFAULT_PRECISION : undefined;
  const [Z, M] = [chosen.precisionZ, chosen.precisionM].map((given) =>
    given === undefined ? DEFAULT_PRECISION_ZM : undefined,
  );
  return {
    message: `TWKB rounds X and Y to ${DEFAULT_PRECISION} decimals by default, and Z and M to ${DEFAULT_PRECISION_ZM}`,
    isIn: (geometry) => isRounded(geometry, { X: XY, Y: XY, Z, M }),
  };
}
