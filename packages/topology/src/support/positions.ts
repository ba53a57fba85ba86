/** Copies the X and Y of some vertices into `positions`, which it returns. */
export function positionsOf(xy: Float64Array, vertices: Int32Array, positions: Float64Array): Float64Array {
  for (let i = 0; i < vertices.length; i++) {
    positions[2 * i] = xy[2 * vertices[i]];
    positions[2 * i + 1] = xy[2 * vertices[i] + 1];
  }
  return positions;
}
