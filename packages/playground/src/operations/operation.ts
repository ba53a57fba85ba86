import type { Geometry } from "@planimeter/core";
import type { Feature } from "@planimeter/io";
import type { Fact, Label, Values } from "../protocol.js";

export interface Operands {
  a: Geometry;
  /** The same as `a` for an operation that takes one input. */
  b: Geometry;
  featuresOfA: readonly Feature[];
  featuresOfB: readonly Feature[];
  values: Values;
  metres: boolean;
  /** The system of `a`, where it has no EPSG code. */
  definition?: string;
}

export interface Outcome {
  geometry?: Geometry;
  /** A row for each of B's, where the result is a table. `geometry` is then only drawn. */
  features?: Feature[];
  labels?: Label[];
  /** The geometry's own measures by default. */
  facts?: Fact[];
  /** Its system, where that has no EPSG code. Without this member, it is that of `a`. */
  definition?: string;
}
