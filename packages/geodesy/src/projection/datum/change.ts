// The way from one datum to another: by a grid, by a shift that the register has for the pair, or through WGS 84.
import { GeometryError } from "@planimeter/core";
import { type Datum, isSameEllipsoid, WGS84_DATUM, WGS84_ELLIPSOID } from "../definition/description.js";
import { unusable } from "../definition/names.js";
import { gridMoves, gridsNamedBy, isDatumOfGrid } from "./grids.js";
import { helmert, type Move, type Moves, stay } from "./helmert.js";
import type { Grid } from "./ntv2.js";
import { frameOf, type Shift, shiftChooser, shiftCovering, shiftsBetween } from "./shifts.js";

export interface ChangeOptions {
  grids: readonly Grid[];
  allowUnknownShift: boolean;
}

const WGS84 = 6326;
const STAY: Moves = { forward: stay, inverse: stay };
const ADVICE = "supply one as a grid or as TOWGS84, or use allowUnknownShift to go on, perhaps hundreds of metres off";

const hasOwnShift = ({ toWGS84, grids }: Datum): boolean => toWGS84 !== undefined || grids !== undefined;
const frame = ({ code }: Datum): number | undefined => (code === undefined ? undefined : frameOf(code));

/** Whether it gives only an ellipsoid, as a PROJ string may. */
function isUnnamed(datum: Datum): boolean {
  return (
    !hasOwnShift(datum) && /^(?:D_)?(?:unknown|unnamed|not.specified|sphere|custom$|user.defined|$)/i.test(datum.name)
  );
}

function isSameDatum(a: Datum, b: Datum): boolean {
  if (hasOwnShift(a) && hasOwnShift(b) && `${a.toWGS84}/${a.grids}` !== `${b.toWGS84}/${b.grids}`) return false;
  if (a.code !== undefined && b.code !== undefined) return frame(a) === frame(b);
  if (!isSameEllipsoid(a.ellipsoid, b.ellipsoid)) return false;
  // An ellipsoid alone says nothing against the other's datum, unless it is that of WGS 84 and so stands for it.
  if (isUnnamed(a) || isUnnamed(b)) return !isSameEllipsoid(a.ellipsoid, WGS84_ELLIPSOID);
  return a.name === b.name && hasOwnShift(a) === hasOwnShift(b);
}

/** Shifts each place by the best of a datum's shifts for it. */
function byArea(list: readonly Shift[], datum: Datum, { allowUnknownShift }: ChangeOptions): Moves {
  const choose = shiftChooser(list, frame(datum) as number, allowUnknownShift);
  const way =
    (direction: keyof Moves): Move =>
    (place) => {
      const shift = choose(place);
      if (shift) return shift[direction](place);
      throw new GeometryError("TRANSFORM_FAILED", `no shift is known there for the datum ${datum.name}: ${ADVICE}`);
    };
  return { forward: way("forward"), inverse: way("inverse") };
}

function toWGS84(datum: Datum, options: ChangeOptions): Moves | undefined {
  const { ellipsoid, grids } = datum;
  if (grids) return gridMoves(gridsNamedBy(datum, options.grids), grids.includes("null") || grids.includes("@null"));
  if (datum.toWGS84) return helmert(datum.toWGS84, ellipsoid, WGS84_ELLIPSOID);
  if (frame(datum) === WGS84) return STAY;
  const list = datum.code === undefined ? [] : shiftsBetween(frameOf(datum.code), WGS84);
  if (list.length > 0) return byArea(list, datum, options);
  // Map makers take the longitudes and latitudes of WGS 84 for those of a sphere.
  const standsForWGS84 = ellipsoid.inverseFlattening === 0 || isSameEllipsoid(ellipsoid, WGS84_ELLIPSOID);
  return isUnnamed(datum) && standsForWGS84 ? STAY : undefined;
}

function noShiftFor({ name, code, ellipsoid }: Datum): GeometryError {
  const datum = name === "unknown" ? `an unnamed datum on the ellipsoid ${ellipsoid.name}` : `the datum ${name}`;
  const reason =
    code === undefined && name !== "unknown" ? ", which is not in the EPSG register with this ellipsoid" : "";
  return unusable(`no shift to WGS 84 is known for ${datum}${reason}: ${ADVICE}`);
}

function withoutLooseGrids(source: Datum, target: Datum, options: ChangeOptions): Move {
  if (isSameDatum(source, target)) return stay;
  const [first, second] = [source, target].map((datum) => (hasOwnShift(datum) ? undefined : frame(datum)));
  const direct = first && second && first !== WGS84 && second !== WGS84 ? shiftsBetween(first, second) : [];
  const [out, back] = [toWGS84(source, options), toWGS84(target, options)];
  if (out && back) return (place) => shiftCovering(direct, place)?.forward(place) ?? back.inverse(out.forward(place));
  if (direct.length > 0) return byArea(direct, out ? target : source, options).forward;
  if (!options.allowUnknownShift) throw noShiftFor(out ? target : source);
  return (place) => (back ?? STAY).inverse((out ?? STAY).forward(place));
}

/** Where a grid that starts from one datum leaves off: at the other datum, or at a modern one that stands for WGS 84. */
function endOf(grid: Grid, other: Datum): Datum | undefined {
  if (isDatumOfGrid(other, grid.to)) return other;
  return isSameEllipsoid(grid.to.ellipsoid, WGS84_ELLIPSOID, 1) ? WGS84_DATUM : undefined;
}

/** A grid that no definition names applies to the datum that its header describes. */
function withLooseGrids(source: Datum, target: Datum, loose: readonly Grid[], options: ChangeOptions): Move {
  const startingFrom = (datum: Datum, other: Datum): Grid[] =>
    loose.filter(
      (grid) => !datum.grids && frame(datum) !== WGS84 && isDatumOfGrid(datum, grid.from) && endOf(grid, other),
    );
  const [out, back] = [startingFrom(source, target), startingFrom(target, source)];
  const misfit = loose.find((grid) => out.includes(grid) === back.includes(grid));
  if (misfit) {
    const fit = out.includes(misfit) ? "could run either way between" : "does not fit";
    const grid = `the grid ${misfit.name}, from ${misfit.from.name} to ${misfit.to.name},`;
    throw unusable(
      `${grid} ${fit} ${source.name} and ${target.name}: to use it, name it with +nadgrids in a PROJ string`,
    );
  }
  const from = out.length > 0 ? (endOf(out[0], target) as Datum) : source;
  const to = back.length > 0 ? (endOf(back[0], from) ?? WGS84_DATUM) : target;
  const first = out.length > 0 ? gridMoves(out).forward : stay;
  const last = back.length > 0 ? gridMoves(back).inverse : stay;
  const between = from === to ? stay : withoutLooseGrids(from, to, options);
  return (place) => last(between(first(place)));
}

/** Longitudes are from Greenwich. */
export function datumChange(source: Datum, target: Datum, options: ChangeOptions): Move {
  if (isSameDatum(source, target)) return stay;
  const named = [source, target].flatMap((datum) => gridsNamedBy(datum, options.grids));
  const loose = options.grids.filter((grid) => !named.includes(grid));
  return loose.length > 0 ? withLooseGrids(source, target, loose, options) : withoutLooseGrids(source, target, options);
}
