/** The box of the vertices from one to another of flat X and Y: minX, minY, maxX and maxY. */
export function boxOfVertices(xy: Float64Array, first: number, last: number): number[] {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 2 * first; i <= 2 * last + 1; i++) {
    box[i & 1] = Math.min(box[i & 1], xy[i]);
    box[2 + (i & 1)] = Math.max(box[2 + (i & 1)], xy[i]);
  }
  return box;
}
