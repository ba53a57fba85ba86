// Arithmetic with no rounding at all, on BigInts. It is slow, and serves only where a floating-point filter gives up.

/** How many binary places `toDyadic` moves the point at a time, and the factor that does it. */
const PLACES_PER_STEP = 16;
const STEP_FACTOR = 65_536;
/** Any quotient overflows at this exponent, and half of it is still in range for `powerOfTwo`. */
const OVERFLOWING_EXPONENT = 2000;

/** Scratch for `powerOfTwo`, which calls nothing: never live across a callback. */
const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** `value` times 2 to the `exponent`, in steps that cannot overflow on the way. */
function timesPowerOfTwo(value: number, exponent: number): number {
  const half = exponent >> 1;
  return value * powerOfTwo(half) * powerOfTwo(exponent - half);
}

/** Built from bits, because `**` is not required to be exact. For exponents from -1022 to 1023. */
export function powerOfTwo(exponent: number): number {
  bits.setUint32(0, (exponent + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/** A finite double as a whole number times 2 to an exponent of 0 or less. */
function toDyadic(value: number): { whole: number; exponent: number } {
  let whole = value;
  let exponent = 0;
  // Scaling by a power of two is exact, and a double with a fraction is too small to overflow.
  while (Math.abs(whole % 1) > 0) {
    whole *= STEP_FACTOR;
    exponent -= PLACES_PER_STEP;
  }
  return { whole, exponent };
}

/** Finite doubles as integers on a common scale: `values[i]` is `integers[i]` times 2 to the `exponent`. */
export function toIntegers(values: readonly number[]): { integers: bigint[]; exponent: number } {
  const dyadics = values.map(toDyadic);
  const least = dyadics.reduce((soFar, { exponent }) => Math.min(soFar, exponent), 0);
  const integers = dyadics.map(({ whole, exponent }) => BigInt(whole) << BigInt(exponent - least));
  return { integers, exponent: least };
}

export function signOf(value: number | bigint): -1 | 0 | 1 {
  return value > 0 ? 1 : value < 0 ? -1 : 0;
}

/** The double nearest to `numerator / denominator` times 2 to the `exponent`; a tie goes to the even one. */
export function nearestDouble(numerator: bigint, denominator: bigint, exponent: number): number {
  if (numerator === 0n) return 0;
  const sign = signOf(numerator) * signOf(denominator);
  const top = numerator < 0n ? -numerator : numerator;
  const bottom = denominator < 0n ? -denominator : denominator;
  // Scale the quotient to the 53 bits of a double, or to fewer where the result is subnormal.
  let shift = Math.min(53 - (top.toString(2).length - bottom.toString(2).length), exponent + 1074);
  for (; ; shift--) {
    const dividend = shift > 0 ? top << BigInt(shift) : top;
    const divisor = shift < 0 ? bottom << BigInt(-shift) : bottom;
    let quotient = dividend / divisor;
    if (quotient >> 53n !== 0n) continue;
    const twiceRemainder = 2n * (dividend - quotient * divisor);
    if (twiceRemainder > divisor || (twiceRemainder === divisor && quotient % 2n === 1n)) quotient++;
    return sign * timesPowerOfTwo(Number(quotient), Math.min(exponent - shift, OVERFLOWING_EXPONENT));
  }
}
