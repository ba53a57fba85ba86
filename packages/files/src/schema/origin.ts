import type { Clock, Field } from "./field.js";

/** A coordinate system. One that has no EPSG code has the SRID 0, and may have a definition. */
export interface System {
  srid?: number;
  /** WKT, or PROJJSON as text. */
  definition?: string;
}

/** What is known of the dataset that features come from, and that they do not show themselves. */
export interface Origin extends System {
  layer?: string;
  fields?: readonly Field[];
  /** By the names of the fields that have one. */
  clocks?: ReadonlyMap<string, Clock>;
  /** Those that the features have gained since. One takes the place of a field of the same name. */
  addedFields?(): readonly Field[];
}
