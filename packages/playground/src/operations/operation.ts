import type { Geometry } from "@planimeter/core";
import type { Fact, Values } from "../protocol.js";

export interface Operands {
  a: Geometry;
  /** The same as `a` for an operation that takes one input. */
  b: Geometry;
  values: Values;
  metres: boolean;
}

export interface Outcome {
  geometry?: Geometry;
  /** The geometry's own measures by default. */
  facts?: Fact[];
}
