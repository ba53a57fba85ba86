// Arithmetic on boxes that are stored as minX, minY, maxX, maxY at an offset in a flat array.

/** The gap between two intervals; 0 where they meet. */
export function gap(minA: number, maxA: number, minB: number, maxB: number): number {
  return minA > maxB ? minA - maxB : minB > maxA ? minB - maxA : 0;
}

/** Twice the gap between finite intervals, with no branch: in a search, which side a box is on cannot be predicted. */
function twiceGap(minA: number, maxA: number, minB: number, maxB: number): number {
  return minA - maxB + Math.abs(minA - maxB) + (minB - maxA + Math.abs(minB - maxA));
}

export function boxDistanceSquared(
  boxes: ArrayLike<number>,
  at: number,
  minX: number,
  minY: number,
  maxX: number,
  maxY: number,
): number {
  const dx = twiceGap(boxes[at], boxes[at + 2], minX, maxX);
  const dy = twiceGap(boxes[at + 1], boxes[at + 3], minY, maxY);
  return 0.25 * (dx * dx + dy * dy);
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
