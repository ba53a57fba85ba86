// The vertices of a sequence as WKT and as GeoJSON, for `toString` and `toJSON`.
import { GeometryError } from "../errors/geometry-error.js";
import { numberText } from "../numeric/number-text.js";
import { hasZ, strideOf } from "../primitives/layout.js";
import { type CoordinateSequence, ordinatesOf } from "../primitives/sequence.js";
import { checkPositionCount, checkTextLength } from "../primitives/too-large.js";
import type { Position } from "./geojson-types.js";

/** Vertices are joined so many at a time, since a string for each takes several times the memory of the text. */
const BATCH_SIZE = 4096;
/** Room for the longest type name, its tag and the brackets. */
const LONGEST_HEADING = 24;

export function listText(items: readonly string[]): string {
  checkTextLength(items.reduce((sum, item) => sum + item.length + 2, LONGEST_HEADING));
  return items.length === 0 ? "EMPTY" : `(${items.join(", ")})`;
}

export function vertexText(ordinates: ArrayLike<number>, at: number, stride: number): string {
  let text = numberText(ordinates[at]);
  for (let k = 1; k < stride; k++) text += ` ${numberText(ordinates[at + k])}`;
  return text;
}

export function sequenceText(sequence: CoordinateSequence): string {
  const ordinates = ordinatesOf(sequence);
  const stride = strideOf(sequence.layout);
  const batches: string[] = [];
  let vertices: string[] = [];
  for (let at = 0; at < ordinates.length; at += stride) {
    if (vertices.push(vertexText(ordinates, at, stride)) < BATCH_SIZE) continue;
    batches.push(vertices.join(", "));
    vertices = [];
  }
  return listText(batches.length === 0 ? vertices : [...batches, ...vertices]);
}

/**
 * A position ends at its first missing ordinate, so that M never stands in Z's place. It is made whole, since an array
 * that has grown takes three times the memory.
 */
function positionAt(ordinates: ArrayLike<number>, at: number, kept: number): Position {
  const [x, y] = [ordinates[at], ordinates[at + 1]];
  if (kept < 3 || Number.isNaN(ordinates[at + 2])) return [x, y];
  if (kept < 4 || Number.isNaN(ordinates[at + 3])) return [x, y, ordinates[at + 2]];
  return [x, y, ordinates[at + 2], ordinates[at + 3]];
}

export function sequencePositions(sequence: CoordinateSequence): Position[] {
  const ordinates = ordinatesOf(sequence);
  const stride = strideOf(sequence.layout);
  const kept = hasZ(sequence.layout) ? stride : 2;
  checkPositionCount(sequence.size);
  const positions: Position[] = [];
  for (let at = 0; at < ordinates.length; at += stride) {
    const position = positionAt(ordinates, at, kept);
    if (!position.every(Number.isFinite)) {
      const message = `vertex ${at / stride} is (${position.join(", ")}), and this format holds only finite numbers`;
      throw new GeometryError("NON_FINITE", message);
    }
    positions.push(position);
  }
  return positions;
}
