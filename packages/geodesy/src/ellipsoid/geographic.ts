// Refusing what is not longitude and latitude, with the likely reason.
import { Coordinate, type Geometry, GeometryError } from "@planimeter/core";
import { checkComputable } from "@planimeter/core/internal";

/** Unknown, and the common systems of longitude and latitude on WGS 84 or on GRS 80, which is the same to 0.1 mm. */
const GEOGRAPHIC_SRIDS: readonly number[] = [
  0, 4326, 4979, 4167, 4171, 4258, 4269, 4283, 4490, 4612, 4617, 4619, 4674, 4759, 6318, 6668, 7844,
];

export function isInRange(x: number, y: number): boolean {
  return Math.abs(x) <= 360 && Math.abs(y) <= 90;
}

export function isGeographicSRID(srid: number): boolean {
  return GEOGRAPHIC_SRIDS.includes(srid);
}

export function checkPosition({ x, y }: { x: number; y: number }): void {
  if (isInRange(x, y)) return;
  const cause = isInRange(y, x)
    ? "the axes may be swapped: X must be longitude and Y latitude"
    : "these may be projected coordinates in metres: give them their own SRID, and reproject them to 4326";
  const fault = Math.abs(y) > 90 ? `latitude ${y} is beyond ±90` : `longitude ${x} is beyond ±360`;
  throw new GeometryError("NOT_GEOGRAPHIC", `${fault} in (${x}, ${y}); ${cause}`);
}

export function checkGeographic(input: Geometry | Coordinate): void {
  if (input instanceof Coordinate) {
    checkPosition(input);
    return;
  }
  const { srid } = checkComputable(input);
  if (!isGeographicSRID(srid)) {
    const cause =
      "if it is projected, its units are metres or feet already: measure in the plane, or reproject to 4326";
    throw new GeometryError("NOT_GEOGRAPHIC", `SRID ${srid} is not longitude and latitude on WGS 84; ${cause}`);
  }
  if (input.type === "Point" && isInRange(input.x, input.y)) return;
  const { envelope } = input;
  if (envelope.isNull || (isInRange(envelope.minX, envelope.minY) && isInRange(envelope.maxX, envelope.maxY))) return;
  for (const vertex of input.coordinates()) checkPosition(vertex);
}
