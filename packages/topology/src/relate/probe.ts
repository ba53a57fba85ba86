// A point at which the geometries are examined. It is a vertex, or the crossing of two segments, which is kept as an
// exact fraction: its rounded form only says where in the index to look.
import {
  addRays,
  endsAt,
  forEachRunIn,
  forEachSegmentAt,
  type GeometryIndex,
  homogeneousCrossing,
  inBox,
  isInsideSomePolygon,
  orient,
  type Ray,
  signOf,
  toIntegers,
} from "@planimeter/core/internal";

/** What one geometry has at a point. */
export interface Contact {
  /** Whether any of its points or segments is there. */
  isTouched: boolean;
  /** The number of lines that end there. */
  ends: number;
  /** True if a polygon whose rings are not there has the point inside it, and only if area lies all round it. */
  isEnclosed: boolean;
}

/** Adds the geometry's rays to `rays`. */
export type Probe = (index: GeometryIndex, rays: Ray[]) => Contact;

/** Counts in a segment that passes through the point. */
export function addSegment(
  contact: Contact,
  rays: Ray[],
  index: GeometryIndex,
  segment: number,
  path: number,
  x: number,
  y: number,
): void {
  contact.isTouched = true;
  addRays(rays, index, segment, path, x, y);
  if (index.paths[path].polygon < 0) contact.ends += endsAt(index.tree, segment, path, x, y);
}

export function vertexProbe(x: number, y: number): Probe {
  return (index, rays) => {
    const contact = { isTouched: false, ends: 0, isEnclosed: false };
    let isOnRing = false;
    forEachSegmentAt(index.tree, x, y, (segment, path) => {
      addSegment(contact, rays, index, segment, path, x, y);
      isOnRing ||= index.paths[path].polygon >= 0;
    });
    contact.isEnclosed = index.hasArea && (index.mayOverlap || !isOnRing) && isInsideSomePolygon(index, x, y);
    return contact;
  };
}

/** For the crossing of the segments in `ends`, which is not a pair of doubles and rounds to (x, y). */
export function crossingProbe(ends: readonly number[], x: number, y: number): Probe {
  /** On which side of the line from a to b the crossing is. */
  const side = (ax: number, ay: number, bx: number, by: number): number => {
    const { integers } = toIntegers([...ends, ax, ay, bx, by]);
    const [px, py, w] = homogeneousCrossing(integers);
    const [x0, y0, x1, y1] = integers.slice(ends.length);
    return signOf(w) * signOf((x1 - x0) * (py - y0 * w) - (y1 - y0) * (px - x0 * w));
  };
  // Rounding keeps order, so only an ordinate that equals the rounded one leaves any doubt.
  const compareY = (other: number): number => (other === y ? -side(0, y, 1, y) : other - y);
  const compareX = (other: number): number => (other === x ? side(x, 0, x, 1) : other - x);
  return (index, rays) => {
    const { xy } = index.tree;
    const [odd, touched] = [new Set<number>(), new Set<number>()];
    forEachRunIn(index.tree, [x, y, index.hasArea ? Infinity : x, y], (from, to, path) => {
      const { polygon } = index.paths[path];
      for (let segment = from; segment < to; segment++) {
        const [ax, ay, bx, by] = xy.subarray(2 * segment, 2 * segment + 4);
        if (Math.min(ay, by) > y || Math.max(ay, by) < y || Math.max(ax, bx) < x) continue;
        const isClose = inBox(x, y, ax, ay, bx, by);
        const turn = isClose ? side(ax, ay, bx, by) : orient(ax, ay, bx, by, x, y);
        const [aAbove, bAbove] = [compareY(ay), compareY(by)];
        if (
          turn === 0 &&
          Math.sign(aAbove) * Math.sign(bAbove) <= 0 &&
          Math.sign(compareX(ax)) * Math.sign(compareX(bx)) <= 0
        ) {
          addRays(rays, index, segment, path, Number.NaN, Number.NaN);
          touched.add(polygon);
        } else if (polygon >= 0 && aAbove > 0 !== bAbove > 0 && turn > 0 === bAbove > 0 && !odd.delete(polygon))
          odd.add(polygon);
      }
    });
    return { isTouched: touched.size > 0, ends: 0, isEnclosed: [...odd].some((polygon) => !touched.has(polygon)) };
  };
}
