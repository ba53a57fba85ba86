// Comparing names, and refusing what is not understood.
import { GeometryError } from "@planimeter/core";

export function unusable(message: string, options?: { cause: unknown }): GeometryError {
  return new GeometryError("UNKNOWN_CRS", message, options);
}

export function notUnderstood(kind: string, name: unknown): GeometryError {
  return unusable(`the ${kind} ${JSON.stringify(name)} is not understood`);
}

/** A name without the case, spaces and punctuation in which notations differ. The plus of CH1903+ matters. */
export function simplified(name: string): string {
  return name.toLowerCase().replace(/[^a-z0-9+]/g, "");
}
