/** minX, minY, maxX and maxY. */
export type Box = readonly number[];

/** The X and Y of the corners, counter-clockwise, with the first again at the end. So side 0 is the south one. */
export function outlineOf(box: Box): number[] {
  return [box[0], box[1], box[2], box[1], box[2], box[3], box[0], box[3], box[0], box[1]];
}

/** A bit for each side that a point is beyond. */
export function sidesPassed(box: Box, x: number, y: number): number {
  return +(y < box[1]) | (+(x > box[2]) << 1) | (+(y > box[3]) << 2) | (+(x < box[0]) << 3);
}

/** A bit for each side that a point is on or beyond. */
export function sidesReached(box: Box, x: number, y: number): number {
  return +(y <= box[1]) | (+(x >= box[2]) << 1) | (+(y >= box[3]) << 2) | (+(x <= box[0]) << 3);
}
