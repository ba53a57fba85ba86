import { checkBoolean } from "@planimeter/core/internal";
import { type LossOptions, type LossReporter, lossReporter } from "./losses.js";

/** Options of every reader, on what to make of its input. */
export interface ParseOptions extends LossOptions {
  /** Closes a ring that does not end where it starts, in place of refusing it. */
  closeRings?: boolean;
}

/** Those options, checked, for the reading of one document. */
export interface ReadContext {
  readonly closeRings: boolean;
  readonly onLoss: LossReporter;
}

export function readContext(options: ParseOptions): ReadContext {
  return { closeRings: checkBoolean(options.closeRings ?? false, "closeRings"), onLoss: lossReporter(options) };
}
