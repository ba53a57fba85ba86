// From the cells of a longitude or a latitude to signed decimal degrees.
import type { ReaderOptions } from "../../common/options.js";
import { type Angle, isBareNumber, parseAngle, unpacked } from "./angles.js";
import { isMissing, quoted } from "./cells.js";
import type { AxisColumns } from "./columns.js";
import { malformed } from "./faults.js";
import { axisOf, type Hemisphere, hemisphereIn } from "./hemispheres.js";
import type { NumberReader } from "./numbers.js";

const DECIMAL_DEGREES = /^-?\d{1,3}(?:[.,]\d+)?$/;
/** Degrees take three digits at most, so a fourth that is a zero can only be padding for packed minutes. */
const PADDED = /^[^\d.,]*0\d{3}/;

export function packedAdvice({ nameOf }: ReaderOptions): string {
  return `give ${nameOf("angles")} ddmm, ddmmss or dd.mmss if it has minutes packed in, or signed to take it as it stands`;
}

/** Reads one axis of a table. */
export class DegreesReader {
  readonly #columns: AxisColumns;
  readonly #names: readonly string[];
  readonly #readNumber: NumberReader;
  readonly #options: ReaderOptions;
  /** Whether a number in the column needs nothing done to it, as in most tables. */
  readonly #isPlain: boolean;

  constructor(columns: AxisColumns, names: readonly string[], readNumber: NumberReader, options: ReaderOptions) {
    this.#columns = columns;
    this.#names = names;
    this.#readNumber = readNumber;
    this.#options = options;
    const { minutes, hemisphere, heading } = columns;
    const qualifier = options.angles ?? heading.hemisphere ?? heading.packing ?? heading.unitsPerDegree;
    this.#isPlain = minutes < 0 && hemisphere < 0 && qualifier === undefined;
  }

  /** `text` is the axis's own cell, or its half of a pair. */
  read(text: string, cells: readonly string[]): number {
    if (this.#isPlain && DECIMAL_DEGREES.test(text)) return this.#readNumber(text, this.#names[this.#columns.column]);
    const angle = this.#angleIn(text, this.#columns.column);
    const size = this.#sizeOf(this.#partsOf(angle, text, cells), text);
    return this.#isNegative(angle, text, cells) ? -size : size;
  }

  #fault(text: string, reason: string): Error {
    return malformed(`${quoted(text)} in column ${quoted(this.#names[this.#columns.column])} ${reason}`);
  }

