// What is known of a DE-9IM matrix, as a set of facts that a search only ever adds to.
//
// A fact is "this part of A meets that part of B in this dimension", and is one bit of an integer, so that findings are
// combined with `|`. The nine cells are numbered row by row, as a matrix is written. Each has three bits, for
// dimensions 0, 1 and 2, and cell 0 has the lowest. A cell's value is the highest dimension found, or F if there is
// none.
import type { IntersectionMatrix } from "@planimeter/core";
import { BOUNDARY, EXTERIOR, INTERIOR, matrixOf } from "@planimeter/core/internal";

const CELLS_PER_ROW = 3;
const CELL_COUNT = 9;
const BITS_PER_CELL = 3;
/** All the bits of one cell. */
const ANY_DIMENSION = 0b111;

/** Moves a set of dimensions to its place in the cell with this number. */
function inCell(index: number, dimensions: number): number {
  return dimensions << (BITS_PER_CELL * index);
}

/** The fact that a location in A meets a location in B in some dimension. */
export function cell(inA: number, inB: number, dimension: number): number {
  return inCell(CELLS_PER_ROW * inA + inB, 1 << dimension);
}

/** The facts of a matrix that is written out, such as "2FF1FF212". */
export function cells(text: string): number {
  let bits = 0;
  for (const [index, symbol] of [...text].entries()) if (symbol !== "F") bits |= inCell(index, 1 << Number(symbol));
  return bits;
}

/** The bits of every dimension in which two locations could meet. */
function wholeCell(inA: number, inB: number): number {
  return inCell(CELLS_PER_ROW * inA + inB, ANY_DIMENSION);
}

/** The same facts with A and B swapped. */
export function transposed(bits: number): number {
  const diagonal = wholeCell(INTERIOR, INTERIOR) | wholeCell(BOUNDARY, BOUNDARY) | wholeCell(EXTERIOR, EXTERIOR);
  // Cells 1 and 5 change places with those two further on, and cell 2 with the one four further on.
  return (
    (bits & diagonal) |
    exchanged(bits, wholeCell(INTERIOR, BOUNDARY) | wholeCell(BOUNDARY, EXTERIOR), 2) |
    exchanged(bits, wholeCell(INTERIOR, EXTERIOR), 4)
  );
}

/** Just the cells in `mask` and those `step` cells after them, each in the other's place. */
function exchanged(bits: number, mask: number, step: number): number {
  const shift = BITS_PER_CELL * step;
  return ((bits & mask) << shift) | ((bits >> shift) & mask);
}

export function toMatrix(bits: number): IntersectionMatrix {
  // `matrixOf` takes two bits for each cell: its dimension plus 1, which is the position of the highest bit found.
  let packed = 0;
  for (let index = 0; index < CELL_COUNT; index++) {
    const dimensions = (bits >> (BITS_PER_CELL * index)) & ANY_DIMENSION;
    const highestBit = 32 - Math.clz32(dimensions);
    packed |= highestBit << (2 * index);
  }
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

/** Where the interiors or boundaries meet, in any dimension. */
export const ANY_CONTACT: number = /* @__PURE__ */ (() =>
  wholeCell(INTERIOR, INTERIOR) |
  wholeCell(INTERIOR, BOUNDARY) |
  wholeCell(BOUNDARY, INTERIOR) |
  wholeCell(BOUNDARY, BOUNDARY))();

/** From nine symbols, such as "T*****FF*". Yes also needs one of the facts in `alsoRequired`, if that is given. */
export function questionOf(pattern: string, alsoRequired?: number): Question {
  let refuting = 0;
  const required = alsoRequired === undefined ? [] : [alsoRequired];
  for (const [index, symbol] of [...pattern].entries()) {
    if (symbol === "*") continue;
    if (symbol === "T") required.push(inCell(index, ANY_DIMENSION));
    else if (symbol === "F") refuting |= inCell(index, ANY_DIMENSION);
    else {
      // A digit is the highest dimension: that one must be found, and none above it.
      const dimension = Number(symbol);
      const higher = (ANY_DIMENSION << (dimension + 1)) & ANY_DIMENSION;
      required.push(inCell(index, 1 << dimension));
      refuting |= inCell(index, higher);
    }
  }
  return { refuting, required };
}

export function answerOf({ refuting, required }: Question, bits: number): boolean {
  return (bits & refuting) === 0 && required.every((mask) => (bits & mask) !== 0);
}

/** Whether nothing more that is found can change the answer. */
export function isSettled(question: Question, bits: number): boolean {
  // Facts are never taken back, so a refutation is final; but a yes is final only if nothing could refute it.
  if (question.refuting !== 0) return (bits & question.refuting) !== 0;
  return question !== WHOLE_MATRIX && answerOf(question, bits);
}
