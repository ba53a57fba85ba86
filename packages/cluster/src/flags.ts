// The flags that a job may have. One that is not listed is refused, so a new flag can open no file unchecked.
import type { Flag } from "@planimeter/cli/internal";
import { Refusal } from "./errors.js";

const words = (text: string): string[] => text.trim().split(/\s+/);

const SWITCHES = words(`
  close-rings skip-invalid binary hex xy geodesic allow-unknown-shift snap invert drop-unmatched each single-sided
  no-preserve-topology`);

/** Each of these also has a twin for the routes, such as --route-layer. */
const OF_READING = words(`
  format encoding layer srid geometry-column x-column y-column z-column m-column line-id order-by angles pair-order
  delimiter decimal`);

const WITH_VALUES = [
  ...OF_READING.flatMap((name) => [name, `route-${name}`]),
  ...words(`
    bbox curves times ring-id to output-layer decimals
    route-id route-from route-until route-column at from until offset-column side-column tolerance
    heading-column heading-tolerance in-order round predicate distance keep prefix grid-size
    quadrant-segments join mitre-limit cap max-length max-vertices by degrees origin matrix shells`),
];

/** Their values may be paths, and are all checked as if they were. */
const WITH_PATHS = words("intersects within within-distance crs from-crs grid");

/** With these, what becomes of a row depends on other rows of its file. */
const ACROSS_ROWS = words("line-id ring-id order-by in-order");

export function checkFlag([name, value]: Flag): void {
  const allowed = value === undefined ? SWITCHES : [...WITH_VALUES, ...WITH_PATHS];
  if (!allowed.includes(name)) throw new Refusal(`--${name} cannot be used in a queued run`);
}

export function mayNameFile(flag: Flag): flag is [string, string] {
  return WITH_PATHS.includes(flag[0]);
}

export function worksAcrossRows([name]: Flag): boolean {
  return ACROSS_ROWS.includes(name);
}
