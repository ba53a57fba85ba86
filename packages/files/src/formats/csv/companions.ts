// The columns that complete a column of degrees: its minutes, seconds and hemisphere.
import { parseAngle } from "./angles.js";
import { isMissing, valuesIn } from "./cells.js";
import type { Heading } from "./headings.js";
import { type Axis, hemisphereIn } from "./hemispheres.js";
import type { Part } from "./vocabulary.js";

export interface Sample {
  headings: readonly Heading[];
  rows: readonly string[][];
}

/** Positions in a row; -1 for what the table does not have. */
export interface Companions {
  minutes: number;
  seconds: number;
  hemisphere: number;
}

export const NO_COMPANIONS: Readonly<Companions> = { minutes: -1, seconds: -1, hemisphere: -1 };

const HEMISPHERE_PAIRS = {
  x: /^(?:e ?(?:or )?[wo]|w ?(?:or )?e|o [ew]|east (?:or )?west)\b/,
  y: /^(?:n ?(?:or )?[sz]|s (?:or )?n|north (?:or )?south)\b/,
};

function siblings({ headings }: Sample, column: number): number[] {
  const { axis, stem } = headings[column];
  return [...headings.keys()].filter((i) => i !== column && headings[i].axis === axis && headings[i].stem === stem);
}

function isWhole(cell: string): boolean {
  const parts = parseAngle(cell)?.parts;
  return parts?.length === 1 && Number.isInteger(parts[0]);
}

/** "lat_min" may be a minimum: it is if there is a maximum too, if it is "min_lat", or if the latitude needs no minutes. */
function takesMinutes({ headings, rows }: Sample, degrees: number, minutes: number): boolean {
  const isMaximum = ({ axis, words }: Heading): boolean =>
    axis === headings[degrees].axis && words.some((word) => /^max(?:imum)?$/.test(word));
  if (headings.some(isMaximum)) return false;
  if (headings[degrees].part === "degrees" && headings[minutes].isAngle) return true;
  if (headings[minutes].isAngle && headings[minutes].words[0] === "min") return false;
  return rows.every((row) => isMissing(row[minutes]) || !/\d/.test(row[degrees] ?? "") || isWhole(row[degrees]));
}

function namedPart(sample: Sample, degrees: number, part: Part): number {
  return siblings(sample, degrees).find((i) => sample.headings[i].part === part) ?? -1;
}

/** The next column, if it is called just "min" or "sec", or has no name because a merged cell spanned it. */
function followingPart({ headings, rows }: Sample, before: number, part: Part): number {
  const next = headings[before + 1];
  if (!next || next.axis) return -1;
  const holdsNumbers = valuesIn(rows, before + 1).some((cell) => /^\s*\d/.test(cell));
  return next.part === part || (/^field\d+$/.test(next.words.join("")) && holdsNumbers) ? before + 1 : -1;
}

function sixtieths(sample: Sample, degrees: number, other: number): Omit<Companions, "hemisphere"> {
  let minutes = namedPart(sample, degrees, "minutes");
  // One column of minutes, after the second coordinate, is a duration.
  if (minutes < 0 && followingPart(sample, other, "minutes") >= 0) minutes = followingPart(sample, degrees, "minutes");
  if (minutes < 0 || !takesMinutes(sample, degrees, minutes)) return NO_COMPANIONS;
  const seconds = namedPart(sample, degrees, "seconds");
  return { minutes, seconds: seconds >= 0 ? seconds : followingPart(sample, minutes, "seconds") };
}

/** Most cells and not all, so that a slip in one row is an error there, and does not cost every row its sign. */
function holdsHemispheres({ rows }: Sample, column: number, axis: Axis): boolean {
  const cells = valuesIn(rows, column);
  return cells.length > 0 && 2 * cells.filter((cell) => hemisphereIn(cell, axis)).length >= cells.length;
}

function namedHemisphere(sample: Sample, degrees: number, axis: Axis): number {
  const { headings } = sample;
  const isForAnyPosition = ({ isAngle, words }: Heading): boolean =>
    !isAngle && (HEMISPHERE_PAIRS[axis].test(words.join(" ")) || /^(?:hemi?|hemis\w+|quadrant)$/.test(words[0]));
  const shared = [...headings.keys()].filter((i) => isForAnyPosition(headings[i]));
  const nearest = shared.sort((a, b) => Math.abs(a - degrees - 0.5) - Math.abs(b - degrees - 0.5));
  return [...siblings(sample, degrees), ...nearest].find((i) => holdsHemispheres(sample, i, axis)) ?? -1;
}

