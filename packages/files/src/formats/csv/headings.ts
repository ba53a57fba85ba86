// What the name of a column says about the coordinate in it.
import { type Axis, axisOf, folded, type Hemisphere, hemisphereNamed } from "./hemispheres.js";
import {
  GERMANIC_LONGITUDE,
  LATITUDE,
  NOTATION,
  OTHER_LONGITUDE,
  OTHER_PLANAR,
  PARTS,
  type Part,
  POSITION,
  ROMANCE_LONGITUDE,
  RUN_TOGETHER,
  UNITS,
  USUAL_ANGLE,
  USUAL_PLANAR,
} from "./vocabulary.js";

/** Degrees, minutes and seconds run together as one number. */
export type Packing = "ddmm" | "ddmmss" | "dd.mmss";

export interface Heading {
  words: readonly string[];
  axis?: Axis;
  /** Whether it names longitude or latitude, and not just X or Y. */
  isAngle: boolean;
  /** A "usual" name is taken on trust, and ahead of a "likely" one. Any other must be asked for. */
  rank?: "usual" | "likely";
  /** The words that tell one position in a row from another, such as "start". */
  stem: string;
  part?: Part;
  /** The hemisphere that positive numbers lie in, and the word that says so. */
  hemisphere?: Hemisphere;
  hemisphereWord?: string;
  meaningOfO?: "E" | "W";
  /** "unstated" if it speaks of minutes, but not of how a bare number would hold them. */
  packing?: Packing | "unstated";
  unitsPerDegree?: number;
}

