// Where lines meet, each of them finds the same place. It is given once.

import type { Coordinate, LineString, Point } from "@planimeter/core";

/** Equal for the same X, Y, Z and M: another height or another measure is another place. */
export function placeKey({ x, y, z, m }: Coordinate | Point): string {
  return `${x} ${y} ${z} ${m}`;
}

/** Notes a place, and tells whether it is new. */
export function isNewPlace(seen: Set<string>, key: string): boolean {
  return seen.size < seen.add(key).size;
}

/** The one place that a piece never leaves, if there is one. */
function solePlace(piece: Point | LineString): string | undefined {
  if (piece.type === "Point") return placeKey(piece);
  if (piece.length > 0) return undefined;
  const [first, ...others] = piece.toCoordinates().map(placeKey);
  return others.every((key) => key === first) ? first : undefined;
}

/** Drops each piece that is only a place which another piece has. Those in `given` always stay. */
export function withoutStrays(pieces: (Point | LineString)[], given: ReadonlySet<unknown>): (Point | LineString)[] {
  const places = pieces.map((piece) => (given.has(piece) ? undefined : solePlace(piece)));
  if (places.every((place) => place === undefined)) return pieces;
  const lasting = pieces.filter((_, i) => places[i] === undefined);
  const seen = new Set(lasting.flatMap((piece) => piece.toCoordinates().map(placeKey)));
  return pieces.filter((_, i) => places[i] === undefined || isNewPlace(seen, places[i]));
}
