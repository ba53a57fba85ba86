// Sending each vertex's ordinal through an operation as its M, to learn where the vertices of the result come from.
import type { CoordinateSequence, Geometry } from "@planimeter/core";
import { adoptOrdinates, copyOrdinates, layoutWith, lerp, ordinatesOf, REBUILD } from "@planimeter/core/internal";

/**
 * Ordinals travel as multiples of this, from 1 up. No real measure is so small, so that of another operand is never
 * taken for one; and a power of two costs no precision.
 */
const UNIT = 2 ** -100;

/** The geometry with these measures, one for each vertex. */
export function withMeasures(geometry: Geometry, measures: ArrayLike<number>): Geometry {
  const layout = layoutWith(geometry.hasZ, true);
  const stride = layout.length;
  let vertex = 0;
  const measured = (sequence: CoordinateSequence): CoordinateSequence => {
    const ordinates = copyOrdinates(ordinatesOf(sequence), 0, sequence.size * stride);
    for (let at = stride - 1; at < ordinates.length; at += stride) ordinates[at] = measures[vertex++];
    return adoptOrdinates(ordinates, layout);
  };
  return geometry.withLayout(layout)[REBUILD](measured, layout, geometry.srid);
}

export function withoutMeasures(geometry: Geometry): Geometry {
  return geometry.withLayout(layoutWith(geometry.hasZ, false));
}

export function numbered(geometry: Geometry): Geometry {
  return withMeasures(
    geometry,
    new Float64Array(geometry.numPoints).map((_, vertex) => (vertex + 1) * UNIT),
  );
}

/** Where each vertex of a result is among `count` numbered ones. Undefined if any comes from somewhere else. */
export function ordinalsIn(result: Geometry, count: number): Float64Array | undefined {
  if (!result.hasM) return undefined;
  const ordinals = result.getOrdinates("m").map((m) => m / UNIT - 1);
  return ordinals.every((ordinal) => ordinal >= 0 && ordinal <= count - 1) ? ordinals : undefined;
}

export function numberAt(numbers: ArrayLike<number>, ordinal: number): number {
  const vertex = Math.floor(ordinal);
  return lerp(numbers[vertex], numbers[vertex + 1], ordinal - vertex);
}
