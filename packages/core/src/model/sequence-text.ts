// The vertices of a sequence as WKT and as GeoJSON, for `toString` and `toJSON`.
import { GeometryError } from "../errors/geometry-error.js";
import { numberText } from "../numeric/number-text.js";
import { hasZ, strideOf } from "../primitives/layout.js";
import { type CoordinateSequence, ordinatesOf } from "../primitives/sequence.js";
import type { Position } from "./geojson-types.js";

export function listText(items: readonly string[]): string {
  return items.length === 0 ? "EMPTY" : `(${items.join(", ")})`;
}

export function sequenceText(sequence: CoordinateSequence): string {
  const ordinates = ordinatesOf(sequence);
  const stride = strideOf(sequence.layout);
  const vertices: string[] = [];
  for (let at = 0; at < ordinates.length; at += stride) {
    let text = numberText(ordinates[at]);
    for (let k = 1; k < stride; k++) text += ` ${numberText(ordinates[at + k])}`;
    vertices.push(text);
  }
  return listText(vertices);
}

/** A position ends at its first missing ordinate, so that M never stands in Z's place. */
export function sequencePositions(sequence: CoordinateSequence): Position[] {
  const ordinates = ordinatesOf(sequence);
  const stride = strideOf(sequence.layout);
  const kept = hasZ(sequence.layout) ? stride : 2;
  const positions: Position[] = [];
  for (let at = 0; at < ordinates.length; at += stride) {
    const position = [ordinates[at], ordinates[at + 1]];
    for (let k = 2; k < kept && !Number.isNaN(ordinates[at + k]); k++) position.push(ordinates[at + k]);
    if (!position.every(Number.isFinite)) {
      const message = `vertex ${at / stride} is (${position.join(", ")}), and this format holds only finite numbers`;
      throw new GeometryError("NON_FINITE", message);
    }
    positions.push(position);
  }
  return positions;
}
