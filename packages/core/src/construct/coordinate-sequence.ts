import { checkList } from "../errors/checks.js";
import { located } from "../errors/geometry-error.js";
import { type CoordinateLike, toCoordinate } from "../primitives/coordinate.js";
import { checkLayout, type Layout, layoutWith, strideOf } from "../primitives/layout.js";
import { allocateOrdinates } from "../primitives/ordinates.js";
import { adoptOrdinates, CoordinateSequence, convertSequence, store } from "../primitives/sequence.js";

/**
 * A sequence from a list of positions. Without `layout`, it is the narrowest that holds them all.
 * With it, other ordinates are dropped, missing ones are NaN, and XYM takes the third of three numbers as M.
 *
 * @example
 * ```ts
 * coordinateSequence([[0, 0, 5], [3, 4, 6]]).getZ(1); // => 6
 * ```
 */
export function coordinateSequence(positions: Iterable<CoordinateLike>, layout?: Layout): CoordinateSequence {
  if (layout !== undefined) checkLayout(layout);
  if (positions instanceof CoordinateSequence) return convertSequence(positions, layout ?? positions.layout);
  const list = checkList(positions, "coordinates");
  const chosen = layout ?? narrowestLayout(list);
  const ordinates = allocateOrdinates(list.length * strideOf(chosen));
  let i = 0;
  try {
    for (; i < list.length; i++) store(toCoordinate(list[i], chosen === "XYM"), ordinates, i, chosen);
  } catch (error) {
    throw located(error, `coordinate ${i}`);
  }
  return adoptOrdinates(ordinates, chosen);
}

/** Passes over what is not a position, which is reported with its index when it is read. */
function narrowestLayout(positions: readonly CoordinateLike[]): Layout {
  let z = false;
  let m = false;
  for (const position of positions) {
    if (typeof position !== "object" || position === null) continue;
    z ||= "x" in position ? !Number.isNaN(position.z ?? Number.NaN) : position.length > 2;
    m ||= "x" in position ? !Number.isNaN(position.m ?? Number.NaN) : position.length > 3;
  }
  return layoutWith(z, m);
}
