/** A seeded source of whole numbers, each below the limit that it is given. */
export function wholeNumbers(seed) {
  let state = seed;
  return (limit) => {
    state = (state * 48271) % 0x7fffffff;
    return state % limit;
  };
}
