// Rings as files have them, which is not always closed.
import { type CoordinateSequence, GeometryError } from "@planimeter/core";
import { adoptOrdinates, allocateOrdinates, checkRing, ordinatesOf, strideOf } from "@planimeter/core/internal";

/** The ring, with its first vertex again at the end if it is not there already. */
export function closedRing(ring: CoordinateSequence): CoordinateSequence {
  const ordinates = ordinatesOf(ring);
  const stride = strideOf(ring.layout);
  const last = ordinates.length - stride;
  if (last <= 0 || (ordinates[0] === ordinates[last] && ordinates[1] === ordinates[last + 1])) return ring;
  const longer = allocateOrdinates(ordinates.length + stride);
  for (let i = 0; i < longer.length; i++) longer[i] = ordinates[i % ordinates.length];
  return adoptOrdinates(longer, ring.layout);
}

/** An open ring is closed if the reader was asked to, and is otherwise refused. */
export function readRing(ring: CoordinateSequence, closeRings: boolean): CoordinateSequence {
  try {
    return checkRing(closeRings ? closedRing(ring) : ring);
  } catch (error) {
    if (!(error instanceof GeometryError) || error.code !== "RING_NOT_CLOSED") throw error;
    throw new GeometryError(error.code, `${error.message}: closeRings closes it`);
  }
}
