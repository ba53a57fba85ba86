// The commonest WKB of all, a little-endian XY point, with no parser or writer set up for it.
import { Point } from "@planimeter/core";
import { IS_LITTLE_ENDIAN } from "./type-word.js";

const LENGTH = 21;

// `staged` starts three bytes in, so that the two doubles after the five-byte header are aligned. Each function below
// fills and reads it with no user's code in between.
const doubles = /* @__PURE__ */ new Float64Array(3);
const staged = /* @__PURE__ */ (() => new Uint8Array(doubles.buffer, 3, LENGTH))();

/** Undefined for any other WKB, and for the empty point. */
export function readPlainPoint(bytes: Uint8Array): Point | undefined {
  if (bytes.length !== LENGTH || !IS_LITTLE_ENDIAN) return undefined;
  if (bytes[0] !== 1 || bytes[1] !== 1 || (bytes[2] | bytes[3] | bytes[4]) !== 0) return undefined;
  staged.set(bytes);
  return Number.isNaN(doubles[1]) ? undefined : new Point(doubles[1], doubles[2]);
}

/** Undefined for anything but an XY point. */
export function writePlainPoint(geometry: unknown): Uint8Array<ArrayBuffer> | undefined {
  if (!(geometry instanceof Point) || geometry.layout !== "XY" || !IS_LITTLE_ENDIAN) return undefined;
  doubles[1] = geometry.x;
  doubles[2] = geometry.y;
  const bytes = new Uint8Array(LENGTH);
  bytes[0] = bytes[1] = 1;
  for (let i = 5; i < LENGTH; i++) bytes[i] = staged[i];
  return bytes;
}
