// The order and number of the axes of a coordinate system, by its EPSG code or its name.
import { sridOfName } from "./crs-name.js";
import { COMPOUND, NORTH_FIRST, NOT_IN_METRES, THREE_DIMENSIONAL } from "./epsg-axes.generated.js";

/** What the name of a system says about the numbers of a position. */
export interface Axes {
  /** 0 if the name has no EPSG code. */
  srid: number;
  isNorthFirst: boolean;
  hasThreeAxes: boolean;
}

/** Gaps in EPSG's block of geographic systems. Version 0.1.0 wrote GML in them with latitude first. */
const UNASSIGNED = "4177 4186-4187 4290 4305 4320-4321 4323 4325";

// Filled on first use, so that importing does no work. They never change after that, and filling calls no callback.
let northFirst: ReadonlySet<number> | undefined;
let compound: ReadonlySet<number> | undefined;
let notInMetres: ReadonlySet<number> | undefined;
let threeDimensional: ReadonlySet<number> | undefined;

/** The codes of runs such as "2176-2180 2193". */
function codesIn(runs: string): Set<number> {
  const codes = new Set<number>();
  for (const run of runs.split(" ")) {
    const [first, last = first] = run.split("-").map(Number);
    for (let code = first; code <= last; code++) codes.add(code);
  }
  return codes;
}

/** Whether the EPSG definition of a system puts latitude or northing first. */
export function isNorthFirst(srid: number): boolean {
  northFirst ??= codesIn(`${NORTH_FIRST} ${UNASSIGNED}`);
  return northFirst.has(srid);
}

/** Whether a code joins a horizontal system and a vertical one. */
export function isCompound(srid: number): boolean {
  compound ??= codesIn(COMPOUND);
  return compound.has(srid);
}

/** Whether a system is compound, geocentric or otherwise three-dimensional. */
export function hasThreeAxes(srid: number): boolean {
  threeDimensional ??= codesIn(THREE_DIMENSIONAL);
  return threeDimensional.has(srid) || isCompound(srid);
}

/** False for a system in degrees, feet or the like. An unknown one is given the benefit of the doubt. */
export function isInMetres(srid: number): boolean {
  notInMetres ??= codesIn(NOT_IN_METRES);
  return !notInMetres.has(srid);
}

/** URNs and opengis.net/def URLs follow the EPSG order of axes. The older forms are always east first. */
export function axesOfName(name: string): Axes {
  // A compound system lists its horizontal part first.
  const parts = name.trim().split(/,|&\d=|(?<=\d)\+/);
  const horizontal = parts.find((part) => sridOfName(part) !== 0) ?? "";
  const srid = sridOfName(horizontal);
  const followsEPSG = /^urn:|\/def\/crs/i.test(parts[0]) && /epsg/i.test(horizontal);
  return {
    srid,
    isNorthFirst: followsEPSG && isNorthFirst(srid),
    hasThreeAxes: parts.length > 1 || hasThreeAxes(srid) || /84h$/i.test(horizontal),
  };
}
