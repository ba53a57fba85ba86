// What the page and the worker say to each other. Geometries cross as EWKB.
import type { BinaryFormat, TextFormat } from "@planimeter/io";
import type { OperationName } from "./operations/catalogue.js";

export type OutputFormat = TextFormat | BinaryFormat | "svg";
export type Values = Record<string, string | number | boolean>;
export type Fact = [name: string, value: string];

export interface Source {
  /** Changes with the content or format, so that the worker knows when to read again. */
  revision: number;
  content: string | Uint8Array;
  /** The name of the file that it came from, whose extension may tell the format. */
  name?: string;
  format?: string;
}

export interface Job {
  a: Source;
  b?: Source;
  operation: OperationName;
  values: Values;
  metres: boolean;
  format: OutputFormat;
}

export interface Problem {
  message: string;
  /** In characters, where the input was text. */
  offset?: number;
}

/** Neither member is there for a blank input. */
export interface Reading {
  ewkb?: Uint8Array;
  problem?: Problem;
}

export interface Reply {
  a: Reading;
  b: Reading;
  result: Reading;
  facts: Fact[];
  text: string;
}
