// Projected coordinates in columns that are called longitude and latitude, as many exports have them.
import type { ReaderOptions } from "../../common/options.js";
import { MOST_LATITUDE, MOST_LONGITUDE, unpacked, WGS84 } from "./angles.js";
import type { Sample } from "./companions.js";
import type { Packing } from "./headings.js";
import { likelyValue } from "./numbers.js";

function mayBePacked(value: number, packing: Packing, mostDegrees: number): boolean {
  const [degrees, ...sixtieths] = unpacked(value, packing);
  return degrees <= mostDegrees && sixtieths.every((part) => part < 60);
}

/** Whether most rows are too far out to be degrees in either order, and minutes packed in do not explain it. */
export function holdsProjected({ headings, rows }: Sample, x: number, y: number, options: ReaderOptions): boolean {
  const hasNotation = [x, y].some((i) => headings[i].packing ?? headings[i].unitsPerDegree ?? headings[i].hemisphere);
  if (hasNotation || options.angles !== undefined || options.srid === WGS84) return false;
  const places = rows
    .map((row) => [x, y].map((i) => Math.abs(likelyValue(row[i] ?? ""))))
    .filter((place) => !place.some(Number.isNaN));
  const far = places.filter((place) => Math.max(...place) > MOST_LONGITUDE);
  const fits = (packing: Packing): boolean =>
    far.every(
      ([east, north]) => mayBePacked(east, packing, MOST_LONGITUDE) && mayBePacked(north, packing, MOST_LATITUDE),
    );
  return 2 * far.length > places.length && !fits("ddmm") && !fits("ddmmss");
}
