// What the page and the worker say to each other. Geometries cross as EWKB.
import type { OperationName } from "./operations/catalogue.js";

/** A number that may be left out is undefined if it was. */
export type Values = Record<string, string | number | boolean | undefined>;
/** Where the value is rounded, `exact` has all its digits. */
export type Fact = [name: string, value: string, exact?: string];

/** Text in the drawing, in the colour of a layer. */
export interface Label {
  text: string;
  x: number;
  y: number;
  layer: "a" | "result";
}

/** The first rows of a result that is a table. */
export interface Preview {
  columns: string[];
  rows: string[][];
  total: number;
}

export type Content = string | Uint8Array | File[];

export interface Source {
  /** Changes with the content, format or layer, so that the worker knows when to read again. */
  revision: number;
  /** Several files are the parts of a shapefile. */
  content: Content;
  /** The name of the file that it came from, whose extension may tell the format. */
  name?: string;
  format?: string;
  /** The first by default. */
  layer?: string;
}

export interface Job {
  a: Source;
  b?: Source;
  operation: OperationName;
  values: Values;
  metres: boolean;
  format: string;
  /** ".gz" or ".zip" to compress the file that is saved, and otherwise empty. */
  packing: string;
}

export interface Problem {
  message: string;
  /** In characters, where the input was text. */
  offset?: number;
}

/** No member is there for a blank input. */
export interface Reading {
  ewkb?: Uint8Array;
  /** How many features an input has. */
  count?: number;
  problem?: Problem;
  layers?: readonly string[];
  /** What was left out in reading or writing it. */
  losses?: string[];
}

export interface Reply {
  a: Reading;
  b: Reading;
  result: Reading;
  facts: Fact[];
  labels?: Label[];
  preview?: Preview;
  /** Empty for a format that has no form as text. */
  text: string;
  file?: File;
}
