// Arithmetic on boxes that are stored as minX, minY, maxX, maxY at an offset in a flat array.

/** The gap between two intervals; 0 where they meet. */
export function gap(minA: number, maxA: number, minB: number, maxB: number): number {
  return minA > maxB ? minA - maxB : minB > maxA ? minB - maxA : 0;
}

export function boxPointDistanceSquared(boxes: ArrayLike<number>, at: number, x: number, y: number): number {
  const dx = gap(boxes[at], boxes[at + 2], x, x);
  const dy = gap(boxes[at + 1], boxes[at + 3], y, y);
  return dx * dx + dy * dy;
}

export function boxDistanceSquared(a: ArrayLike<number>, i: number, b: ArrayLike<number>, j: number): number {
  const dx = gap(a[i], a[i + 2], b[j], b[j + 2]);
  const dy = gap(a[i + 1], a[i + 3], b[j + 1], b[j + 3]);
  return dx * dx + dy * dy;
}

export function boxesMeet(a: ArrayLike<number>, i: number, b: ArrayLike<number>, j: number): boolean {
  return a[i] <= b[j + 2] && b[j] <= a[i + 2] && a[i + 1] <= b[j + 3] && b[j + 1] <= a[i + 3];
}

export function boxCovers(a: ArrayLike<number>, i: number, b: ArrayLike<number>, j: number): boolean {
  return a[i] <= b[j] && a[i + 1] <= b[j + 1] && a[i + 2] >= b[j + 2] && a[i + 3] >= b[j + 3];
}

export function boxHolds(boxes: ArrayLike<number>, at: number, x: number, y: number): boolean {
  return x >= boxes[at] && y >= boxes[at + 1] && x <= boxes[at + 2] && y <= boxes[at + 3];
}
