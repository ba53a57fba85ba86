import { GeometryError } from "@planimeter/core";

export function malformed(message: string): GeometryError {
  return new GeometryError("MALFORMED_INPUT", message);
}
