import { GeometryError } from "@planimeter/core";

/** New bytes. How many an engine allows differs, so it is asked. */
export function allocateBytes(length: number): Uint8Array<ArrayBuffer> {
  try {
    return new Uint8Array(length);
  } catch {
    throw new GeometryError("LIMIT_EXCEEDED", `the geometry is too large: there is no room for ${length} bytes`);
  }
}