  #angleIn(text: string, column: number): Angle {
    // An unquoted "(52.5, 13.4)" is cut at its comma, which leaves a bracket in each cell.
    const cell = isBareNumber(text) ? text : text.replace(/^\s*\((?!.*\))|(?<!\(.*)\)\s*$/, "");
    const angle = isBareNumber(cell) ? undefined : parseAngle(cell);
    if (angle) return angle;
    const value = this.#readNumber(cell, this.#names[column]);
    return { parts: [Math.abs(value)], isNegative: value < 0 || Object.is(value, -0) };
  }

  #partsOf({ parts }: Angle, text: string, cells: readonly string[]): number[] {
    const { minutes, seconds, heading } = this.#columns;
    if (minutes >= 0 && !(isMissing(cells[minutes]) && isMissing(cells[seconds]))) {
      if (parts.length > 1) throw this.#fault(text, `has minutes, and so has column ${quoted(this.#names[minutes])}`);
      return [parts[0], this.#sixtieths(cells, minutes), this.#sixtieths(cells, seconds)];
    }
    const { angles } = this.#options;
    if (parts.length > 1 || angles === "signed") return parts;
    const packing = angles === undefined || angles === "hemisphere" ? heading.packing : angles;
    if (packing !== undefined && packing !== "unstated") return unpacked(parts[0], packing);
    if (heading.unitsPerDegree) return [parts[0] / heading.unitsPerDegree];
    if (packing === "unstated" ? !/[°º˚]/.test(text) : PADDED.test(text))
      throw this.#fault(text, `may not be decimal degrees: ${packedAdvice(this.#options)}`);
    return parts;
  }

  #sixtieths(cells: readonly string[], column: number): number {
    if (isMissing(cells[column])) return 0;
    const value = this.#readNumber(cells[column].replace(/['′’"″”]+\s*$/, ""), this.#names[column]);
    if (value >= 0) return value;
    throw malformed(`column ${quoted(this.#names[column])} is negative: the sign belongs on the degrees`);
  }

  #sizeOf(parts: readonly number[], text: string): number {
    if (parts.length === 1) return parts[0];
    const [degrees, minutes, seconds = 0] = parts;
    const advice =
      this.#columns.minutes < 0 ? "" : `: give ${this.#options.nameOf("angles")} signed to read the degrees alone`;
    if (minutes >= 60) throw this.#fault(text, `has ${minutes} minutes, which must be under 60${advice}`);
    if (seconds >= 60) throw this.#fault(text, `has ${seconds} seconds, which must be under 60${advice}`);
    if ((minutes + seconds > 0 && !Number.isInteger(degrees)) || (seconds > 0 && !Number.isInteger(minutes)))
      throw this.#fault(text, `has a fraction before its last part${advice}`);
    // One division rounds once, so that 33°51′36″ is the very number 33.86.
    return (degrees * 3600 + minutes * 60 + seconds) / 3600;
  }

  #isNegative(angle: Angle, text: string, cells: readonly string[]): boolean {
    const { angles, nameOf } = this.#options;
    const stated = this.#statedHemisphere(angle, text, cells);
    if (stated) {
      const isNegative = this.#isSouthOrWest(stated, text);
      if (!angle.isNegative || isNegative) return isNegative;
      throw this.#fault(text, `is negative, but its hemisphere is ${stated}`);
    }
    const { hemisphere } = this.#columns.heading;
    if (!hemisphere || !this.#isSouthOrWest(hemisphere, text)) return angle.isNegative;
    if (!angle.isNegative || angles === "hemisphere") return !angle.isNegative;
    const [side, otherSide] = hemisphere === "S" ? ["south", "north"] : ["west", "east"];
    throw this.#fault(
      text,
      `is negative under a header that says ${side}: give ${nameOf("angles")} signed if that means ${side}, or hemisphere if it means ${otherSide}`,
    );
  }

  /** What the row itself says, in the cell or in a column of its own. */
  #statedHemisphere({ hemisphere, isNegative }: Angle, text: string, cells: readonly string[]): Hemisphere | undefined {
    const { axis, hemisphere: column } = this.#columns;
    const { nameOf } = this.#options;
    if (hemisphere && axisOf(hemisphere) !== axis) {
      const kind = axis === "x" ? "latitude" : "longitude";
      throw this.#fault(text, `is a ${kind}: if the columns are swapped, give ${nameOf("x")} and ${nameOf("y")}`);
    }
    if (column < 0 || (isMissing(cells[column]) && (hemisphere || isNegative))) return hemisphere;
    const beside = hemisphereIn(cells[column] ?? "", axis);
    if (beside && beside === (hemisphere ?? beside)) return beside;
    const expected = hemisphere ?? (axis === "x" ? "E or W" : "N or S");
    throw malformed(
      `expected ${expected} in column ${quoted(this.#names[column])}, found ${quoted(cells[column] ?? "")}: give ${nameOf("angles")} signed to ignore that column`,
    );
  }

  #isSouthOrWest(hemisphere: Hemisphere, text: string): boolean {
    const meant = hemisphere === "O" ? this.#columns.heading.meaningOfO : hemisphere;
    if (!meant)
      throw this.#fault(text, "is marked O, which is east in some languages and west in others: write E or W");
    return meant === "S" || meant === "W";
  }
}
