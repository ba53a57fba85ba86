import type { Geometry, Layout, PrecisionModel } from "@planimeter/core";
import {
  checkLayout,
  checkMappableOptions,
  checkOneOf,
  checkOrdinate,
  checkPrecisionModel,
  checkSRID,
} from "@planimeter/core/internal";
import { sridLosses, watcherOf } from "../common/geometry-losses.js";
import { WKB_HOLDS } from "../common/holds.js";
import { checkTransform, transformed, type WriteOptions } from "../common/options.js";

/** Options of {@link writeWKB}. */
export interface WKBWriteOptions extends WriteOptions {
  /** "ewkb" is PostGIS's extended form, which holds the SRID. "iso" by default. */
  flavor?: "iso" | "ewkb";
  /** "little" by default. */
  byteOrder?: "little" | "big";
  /** A number is written in place of the geometry's SRID, and implies "ewkb". False leaves the SRID out. */
  srid?: number | false;
  /** Drops ordinates, or adds them as `nodataZ` and `nodataM`. */
  layout?: Layout;
  /** 0 by default. */
  nodataZ?: number;
  /** 0 by default. */
  nodataM?: number;
  /** Rounds all four ordinates. */
  precisionModel?: PrecisionModel;
}

/** The writer's options, checked. */
export interface WKBSettings {
  readonly littleEndian: boolean;
  readonly extended: boolean;
  /** In place of the geometry's own. 0 writes none. */
  readonly srid: number | undefined;
  /** The geometry as it is to be written: transformed, rounded, and in the chosen layout. All of a user's code runs here. */
  prepare(input: Geometry): Geometry;
}

export function settingsOf(options?: WKBWriteOptions): WKBSettings {
  const {
    flavor,
    byteOrder = "little",
    srid,
    layout,
    nodataZ = 0,
    nodataM = 0,
    precisionModel,
    transform,
    onLoss,
  } = checkMappableOptions(options);
  const extended = checkOneOf(flavor ?? "iso", "flavor", ["iso", "ewkb"]) === "ewkb" || typeof srid === "number";
  const fill = { z: checkOrdinate(nodataZ, "nodataZ"), m: checkOrdinate(nodataM, "nodataM") };
  if (srid !== undefined && srid !== false) checkSRID(srid);
  if (layout !== undefined) checkLayout(layout);
  if (precisionModel !== undefined) checkPrecisionModel(precisionModel);
  checkTransform(transform);
  const watch = extended || srid === false ? undefined : watcherOf(sridLosses, WKB_HOLDS, { onLoss });
  return {
    littleEndian: checkOneOf(byteOrder, "byteOrder", ["little", "big"]) === "little",
    extended,
    srid: extended && srid !== false ? srid : 0,
    prepare(input) {
      let geometry = transformed(input, transform);
      watch?.(geometry);
      if (precisionModel) {
        geometry = geometry.mapCoordinates(({ x, y, z, m }) =>
          [x, y, z, m].map((value) => precisionModel.makePrecise(value)),
        );
      }
      return layout && layout !== geometry.layout ? geometry.withLayout(layout, fill) : geometry;
    },
  };
}
