/** Why an operation was refused. Codes are stable; later releases may add more. */
export type ErrorCode =
  | "EMPTY_GEOMETRY"
  | "INDEX_OUT_OF_RANGE"
  | "INVALID_ARGUMENT"
  | "LIMIT_EXCEEDED"
  | "MALFORMED_INPUT"
  | "NO_MEASURES"
  | "NON_FINITE"
  | "NOT_GEOGRAPHIC"
  | "NOT_REPRESENTABLE"
  | "RING_NOT_CLOSED"
  | "SERVICE_FAILED"
  | "SRID_MISMATCH"
  | "TOO_FEW_POINTS"
  | "TRANSFORM_FAILED"
  | "UNEXPECTED_END"
  | "UNKNOWN_CRS"
  | "UNKNOWN_FORMAT"
  | "UNSUPPORTED_TYPE"
  | "WRONG_TYPE"
  | "ZERO_LENGTH";

/** Every error that Planimeter throws on purpose. Branch on `code`; the message is for people. */
export class GeometryError extends Error {
  /** The kind of fault. */
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.name = "GeometryError";
    this.code = code;
  }
}

/** Puts `place` in front of a GeometryError's message. Any other error passes through. */
export function located(error: unknown, place: string): unknown {
  return error instanceof GeometryError ? new GeometryError(error.code, `${place}: ${error.message}`) : error;
}