/**
 * Columns of letters under any other name, given where each coordinate starts and what follows it. One such column may
 * be a heading or the side of a street, so it counts only if both coordinates have one, or if it parts the two.
 */
function adjacentHemispheres(sample: Sample, [x, y]: number[], [afterX, afterY]: number[]): number[] {
  const holds = (column: number, axis: Axis, other: Axis): boolean =>
    holdsHemispheres(sample, column, axis) && !valuesIn(sample.rows, column).some((cell) => hemisphereIn(cell, other));
  const last = Math.max(afterX, afterY);
  const places = [
    [afterX, afterY],
    [x - 1, y - 1],
  ];
  // After both coordinates, they may be part of an address, and surely are if the numbers have signs already.
  const isSigned = sample.rows.some((row) => [x, y].some((i) => /^\s*[-−]/.test(row[i] ?? "")));
  if (!isSigned) places.push(x < y ? [last, last + 1] : [last + 1, last]);
  const both = places.find(([i, j]) => holds(i, "x", "y") && holds(j, "y", "x"));
  return (
    both ?? [
      afterX + 1 === y && holds(afterX, "x", "y") ? afterX : -1,
      afterY + 1 === x && holds(afterY, "y", "x") ? afterY : -1,
    ]
  );
}

/** The companions of the columns of longitude and latitude. */
export function companionsOf(sample: Sample, x: number, y: number): Record<Axis, Companions> {
  const [ofX, ofY] = [sixtieths(sample, x, y), sixtieths(sample, y, x)];
  const after = [Math.max(x, ofX.minutes, ofX.seconds) + 1, Math.max(y, ofY.minutes, ofY.seconds) + 1];
  const [besideX, besideY] = adjacentHemispheres(sample, [x, y], after);
  return {
    x: { ...ofX, hemisphere: besideX >= 0 ? besideX : namedHemisphere(sample, x, "x") },
    y: { ...ofY, hemisphere: besideY >= 0 ? besideY : namedHemisphere(sample, y, "y") },
  };
}

/** A column that seems to complete a coordinate in a way that is not read: seconds with no minutes, or a sign. */
export function strayCompanion(sample: Sample, degrees: number, { minutes, hemisphere }: Companions): number {
  const { headings, rows } = sample;
  const seconds = minutes < 0 ? namedPart(sample, degrees, "seconds") : -1;
  const holdsSeconds = seconds !== hemisphere && valuesIn(rows, seconds).some((cell) => /[1-9]/.test(cell));
  if (holdsSeconds && valuesIn(rows, degrees).every(isWhole)) return seconds;
  return headings.findIndex(
    ({ axis, words }, i) =>
      axis === headings[degrees].axis &&
      i !== degrees &&
      words.includes("sign") &&
      rows.some((row) => /^\s*[-−]/.test(row[i] ?? "") && /^\s*\d/.test(row[degrees] ?? "")),
  );
}

/** What the name of a column of degrees says, with what the names of its companions add. */
export function jointHeading({ headings }: Sample, degrees: number, { minutes, hemisphere }: Companions): Heading {
  const own = headings[degrees];
  return {
    ...own,
    hemisphere: own.hemisphere ?? headings[minutes]?.hemisphere,
    meaningOfO: headings[hemisphere]?.meaningOfO ?? own.meaningOfO,
  };
}

/** Whether a column is there to complete another, and so is not a coordinate by itself. */
export function isCompanion(sample: Sample, column: number): boolean {
  const { axis, part, rank, hemisphere } = sample.headings[column];
  if (axis && holdsHemispheres(sample, column, axis)) return true;
  if (part !== "minutes" && part !== "seconds") return false;
  const hasDegrees = siblings(sample, column).some((i) => (sample.headings[i].part ?? "degrees") === "degrees");
  return hasDegrees || (rank !== "usual" && !(hemisphere && part === "seconds"));
}
