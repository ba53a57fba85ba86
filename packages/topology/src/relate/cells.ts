// What is known of a matrix, as a set of bits: one for each cell and dimension. Bits are only ever added.
import type { IntersectionMatrix } from "@planimeter/core";
import { matrixOf } from "@planimeter/core/internal";

export function cell(placeInA: number, placeInB: number, dimension: number): number {
  return 1 << (3 * (3 * placeInA + placeInB) + dimension);
}

/** The bits of a matrix that is written out, such as "2FF1FF212". */
export function cells(text: string): number {
  return [...text].reduce((bits, symbol, i) => (symbol === "F" ? bits : bits | (1 << (3 * i + Number(symbol)))), 0);
}

/** The same facts with A and B swapped. */
export function transposed(bits: number): number {
  const [one, two] = [0o000700070, 0o000000700];
  return (bits & 0o700070007) | ((bits & one) << 6) | ((bits >> 6) & one) | ((bits & two) << 12) | ((bits >> 12) & two);
}

export function toMatrix(bits: number): IntersectionMatrix {
  let packed = 0;
  for (let i = 0; i < 9; i++) packed |= (32 - Math.clz32((bits >> (3 * i)) & 7)) << (2 * i);
  return matrixOf(packed);
}

/** A pattern in the form that a search can test as it goes. */
export interface Question {
  /** Any one of these bits means no. */
  refuting: number;
  /** Yes needs a bit from each of these. */
  required: readonly number[];
}

/** The search goes on to the end, whatever it finds. */
export const WHOLE_MATRIX: Question = { refuting: 0, required: [0] };

/** Where the interiors or boundaries meet. */
export const ANY_CONTACT = 0o000077077;

export function questionOf(pattern: string, alsoRequired?: number): Question {
  let refuting = 0;
  const required = alsoRequired === undefined ? [] : [alsoRequired];
  for (const [i, symbol] of [...pattern].entries()) {
    if (symbol === "*") continue;
    if (symbol !== "T") refuting |= (symbol === "F" ? 7 : (6 << Number(symbol)) & 7) << (3 * i);
    if (symbol !== "F") required.push((symbol === "T" ? 7 : 1 << Number(symbol)) << (3 * i));
  }
  return { refuting, required };
}

export function answerOf({ refuting, required }: Question, bits: number): boolean {
  return (bits & refuting) === 0 && required.every((mask) => (bits & mask) !== 0);
}

/** Whether nothing more that is found can change the answer. */
export function isSettled(question: Question, bits: number): boolean {
  return question.refuting === 0
    ? question !== WHOLE_MATRIX && answerOf(question, bits)
    : (bits & question.refuting) !== 0;
}
