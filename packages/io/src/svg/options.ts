import type { CoordinateLike, Geometry, Grid } from "@planimeter/core";
import type { FeatureLike } from "../common/feature.js";

/** A place to point out, such as a position found along a line. */
export interface SVGMark {
  /** Where it is, in the coordinates of the layer. */
  point: CoordinateLike;
  /** The text beside it. */
  label?: string;
}

/** Something to draw, and how. */
export interface SVGLayerOptions {
  /** A geometry, a grid, or any number of features and geometries. */
  content: Geometry | Grid | Iterable<FeatureLike>;
  /** What the legend calls the layer. */
  name?: string;
  /** A CSS colour. By default, each layer has its own. */
  colour?: string;
  /** Places to point out, above all the layers. */
  marks?: readonly SVGMark[];
  /** The name of a property whose value labels each feature. */
  label?: string;
}

/** One layer of a picture. Later layers are drawn over earlier ones. */
export type SVGLayer = Geometry | Grid | SVGLayerOptions;

/** Options of {@link writeSVG}. Sizes are in pixels. */
export interface SVGOptions {
  /** By default it follows from the height and the shape of the data. With neither, the picture fits 640 by 640. */
  width?: number;
  /** By default it follows from the width and the shape of the data. */
  height?: number;
  /** The margin round the data; 24 by default, and less in a small picture. */
  padding?: number;
  /** A heading, which is also the picture's accessible name. */
  title?: string;
  /** A CSS colour, or "none"; white by default. */
  background?: string;
  /** The length of a unit of X over that of a unit of Y: 1, or with SRID 4326 the cosine of the middle latitude. */
  aspect?: number;
  /** Whether to list the layers under the picture. By default, the named ones are listed. */
  legend?: boolean;
}
