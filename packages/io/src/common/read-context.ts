import { checkBoolean, checkOneOf } from "@planimeter/core/internal";
import { type LossOptions, type LossReporter, lossReporter } from "./losses.js";

/** Options of every reader, on what to make of its input. */
export interface ParseOptions extends LossOptions {
  /** Closes a ring that does not end where it starts, in place of refusing it. */
  closeRings?: boolean;
  /** Turns circular arcs into lines that stay within 0.004% of the radius from them, in place of refusing them. */
  curves?: "linearize";
}

/** Those of them that bear on a geometry's shape, checked. */
export interface ShapeOptions {
  readonly closeRings: boolean;
  readonly curves?: "linearize";
}

/** All of them, checked, for the reading of one document. */
export interface ReadContext extends ShapeOptions {
  readonly onLoss: LossReporter;
}

export const AS_WRITTEN: ShapeOptions = { closeRings: false, curves: undefined };

export function checkShapeOptions({ closeRings, curves }: ParseOptions): ShapeOptions {
  if (curves !== undefined) checkOneOf(curves, "curves", ["linearize"]);
  return { closeRings: checkBoolean(closeRings ?? false, "closeRings"), curves };
}

export function readContext(options: ParseOptions): ReadContext {
  const { closeRings, curves } = checkShapeOptions(options);
  return { closeRings, curves, onLoss: lossReporter(options) };
}
