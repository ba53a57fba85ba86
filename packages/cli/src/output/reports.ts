import type { Feature } from "@planimeter/io";
import { stringify } from "@planimeter/io/internal";
import { printableLine } from "../printable.js";
import type { Printer } from "./print.js";

/** One record of a command that reports facts and not geometries. */
export interface Report {
  /** What was found out. In JSON, the feature's id and properties go with it. */
  facts: Record<string, unknown>;
  /** The same for a person to read. */
  text: string;
  /** The feature that the facts are about. With `--to`, they join its properties. */
  feature: Feature;
}

export function jsonPrinter(): Printer<Report> {
  let count = 0;
  return {
    write: ({ facts, feature: { id, properties } }) =>
      `${count++ === 0 ? "[" : ","}\n${printableLine(stringify({ ...facts, id, properties }))}`,
    isSettled: () => true,
    end: () => [count === 0 ? "[]\n" : "\n]\n"],
  };
}

export function textPrinter(heading: string): Printer<Report> {
  let count = 0;
  return { write: ({ text }) => `${count++ === 0 ? heading : ""}${text}\n`, isSettled: () => true, end: () => [] };
}
