import { type CoordinateSequence, type Geometry, GeometryError, LineString, type Point } from "@planimeter/core";
import { convertSequence, hasZ, sequencePositions } from "@planimeter/core/internal";
import { checkFitsInText } from "../text/fits.js";
import { plainDecimal, roundToDecimals } from "../text/fixed-decimal.js";

/** One after X and one after Y. */
const SEPARATORS = 2;

/** X, Y and, where there is one, Z of each vertex. M is left out, and what is not finite is refused. */
export function positionsOf(part: Point | CoordinateSequence, decimals: number | undefined): string[][] {
  const sequence = "type" in part ? part.sequence : part;
  // Rounded numbers may be shorter than those that the check counts.
  if (decimals === undefined && sequence.size > 1) checkFitsInText(new LineString(sequence), SEPARATORS);
  const text = (value: number): string =>
    plainDecimal(decimals === undefined ? value : roundToDecimals(value, decimals));
  const withoutM = convertSequence(sequence, hasZ(sequence.layout) ? "XYZ" : "XY");
  return sequencePositions(withoutM).map((position) => position.map(text));
}

/** Exchanges the first two numbers of a position. */
export function latitudeFirst([x, y, ...z]: readonly string[]): string[] {
  return [y, x, ...z];
}

export function checkWGS84({ srid }: Geometry, format: string): void {
  if (srid === 0 || srid === 4326) return;
  const message = `${format} holds only longitude and latitude, and the SRID is ${srid}: reproject to 4326 first`;
  throw new GeometryError("NOT_REPRESENTABLE", message);
}

/** Degrees that arithmetic has pushed this far past a limit are still on it: about a tenth of a millimetre. */
const DEGREES_SLACK = 1e-9;

/** Refuses another SRID, and numbers such as metres that cannot be a longitude and a latitude. */
export function checkDegrees(geometry: Geometry, format: string): void {
  checkWGS84(geometry, format);
  for (const sequence of geometry.sequences()) {
    for (let i = 0; i < sequence.size; i++) {
      const { x, y } = sequence.get(i);
      // What is not finite has an error of its own.
      if (!Number.isFinite(x) || !Number.isFinite(y)) continue;
      if (Math.abs(x) <= 180 + DEGREES_SLACK && Math.abs(y) <= 90 + DEGREES_SLACK) continue;
      const limits = `${format} holds longitudes within ±180 and latitudes within ±90`;
      throw new GeometryError("NOT_REPRESENTABLE", `${limits}, found (${x}, ${y}): reproject to 4326 first`);
    }
  }
}
