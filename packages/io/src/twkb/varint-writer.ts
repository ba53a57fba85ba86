// Each function writes a varint at `start`, and gives the position after it.

export const LONGEST_VARINT = 10;

export function writeUnsigned(bytes: Uint8Array, start: number, value: number): number {
  let at = start;
  let rest = value;
  for (; rest > 0x7fffffff; rest = Math.floor(rest / 128)) bytes[at++] = rest | 128;
  return writeSmall(bytes, at, rest | 0);
}

function writeSmall(bytes: Uint8Array, start: number, value: number): number {
  let at = start;
  let rest = value;
  for (; rest > 127; rest >>= 7) bytes[at++] = rest | 128;
  bytes[at] = rest;
  return at + 1;
}

export function writeSignedBig(bytes: Uint8Array, start: number, value: bigint): number {
  let at = start;
  let rest = value < 0n ? -2n * value - 1n : 2n * value;
  for (; rest > 127n; rest >>= 7n) bytes[at++] = Number(rest & 127n) | 128;
  bytes[at] = Number(rest);
  return at + 1;
}

/** The difference of two whole doubles, which may itself be too large for a double to hold. */
export function writeDelta(bytes: Uint8Array, start: number, from: number, to: number): number {
  const delta = to - from;
  if (Math.abs(delta) < 2 ** 30) return writeSmall(bytes, start, (delta << 1) ^ (delta >> 31));
  if (Math.abs(delta) < 2 ** 52) return writeUnsigned(bytes, start, delta < 0 ? -2 * delta - 1 : 2 * delta);
  return writeSignedBig(bytes, start, BigInt(to) - BigInt(from));
}
