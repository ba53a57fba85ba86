/** After this many halvings a fraction has no more digits to find. */
const BISECTIONS = 53;

/** The fraction from 0 to 1 at which a function changes sign, as it must. It is not asked about either end. */
export function signChange(valueAt: (fraction: number) => number, startsPositive: boolean): number {
  let [low, high] = [0, 1];
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    const value = valueAt(middle);
    if (value === 0) return middle;
    if (value > 0 === startsPositive) low = middle;
    else high = middle;
  }
  return low;
}
