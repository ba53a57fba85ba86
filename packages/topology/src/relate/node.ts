// Reading the matrix off one point: the point itself, each ray that leaves it, and each sector between two rays.
import {
  BOUNDARY,
  compareRayDirections,
  EXTERIOR,
  type GeometryIndex,
  INTERIOR,
  type LocationCode,
  type Ray,
  sectorDepths,
} from "@planimeter/core/internal";
import { cell } from "./cells.js";
import type { Contact, Probe } from "./probe.js";

/** The locations, in one geometry, of everything at a point. Rays that coincide count once. */
interface Locations {
  point: LocationCode;
  rays: LocationCode[];
  /** The sector after each ray; with no rays, the whole neighbourhood. */
  sectors: LocationCode[];
}

export interface NodeCells {
  bits: number;
  /** Whether the point is a boundary point of the geometry's lines that no area hides. */
  isEndOfA: boolean;
  isEndOfB: boolean;
}

export function cellsAt(probe: Probe, a: GeometryIndex, b: GeometryIndex): NodeCells {
  const rays: Ray[] = [];
  const contactA = probe(a, rays);
  const contactB = probe(b, rays);
  rays.sort(compareRayDirections);
  const lasts: number[] = [];
  for (let i = 0; i < rays.length; i++)
    if (i + 1 === rays.length || compareRayDirections(rays[i], rays[i + 1]) !== 0) lasts.push(i);
  const inA = locationsOf(a, contactA, rays, lasts);
  const inB = locationsOf(b, contactB, rays, lasts);
  let bits = cell(inA.point, inB.point, 0);
  for (let i = 0; i < lasts.length; i++) bits |= cell(inA.rays[i], inB.rays[i], 1);
  for (let i = 0; i < inA.sectors.length; i++) bits |= cell(inA.sectors[i], inB.sectors[i], 2);
  return {
    bits,
    isEndOfA: contactA.ends % 2 === 1 && inA.point === BOUNDARY,
    isEndOfB: contactB.ends % 2 === 1 && inB.point === BOUNDARY,
  };
}

/** `lasts` has the last ray of each direction. Area outranks lines, and lines outrank points. */
function locationsOf(
  index: GeometryIndex,
  { isTouched, ends, isEnclosed }: Contact,
  rays: readonly Ray[],
  lasts: readonly number[],
): Locations {
  const depths = index.hasArea && isTouched && !isEnclosed ? sectorDepths(rays, index) : undefined;
  const sectors = (lasts.length > 0 ? lasts : [0]).map(
    (last): LocationCode => (isEnclosed || (depths && depths[last] > 0) ? INTERIOR : EXTERIOR),
  );
  const locations = lasts.map((last, i): LocationCode => {
    if (sectors[i] !== sectors.at(i - 1)) return BOUNDARY;
    if (sectors[i] === INTERIOR) return INTERIOR;
    // A ring with nothing on either side has collapsed, and is all boundary.
    let location: LocationCode = EXTERIOR;
    for (let k = i === 0 ? 0 : lasts[i - 1] + 1; k <= last && location !== BOUNDARY; k++) {
      if (rays[k].index === index) location = index.paths[rays[k].path].polygon >= 0 ? BOUNDARY : INTERIOR;
    }
    return location;
  });
  let point: LocationCode = ends % 2 === 1 ? BOUNDARY : isTouched ? INTERIOR : EXTERIOR;
  if (locations.includes(BOUNDARY)) point = BOUNDARY;
  else if (sectors[0] === INTERIOR) point = INTERIOR;
  return { point, rays: locations, sectors };
}
