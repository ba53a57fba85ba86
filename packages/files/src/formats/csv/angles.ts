// Angles as people type them: 52°30′15″N, N 52 30.25, 52:30:15, 52d30m15s.
import type { Packing } from "./headings.js";
import { type Hemisphere, hemisphereNamed } from "./hemispheres.js";

export interface Angle {
  /** Degrees, then any minutes, then any seconds. None is negative. */
  parts: number[];
  isNegative: boolean;
  hemisphere?: Hemisphere;
}

export const WGS84 = 4326;
/** Longitudes are also written from 0 to 360. */
export const [MOST_LONGITUDE, MOST_LATITUDE] = [360, 90];

/** Taking digits off a double leaves noise beyond this many decimals. */
const PACKED_DECIMALS = 9;

const BARE_NUMBER = /^\s*[-+−]?[\d.,]+(?:e[-+]?\d+)?\s*$/i;
/** Longer than any pair of angles. It bounds the time that the patterns take. */
const LONGEST_TEXT = 120;

const WORD = String.raw`(\p{L}[\p{L}.]*(?: \p{L}\.)?)?`;
const SIXTIETHS = String.raw`(\d{1,2}(?:\.\d+)?)`;
const ANGLE = new RegExp(
  String.raw`^${WORD} ?([-+]?) ?(\d+(?:\.\d+)?)` +
    `(?:(?: ?° ?|[-: ])${SIXTIETHS}(?:(?: ?' ?|[-: ])${SIXTIETHS}(?: ?")?| ?')?| ?°)? ?${WORD}$`,
  "u",
);

/** With the marks ° ' and ", single spaces and a decimal point. */
function withPlainMarks(text: string): string {
  return text
    .trim()
    .replace(/\s+/g, " ")
    .replace(/[−–]/g, "-")
    .replace(/(?<=\d),(?=\d)/g, ".")
    .replace(/(\d ?m ?[\d.]+ ?)s(?![a-df-mp-rt-vx-z]|ec|ou)/, '$1"')
    .replace(/(?<=\d ?)(?:Â?[°º˚]|[*^度\ufffd]|deg(?:rees?)?|[do](?= ?\d)|d\b)/g, "°")
    .replace(/(?<=\d ?)(?:['′’‘´`]{2}|[″”“秒]|sec(?:onds?)?)/g, '"')
    .replace(/(?<=\d ?)(?:[′’‘´`分]|min(?:utes?)?|m)/g, "'")
    .replace(/([°'"])(\.\d+)/, "$2$1");
}

export function isBareNumber(text: string): boolean {
  return BARE_NUMBER.test(text);
}

/** Undefined for text that is not an angle. Whether its parts are in range is not checked. */
export function parseAngle(text: string): Angle | undefined {
  const match = text.length > LONGEST_TEXT ? null : ANGLE.exec(withPlainMarks(text));
  if (!match) return undefined;
  const [, before, sign, degrees, minutes, seconds, after] = match;
  const word = before ?? after;
  const hemisphere = word === undefined ? undefined : hemisphereNamed(word);
  if ((before && after) || (word && !hemisphere)) return undefined;
  const parts = [degrees, minutes, seconds].filter(Boolean).map(Number);
  // With nothing else to go on, "52-53" is more likely a range.
  if (!hemisphere && parts.length === 2 && /\d-\d/.test(text)) return undefined;
  return { parts, isNegative: sign === "-", hemisphere };
}

/** Whether text can only be an angle, whatever its column is called. */
export function isMarkedAngle(text: string): boolean {
  return /[°º˚]/.test(text) && parseAngle(text) !== undefined;
}

/** The degrees, minutes and any seconds that are run together in a number. */
export function unpacked(value: number, packing: Packing): number[] {
  const tidy = (part: number): number => Number(part.toFixed(PACKED_DECIMALS));
  if (packing === "ddmm") return [Math.floor(value / 100), tidy(value % 100)];
  const digits = packing === "dd.mmss" ? tidy(value * 10_000) : value;
  return [Math.floor(digits / 10_000), Math.floor(digits / 100) % 100, tidy(digits % 100)];
}

function partsIn(text: string): number | undefined {
  const parts = parseAngle(text)?.parts;
  if (parts) return parts.slice(0, -1).every(Number.isInteger) ? parts.length : undefined;
  return isBareNumber(text) && Number.isFinite(Number(text)) ? 1 : undefined;
}

/** The two halves of a cell such as "(52.5, 13.4)", if there is just one way to cut it into two coordinates. */
export function splitPair(cell: string): [string, string] | undefined {
  if (cell.length > LONGEST_TEXT) return undefined;
  const text = cell.trim().replace(/^[([]\s*(.*?)\s*[)\]]$/, "$1");
  const cuts = Array.from(text.matchAll(/\s*[,;/|]\s*|\s+|(?<=[NS])(?=\d)/g), (gap): [string, string] => [
    text.slice(0, gap.index),
    text.slice(gap.index + gap[0].length),
  ]).filter((halves) => {
    const [first, second] = halves.map(partsIn);
    return first && second && (first === second || halves.every(isMarkedAngle));
  });
  return cuts.length === 1 ? cuts[0] : undefined;
}
