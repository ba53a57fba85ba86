// Arithmetic with no rounding at all, on BigInts. It is slow, and serves only where a floating-point filter gives up.

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The exponent of a non-zero double's last binary place. */
function lastPlace(value: number): number {
  bits.setFloat64(0, value);
  return Math.max((bits.getUint16(0) >> 4) & 0x7ff, 1) - 1075;
}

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

/** Finite doubles as integers on a common scale: `values[i]` is `integers[i]` times 2 to the `exponent`. */
export function toIntegers(values: readonly number[]): { integers: bigint[]; exponent: number } {
  let exponent = 971;
  for (const value of values) if (value !== 0) exponent = Math.min(exponent, lastPlace(value));
  const integers = values.map((value) => {
    if (value === 0) return 0n;
    const place = lastPlace(value);
    return BigInt(timesPowerOfTwo(value, -place)) << BigInt(place - exponent);
  });
  return { integers, exponent };
}

export function signOf(value: bigint): -1 | 0 | 1 {
  return value > 0n ? 1 : value < 0n ? -1 : 0;
}

/** The double nearest to `numerator / denominator` times 2 to the `exponent`; a tie goes to the even one. */
export function nearestDouble(numerator: bigint, denominator: bigint, exponent: number): number {
  if (numerator === 0n) return 0;
  const sign = signOf(numerator) * signOf(denominator);
  const top = numerator < 0n ? -numerator : numerator;
  const bottom = denominator < 0n ? -denominator : denominator;
  let shift = Math.min(53 - (top.toString(2).length - bottom.toString(2).length), exponent + 1074);
  for (; ; shift--) {
    const dividend = shift > 0 ? top << BigInt(shift) : top;
    const divisor = shift < 0 ? bottom << BigInt(-shift) : bottom;
    let quotient = dividend / divisor;
    if (quotient >> 53n !== 0n) continue;
    const twiceRemainder = 2n * (dividend - quotient * divisor);
    if (twiceRemainder > divisor || (twiceRemainder === divisor && quotient % 2n === 1n)) quotient++;
    return sign * timesPowerOfTwo(Number(quotient), Math.min(exponent - shift, 2000));
  }
}