/** In lower case, with no units in brackets, and with underscores between words. */
export function plainName(name: string): string {
  return name
    .toLowerCase()
    .replace(/[([].*/, "")
    .replace(/[^\p{L}\p{N}]+/gu, "_")
    .replace(/^_|_$/g, "");
}

function wordsOf(name: string): string[] {
  const spelt = name
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/(?<!\p{L})(\p{Script=Cyrillic})\.\s?([шд])/gu, "$1$2")
    .replace(/\bw\/(?= |o\b)/g, "with ")
    .replace(/[°º˚]/g, " deg ")
    .replace(/["″]|''/g, " sec ")
    .replace(/['′](?!\p{L})/gu, " min ");
  return (folded(spelt).match(/[\p{L}\p{N}]+/gu) ?? []).flatMap((word) => {
    const pieces = RUN_TOGETHER.exec(word)?.slice(1).filter(Boolean);
    // The "s" of "lats" is never south.
    return pieces?.map((piece) => (piece === "s" ? "sec" : piece)) ?? [word];
  });
}

function angleNamed(word: string): Axis | undefined {
  if (LATITUDE.test(word)) return "y";
  return [OTHER_LONGITUDE, GERMANIC_LONGITUDE, ROMANCE_LONGITUDE].some((name) => name.test(word)) ? "x" : undefined;
}

function lookUp<T>(table: readonly (readonly [T, RegExp])[], words: readonly string[]): T | undefined {
  return table.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0];
}

function packingOf(name: string, words: readonly string[]): Heading["packing"] {
  if (/d\.mmss/i.test(name)) return "dd.mmss";
  if (/ddmm/i.test(name)) return /ddmmss/i.test(name) ? "ddmmss" : "ddmm";
  return /\b(?:dms|d?dm|dmm|(?:d+|deg\w*) (?:mm?|min\w*))\b/.test(words.join(" ")) ? "unstated" : undefined;
}

/** Reads "(W)", and also "(negative west)" and "(+E/-W)", where the first sign goes with the first hemisphere. */
function signOf(name: string, words: readonly string[], axis: Axis): Partial<Heading> {
  const named = words.flatMap((word, i) => {
    const hemisphere = word === "s" && words[i - 1] === "m" ? undefined : hemisphereNamed(word);
    return hemisphere && axisOf(hemisphere) === axis ? [{ hemisphere, hemisphereWord: word }] : [];
  });
  const sign = /\+(?!\d)|\bpos|(\bneg|\bminus|(?<=[([,/=]\s*)[-−](?!\d)|[-−](?=\s*[)\],/]))/i.exec(
    name.replaceAll("_", " "),
  );
  if (!sign && new Set(named.map(({ hemisphere }) => hemisphere)).size > 1) return { part: "hemisphere" };
  if (!sign?.[1] || named.length === 0) return named[0] ?? {};
  const opposites = { N: "S", S: "N", E: "W", W: "E", O: undefined } as const;
  return { hemisphere: opposites[named[0].hemisphere] };
}

function isNotation(word: string): boolean {
  return NOTATION.test(word) || (hemisphereNamed(word) ?? lookUp(PARTS, [word]) ?? lookUp(UNITS, [word])) !== undefined;
}

/** The axis of a name that has only degrees and a hemisphere, such as "Deg West". */
function axisOfBearing(words: readonly string[]): Axis | undefined {
  const hemisphere = words.map(hemisphereNamed).find(Boolean);
  const hasUnit = words.some((word) => word.length > 1 && lookUp(PARTS.slice(1), [word]));
  return hemisphere && hasUnit && words.every(isNotation) ? axisOf(hemisphere) : undefined;
}

function angleHeading(name: string, words: readonly string[], axis: Axis): Heading {
  const outside = wordsOf(name.replace(/(?<=\S)\s*[([].*/, ""));
  const at = outside.findIndex(angleNamed);
  const isLikely = outside.slice(at + 1).every((word) => isNotation(word) || POSITION.test(word));
  const isUsual = [USUAL_ANGLE, USUAL_PLANAR].some((pattern) => pattern.test(plainName(name)));
  const has = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  return {
    words,
    axis,
    isAngle: true,
    rank: isUsual ? "usual" : isLikely ? "likely" : undefined,
    stem: outside.filter((word, i) => i !== at && !isNotation(word)).join(" "),
    part: lookUp(PARTS, words),
    meaningOfO: has(GERMANIC_LONGITUDE) ? "E" : has(ROMANCE_LONGITUDE) ? "W" : undefined,
    packing: packingOf(name, words),
    unitsPerDegree: lookUp(UNITS, words),
    ...signOf(name, words, axis),
  };
}

function headingOf(name: string): Heading {
  const [words, plain] = [wordsOf(name), plainName(name)];
  const usual = USUAL_ANGLE.exec(plain);
  if (usual) return angleHeading(name, words, usual[1] ? "x" : "y");
  // An angle comes before X and Y, since surveyors write "X (latitude)".
  const axes = new Set(words.flatMap((word) => angleNamed(word) ?? []));
  const axis = axes.size > 1 ? undefined : ([...axes][0] ?? axisOfBearing(words));
  if (axis) return angleHeading(name, words, axis);
  const planar = USUAL_PLANAR.exec(plain) ?? OTHER_PLANAR.exec(plain);
  const rank = USUAL_PLANAR.test(plain) ? "usual" : "likely";
  if (planar) return { words, axis: planar[1] ? "x" : "y", isAngle: false, rank, stem: "" };
  const isBare = words.every((word) => isNotation(word) || /^\d+$/.test(word));
  const letters = words.join(" ");
  // A column of hemispheres called "E/O" or "O/W" shows by its other letter what O is.
  const meaningOfO = /^(?:e o|o e)$/.test(letters) ? "W" : /^(?:w o|o w)$/.test(letters) ? "E" : undefined;
  return { words, isAngle: false, stem: "", meaningOfO, part: isBare ? lookUp(PARTS, words) : undefined };
}

/** "west_lon" beside "east_lon" is the side of a box, and "s_lat" beside "s_lon" is a start: neither is a hemisphere. */
function isLabel({ axis, stem, hemisphere, hemisphereWord = "" }: Heading, other: Heading): boolean {
  if (!other.isAngle || other.stem !== stem) return false;
  if (other.axis !== axis) return other.words.includes(hemisphereWord);
  return other.hemisphere !== undefined && other.hemisphere !== hemisphere;
}

export function headingsOf(names: readonly string[]): Heading[] {
  const headings = names.map(headingOf);
  const angles = headings.filter(({ isAngle }) => isAngle);
  return headings.map((heading) =>
    heading.hemisphere && angles.some((other) => isLabel(heading, other))
      ? { ...heading, hemisphere: undefined }
      : heading,
  );
}

/** The hemispheres that a name such as "lat, lon (W)" gives, each after the name of its axis. */
export function hemispheresOfPair(name: string, axis: Axis): Partial<Heading> {
  const starts = Array.from(name.matchAll(/\p{L}+/gu)).filter(([word]) => angleNamed(folded(word)));
  const at = starts.findIndex(([word]) => angleNamed(folded(word)) === axis);
  if (starts.length !== 2 || at < 0) return {};
  const part = name.slice(at === 0 ? 0 : starts[1].index, starts[at + 1]?.index);
  const { hemisphere, meaningOfO } = angleHeading(part, wordsOf(part), axis);
  return { hemisphere, meaningOfO };
}

/** The axes that a name such as "(lat, lon)" lists, in its order. */
export function pairNamed({ words }: Heading): { first: Axis; isAngle: boolean } | undefined {
  const angles = words.flatMap((word) => angleNamed(word) ?? []);
  if (new Set(angles).size === 2) return { first: angles[0], isAngle: true };
  const letters = words.filter((word) => /^(?:x|y|xy|yx)$/.test(word)).join("");
  return letters === "xy" || letters === "yx" ? { first: letters[0] as Axis, isAngle: false } : undefined;
}
