// What a format loses of a geometry.
import type { Geometry } from "@planimeter/core";
import { ordinatesOf, strideOf } from "@planimeter/core/internal";
import type { Holds } from "./holds.js";
import { type LossOptions, lossReporter } from "./losses.js";

/** Something that a format cannot hold, and how to tell that an item has it. */
export interface Loss<T> {
  readonly message: string;
  isIn(item: T): boolean;
}

/** Is shown each item that has been written. */
export type Watcher<T> = (item: T) => void;

/** Says each loss when it first occurs, and then looks for it no more. There is no watcher if nobody listens. */
export function watcherOf<T>(
  lossesOf: (holds: Holds) => Loss<T>[],
  holds: Holds,
  options: LossOptions,
): Watcher<T> | undefined {
  if (options.onLoss === undefined) return undefined;
  const onLoss = lossReporter(options);
  let unsaid = lossesOf(holds);
  return (item) => {
    for (const loss of unsaid) {
      if (!loss.isIn(item)) continue;
      unsaid = unsaid.filter((other) => other !== loss);
      onLoss(loss.message);
    }
  };
}

export function noPlaceFor(what: string, { title }: Holds): string {
  return `${title} has no place for ${what}`;
}

/** All that a format with Z and M can lose, without the code that looks at vertices. */
export function sridLosses(holds: Holds): Loss<Geometry>[] {
  if (holds.srid === true) return [];
  const message = noPlaceFor(
    `the SRID, so it is left out${holds.withSRID ? `; ${holds.withSRID} keeps it` : ""}`,
    holds,
  );
  return [{ message, isIn: ({ srid }) => srid !== 0 && srid !== (holds.srid ?? holds.assumedSRID) }];
}

/** Whether some vertex passes a test of whether it has a Z and an M. NaN stands for none. */
function someVertex(geometry: Geometry, test: (hasZ: boolean, hasM: boolean) => boolean): boolean {
  const { hasZ, hasM } = geometry;
  const stride = strideOf(geometry.layout);
  for (const sequence of geometry.sequences()) {
    const ordinates = ordinatesOf(sequence);
    for (let i = 0; i < ordinates.length; i += stride) {
      if (test(hasZ && !Number.isNaN(ordinates[i + 2]), hasM && !Number.isNaN(ordinates[i + stride - 1]))) return true;
    }
  }
  return false;
}

export function geometryLosses(holds: Holds): Loss<Geometry>[] {
  const z: Loss<Geometry> = {
    message: noPlaceFor("Z values, so they are left out", holds),
    isIn: (geometry) => geometry.hasZ && someVertex(geometry, (hasZ) => hasZ),
  };
  const m: Loss<Geometry> = {
    message: noPlaceFor(`M values${holds.m ? " without a Z" : ""}, so they are left out`, holds),
    isIn: (geometry) => geometry.hasM && someVertex(geometry, (hasZ, hasM) => hasM && !(holds.m && hasZ)),
  };
  return [...(holds.z ? [] : [z]), ...(holds.m === true ? [] : [m]), ...sridLosses(holds)];
}
