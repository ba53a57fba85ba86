// Narrow spaces between neighbours, whether or not they are closed at the ends.
import { hypot, lerp } from "@planimeter/core/internal";
import { boxOfVertices } from "../support/vertex-box.js";
import { LooseSegments } from "./loose-segments.js";
import { type Mosaic, OWN } from "./mosaic.js";

/** The sides of a slit part at no more than this slope, about 27 degrees. A wider angle is a notch in the outline. */
const STEEPEST = 0.5;

/** Sets 1 for each segment that faces one of another member, across an empty space no wider than `width`. */
export function markSlits(mosaic: Mosaic, width: number, faults: Uint8Array): void {
  const { work, rings } = mosaic;
  const loose = new LooseSegments(
    work,
    (segment, path) => rings[path].operand === OWN && mosaic.depth(mosaic.inward(path, segment) ^ 1, OWN) === 0,
  );
  /** The ends of a segment, in the order that has its polygon on the left. */
  const endsOf = (segment: number, path: number): number[] =>
    rings[path].step > 0 ? [segment, segment + 1] : [segment + 1, segment];
  loose.forEach((segment, path) => {
    loose.forEachNear(boxOfVertices(work.xy, segment, segment + 1), width, (other, otherPath) => {
      if (rings[path].member === rings[otherPath].member) return;
      if (faceEachOther(work.xy, endsOf(segment, path), endsOf(other, otherPath), width))
        faults[segment] = faults[other] = 1;
    });
  });
}

/** Whether the second runs back along the right of the first, and is within `width` all the way that they are abreast. */
function faceEachOther(xy: Float64Array, [a, b]: number[], second: number[], width: number): boolean {
  const length = hypot(xy[2 * b] - xy[2 * a], xy[2 * b + 1] - xy[2 * a + 1]);
  const [ux, uy] = [(xy[2 * b] - xy[2 * a]) / length, (xy[2 * b + 1] - xy[2 * a + 1]) / length];
  const [start, end] = second.map((vertex) => {
    const [x, y] = [xy[2 * vertex] - xy[2 * a], xy[2 * vertex + 1] - xy[2 * a + 1]];
    return { along: x * ux + y * uy, right: x * uy - y * ux };
  });
  const run = start.along - end.along;
  const abreast = [Math.max(0, end.along), Math.min(length, start.along)];
  if (abreast[0] >= abreast[1] || Math.abs(start.right - end.right) > STEEPEST * run) return false;
  const widths = abreast.map((along) => lerp(end.right, start.right, (along - end.along) / run));
  return Math.max(...widths) > 0 && widths.every((each) => Math.abs(each) <= width);
}
