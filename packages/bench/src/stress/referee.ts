// GEOS's orientation test is not exact, so it can see a self-intersection that is not there. This settles such a claim
// by comparing every pair of segments in integers, with none of the library's arithmetic.
import type { Geometry } from "@planimeter/core";

type Vertex = readonly [bigint, bigint];

/** A double times 2^1074, which is a whole number. */
function exact(value: number): bigint {
  let [scaled, shift] = [value, 1074n];
  for (; !Number.isInteger(scaled); shift--) scaled *= 2;
  return BigInt(scaled) << shift;
}

function side([ax, ay]: Vertex, [bx, by]: Vertex, [cx, cy]: Vertex): number {
  return Math.sign(Number((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)));
}

function liesOn(p: Vertex, a: Vertex, b: Vertex): boolean {
  return side(a, b, p) === 0 && (p[0] - a[0]) * (p[0] - b[0]) + (p[1] - a[1]) * (p[1] - b[1]) <= 0n;
}

/** Whether any segments of the rings cross or share a stretch, or a ring touches itself. */
export function ringsClash(geometry: Geometry): boolean {
  const segments = [...geometry.rings()].flatMap((ring) => {
    const vertices = ring.toCoordinates().map(({ x, y }): Vertex => [exact(x), exact(y)]);
    return vertices.slice(1).map((end, i) => ({ ring, start: vertices[i], end, isLast: i === vertices.length - 2, i }));
  });
  return segments.some(({ ring, start: a, end: b, i }, k) =>
    segments.slice(k + 1).some(({ ring: other, start: c, end: d, i: j, isLast }) => {
      if (side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0) return true;
      const shared = [...[c, d].filter((p) => liesOn(p, a, b)), ...[a, b].filter((p) => liesOn(p, c, d))];
      const mayTouch = ring !== other || j === i + 1 || (i === 0 && isLast);
      return new Set(shared.map(String)).size > (mayTouch ? 1 : 0);
    }),
  );
}
