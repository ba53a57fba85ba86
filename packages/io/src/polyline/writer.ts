import { type Geometry, GeometryError } from "@planimeter/core";
import { checkGeometry, checkMappableOptions, hasM, hasZ } from "@planimeter/core/internal";
import { type LossOptions, lossReporter } from "../common/losses.js";
import { BASE, FIRST_CODE, isOnEarth, type PolylineOptions, scaleOf } from "./format.js";

function stepText(step: number): string {
  let text = "";
  let rest = step < 0 ? -2 * step - 1 : 2 * step;
  for (; rest >= BASE; rest = Math.floor(rest / BASE)) text += String.fromCharCode(FIRST_CODE + BASE + (rest % BASE));
  return text + String.fromCharCode(FIRST_CODE + rest);
}

/** Halves go away from zero, so that both hemispheres round alike. */
function rounded(value: number): number {
  return Math.sign(value) * Math.round(Math.abs(value));
}

function checkLine(line: Geometry): void {
  const { type, srid } = checkGeometry(line);
  const isOneLine =
    type === "LineString" || type === "LinearRing" || (type === "MultiLineString" && line.numGeometries <= 1);
  if (!isOneLine) throw new GeometryError("NOT_REPRESENTABLE", `a polyline holds one line, not a ${type}`);
  if (srid !== 0 && srid !== 4326) {
    throw new GeometryError("NOT_GEOGRAPHIC", `a polyline is in WGS 84, not SRID ${srid}: reproject it to 4326`);
  }
}

/**
 * Writes a line of longitudes and latitudes as an encoded polyline. It has no place for Z or M.
 *
 * @example
 * ```ts
 * writePolyline(readWKT("LINESTRING (6.9352 51.4384, 7.0352 51.4884)")); // => "_q}xH_pii@owH_pR"
 * ```
 */
export function writePolyline(line: Geometry, options?: PolylineOptions & LossOptions): string {
  const checked = checkMappableOptions(options);
  const scale = scaleOf(checked);
  const onLoss = lossReporter(checked);
  checkLine(line);
  let text = "";
  let [lastX, lastY] = [0, 0];
  for (const { x, y } of line.coordinates()) {
    if (!isOnEarth(x, y)) throw new GeometryError("NOT_GEOGRAPHIC", `${x} ${y} is not a longitude and a latitude`);
    // Steps are between rounded positions, so that errors do not add up.
    const [nextX, nextY] = [rounded(x * scale), rounded(y * scale)];
    text += stepText(nextY - lastY) + stepText(nextX - lastX);
    [lastX, lastY] = [nextX, nextY];
  }
  if (hasZ(line.layout)) onLoss("a polyline has no place for Z, so it is left out");
  if (hasM(line.layout)) onLoss("a polyline has no place for M, so it is left out");
  return text;
}
