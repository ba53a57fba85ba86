// Saying what a conversion cannot keep.
import { checkFunction } from "@planimeter/core/internal";

/** Options of whatever may have to leave something out. */
export interface LossOptions {
  /** Told what could not be kept, such as M in GeoJSON. Each message comes once for a document. */
  onLoss?(message: string): void;
}

/** Takes a message that names a kind of loss, not one case of it, so that it need be said only once. */
export type LossReporter = (message: string) => void;

/** A file can have any number of names, and so of messages. Past this many, one more line stands for the rest. */
const MOST_MESSAGES = 100;

/** The reporter for one document. */
export function lossReporter({ onLoss }: LossOptions): LossReporter {
  if (onLoss === undefined) return () => {};
  checkFunction(onLoss, "onLoss");
  const said = new Set<string>();
  return (message) => {
    if (said.size > MOST_MESSAGES || said.has(message)) return;
    said.add(message);
    onLoss(said.size > MOST_MESSAGES ? "more is left out than can be listed" : message);
  };
}
