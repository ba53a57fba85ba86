/** The fewest digits that read back to the same double, with WKT's names for what is not finite. */
export function numberText(value: number): string {
  if (value === 0) return Object.is(value, -0) ? "-0" : "0";
  return value === Infinity ? "Inf" : value === -Infinity ? "-Inf" : String(value);
}
