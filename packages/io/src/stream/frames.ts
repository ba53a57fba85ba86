// Where one binary geometry ends and the next starts. Each measure pauses until more bytes have come, and then goes
// on from where it was, so the cost is linear however the stream is cut.
import { MAX_NESTING, strideOf } from "@planimeter/core/internal";
import {
  CIRCULAR_STRING,
  GEOMETRY_COLLECTION,
  LINE_STRING,
  MULTI_POINT,
  MULTI_SURFACE,
  POINT,
  POLYGON,
} from "../common/type-codes.js";
import { HAS_BBOX, HAS_EXTENDED, HAS_IDS, HAS_SIZE, IS_EMPTY } from "../twkb/format.js";
import { codeOfWord, layoutOfWord, SRID_FLAG } from "../wkb/type-word.js";

/** The bytes that have come so far, from the start of the geometry. */
export interface Arrived {
  readonly length: number;
  byte(at: number): number;
}

/** Gives the geometry's length, or undefined if its bytes make no sense. */
export type Measure = Generator<void, number | undefined>;

function word(input: Arrived, at: number, littleEndian: boolean): number {
  let value = 0;
  for (let i = 0; i < 4; i++) value = 256 * value + input.byte(littleEndian ? at + 3 - i : at + i);
  return value;
}

export function* measureWKB(input: Arrived): Measure {
  let at = 0;
  for (let left = 1; left > 0; left--) {
    while (input.length < at + 9) yield;
    const littleEndian = input.byte(at) === 1;
    const type = word(input, at + 1, littleEndian);
    const code = codeOfWord(type);
    if (input.byte(at) > 1 || code < POINT || code > MULTI_SURFACE) return undefined;
    const pointBytes = 8 * strideOf(layoutOfWord(type));
    at += type & SRID_FLAG ? 9 : 5;
    if (code === POINT) {
      at += pointBytes;
      continue;
    }
    while (input.length < at + 4) yield;
    const count = word(input, at, littleEndian);
    at += 4;
    if (code === LINE_STRING || code === CIRCULAR_STRING) at += count * pointBytes;
    else if (code !== POLYGON) left += count;
    for (let ring = 0; code === POLYGON && ring < count; ring++) {
      while (input.length < at + 4) yield;
      at += 4 + word(input, at, littleEndian) * pointBytes;
    }
  }
  while (input.length < at) yield;
  return at;
}

export function* measureTWKB(input: Arrived): Measure {
  let at = 0;
  /** Passes `count` varints, and gives the last. */
  function* varints(count: number): Generator<void, number> {
    let value = 0;
    for (let left = count, factor = 1; left > 0; ) {
      while (input.length <= at) yield;
      const byte = input.byte(at++);
      value = factor === 1 ? byte & 127 : value + (byte & 127) * factor;
      factor = byte < 128 ? 1 : Math.min(128 * factor, 2 ** 70);
      if (byte < 128) left--;
    }
    return value;
  }
  for (const open = [1]; open.length > 0; ) {
    if (open[open.length - 1]-- === 0) {
      open.pop();
      continue;
    }
    while (input.length < at + 2 || (input.byte(at + 1) & HAS_EXTENDED && input.length < at + 3)) yield;
    const code = input.byte(at++) & 15;
    const flags = input.byte(at++);
    const extended = flags & HAS_EXTENDED ? input.byte(at++) : 0;
    if (code < POINT || code > GEOMETRY_COLLECTION || flags >= 2 * IS_EMPTY || open.length > MAX_NESTING + 1)
      return undefined;
    if (flags & HAS_SIZE) {
      const size = yield* varints(1);
      at += size;
    }
    if (flags & (HAS_SIZE | IS_EMPTY)) continue;
    const stride = 2 + (extended & 1) + ((extended >> 1) & 1);
    if (flags & HAS_BBOX) yield* varints(2 * stride);
    const members = code < MULTI_POINT ? 1 : yield* varints(1);
    if (flags & HAS_IDS) yield* varints(members);
    const part = code < MULTI_POINT ? code : code - 3;
    if (code === GEOMETRY_COLLECTION) open.push(members);
    for (let member = 0; code !== GEOMETRY_COLLECTION && member < members; member++) {
      const runs = part === POLYGON ? yield* varints(1) : 1;
      for (let run = 0; run < runs; run++) yield* varints(stride * (part === POINT ? 1 : yield* varints(1)));
    }
  }
  while (input.length < at) yield;
  return at;
}
