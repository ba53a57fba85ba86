// The register's shifts between datums. An old datum has several, each for a part of its area.
import type { LonLat } from "../../ellipsoid/arc.js";
import { registeredDatum } from "../register/datums.js";
import { Table } from "../register/table.js";
import { helmert, type Moves } from "./helmert.js";
import { GREENWICH_TWINS, SHIFTS } from "./shifts.generated.js";

/** West, south, east and north. West is the greater across the antimeridian. */
type Area = readonly number[];

export interface Shift extends Moves {
  area: Area;
  isSlight: boolean;
}

const twins = /* @__PURE__ */ new Table(GREENWICH_TWINS);
const shifts = /* @__PURE__ */ new Table(SHIFTS);

/** A shift still serves this far beyond its area, off a coast or over a border: half the width of a UTM zone. */
const MARGIN_DEGREES = 3;
/** A datum that is this few metres from the other in one place is no further from it anywhere. */
const SLIGHT_METRES = 5;

const numbersIn = (field: string): number[] => field.split(" ").map(Number);

/** One code for the datums that differ only in their prime meridian. */
export function frameOf(datum: number): number {
  return Number(twins.row(datum)[0] ?? datum);
}

function offsets([east, north]: readonly number[]): Moves {
  return {
    forward: ({ x, y }) => ({ x: x + east / 3600, y: y + north / 3600 }),
    inverse: ({ x, y }) => ({ x: x - east / 3600, y: y - north / 3600 }),
  };
}

function listedShifts(source: number, target: number): Shift[] {
  const fields = shifts.row(source).slice(1).map(numbersIn);
  return fields
    .filter(([datum]) => datum === target)
    .map(([, west, south, east, north, ...numbers]) => {
      const [from, to] = [registeredDatum(source).ellipsoid, registeredDatum(target).ellipsoid];
      const isSlight = numbers.length === 3 && Math.hypot(...numbers) < SLIGHT_METRES;
      const moves = numbers.length === 2 ? offsets(numbers) : helmert(numbers, from, to);
      return { area: [west, south, east, north], isSlight, ...moves };
    });
}

/** The best first. */
export function shiftsBetween(source: number, target: number): Shift[] {
  const reversed = (shift: Shift): Shift => ({ ...shift, forward: shift.inverse, inverse: shift.forward });
  return [...listedShifts(source, target), ...listedShifts(target, source).map(reversed)];
}

/** In degrees, and 0 inside. */
function distanceTo([west, south, east, north]: Area, { x, y }: LonLat): number {
  const width = east - west + (east < west ? 360 : 0);
  const eastward = (((x - west) % 360) + 360) % 360;
  return Math.max(0, Math.min(eastward - width, 360 - eastward), south - y, y - north);
}

export function shiftCovering(list: readonly Shift[], place: LonLat): Shift | undefined {
  return list.find(({ area }) => distanceTo(area, place) === 0);
}

/**
 * Chooses among a datum's shifts: the best that covers a place, or else the nearest. Where the datum is in use and no
 * shift is near, the answer is not known. Beyond its own area a datum means nothing, and any shift will do.
 */
export function shiftChooser(
  list: readonly Shift[],
  datum: number,
  mayGuess: boolean,
): (place: LonLat) => Shift | undefined {
  const inUse = numbersIn(shifts.row(datum)[0] ?? "-180 -90 180 90");
  return (place) => {
    const covering = shiftCovering(list, place);
    if (covering || list.length === 0) return covering;
    const nearest = list.reduce((a, b) => (distanceTo(b.area, place) < distanceTo(a.area, place) ? b : a));
    const serves = nearest.isSlight || distanceTo(nearest.area, place) <= MARGIN_DEGREES;
    return serves || mayGuess || distanceTo(inUse, place) > 0 ? nearest : undefined;
  };
}
