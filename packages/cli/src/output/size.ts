// A result whose size is known beforehand need not be built only to be refused.
import { GeometryError } from "@planimeter/core";
import { SAFE_LENGTH } from "@planimeter/core/internal";
import type { OutputOptions } from "../options.js";
import { requestedFormat } from "./formats.js";

/** Tens of millions of different vertices take eight digits each to tell apart, and three separators. */
const SHORTEST_VERTEX = 11;
const MOST_VERTICES_AS_TEXT = Math.floor(SAFE_LENGTH / SHORTEST_VERTEX);

/** Refuses a feature of so many vertices, if it is to be written as text with all its digits. */
export function checkWritable(vertexCount: number, options: OutputOptions): void {
  if (vertexCount <= MOST_VERTICES_AS_TEXT || options.decimals !== undefined) return;
  const format = requestedFormat(options);
  if (format?.isBinary || format?.name === "svg") return;
  const message = `the result is too large to write: more than ${MOST_VERTICES_AS_TEXT} vertices in one feature`;
  throw new GeometryError("LIMIT_EXCEEDED", message);
}
