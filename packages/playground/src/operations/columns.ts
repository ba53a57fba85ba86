// The columns that the form names.
import type { Feature } from "@planimeter/io";
import type { Values } from "../protocol.js";

/** Undefined for a field that was left blank. */
export function nameIn(value: Values[string]): string | undefined {
  return String(value ?? "").trim() || undefined;
}

/** The columns of a table of events: the route, the measure or start, and the end. */
export function eventColumns({ routeId, eventRoute, eventFrom, eventUntil }: Values): (string | undefined)[] {
  return [nameIn(eventRoute) ?? nameIn(routeId), nameIn(eventFrom), nameIn(eventUntil)];
}

export function columnsOf(features: readonly Feature[]): string[] {
  const names = new Set<string>();
  for (const { properties } of features) for (const name of Object.keys(properties)) names.add(name);
  return [...names];
}

/** A misspelt name would otherwise give every row a blank. */
export function columnIn(rows: readonly Feature[], name: string): string {
  const columns = columnsOf(rows);
  if (rows.length === 0 || columns.includes(name)) return name;
  const others = columns.map((column) => JSON.stringify(column)).join(", ") || "none";
  throw new Error(`B has no column ${JSON.stringify(name)}. It has ${others}.`);
}
