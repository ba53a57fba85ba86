// The `bbox` option.
import { type BBox, type Geometry, isWithinDistance, lineString, point, polygon } from "@planimeter/core";
import { hasFiniteOrdinates, isComputable } from "@planimeter/core/internal";
import type { Area } from "../common/options.js";
import type { Contents, Row } from "../formats/format.js";

/** A box whose west is beyond its east crosses the antimeridian, as in GeoJSON. */
function boxesOf([west, south, east, north]: Readonly<BBox>): BBox[] {
  if (west <= east) return [[west, south, east, north]];
  return [
    [west, south, Infinity, north],
    [-Infinity, south, east, north],
  ];
}

export function areaOf(bbox: Readonly<BBox>): Area {
  const boxes = boxesOf(bbox);
  return {
    boxes,
    excludes: (minX, minY, maxX, maxY) =>
      boxes.every((box) => maxX < box[0] || maxY < box[1] || minX > box[2] || minY > box[3]),
  };
}

function shapeOf(west: number, south: number, east: number, north: number): Geometry {
  const [low, high] = [
    [west, south],
    [east, north],
  ];
  if (west < east && south < north) return polygon([[low, [east, south], high, [west, north], low]]);
  return west === east && south === north ? point(low) : lineString([low, high]);
}

function meets(geometry: Geometry, box: Readonly<BBox>): boolean {
  const { minX, minY, maxX, maxY, isNull } = geometry.envelope;
  if (isNull || maxX < box[0] || maxY < box[1] || minX > box[2] || minY > box[3]) return false;
  const [west, south] = [Math.max(minX, box[0]), Math.max(minY, box[1])];
  const [east, north] = [Math.min(maxX, box[2]), Math.min(maxY, box[3])];
  const isWithin = west === minX && south === minY && east === maxX && north === maxY;
  if (isWithin || !hasFiniteOrdinates(geometry) || ![minX, minY, maxX, maxY].every(isComputable)) return true;
  return isWithinDistance(geometry, shapeOf(west, south, east, north), 0);
}

async function* rowsIn(batches: Contents["batches"], { boxes }: Area): AsyncGenerator<Row[]> {
  const isIn = (geometry: Geometry | null): boolean => geometry !== null && boxes.some((box) => meets(geometry, box));
  for await (const rows of batches) yield rows.filter((row) => "error" in row || isIn(row.feature.geometry));
}

/** The features that have a point in the area. What the header said of them all no longer holds. */
export function contentsIn(contents: Contents, area: Area): Contents {
  return {
    ...contents,
    count: undefined,
    findCount: undefined,
    extent: undefined,
    batches: rowsIn(contents.batches, area),
  };
}
