import { Coordinate } from "@planimeter/core";

/** The rules of OGC validity, each by how it is broken. */
export type ValidityCode =
  | "NON_FINITE"
  | "TOO_FEW_POINTS"
  | "SELF_INTERSECTION"
  | "HOLE_OUTSIDE_SHELL"
  | "NESTED_HOLES"
  | "NESTED_SHELLS"
  | "DISCONNECTED_INTERIOR";

/** Why a geometry is invalid. */
export interface ValidityProblem {
  /** The rule that is broken. */
  code: ValidityCode;
  /** The rule and the place, for people. */
  message: string;
  /** A point at or by the fault. */
  location: Coordinate;
}

const DESCRIPTIONS: Record<ValidityCode, string> = {
  NON_FINITE: "non-finite ordinate",
  TOO_FEW_POINTS: "too few distinct points",
  SELF_INTERSECTION: "self-intersection",
  HOLE_OUTSIDE_SHELL: "hole outside its shell",
  NESTED_HOLES: "nested holes",
  NESTED_SHELLS: "nested shells",
  DISCONNECTED_INTERIOR: "disconnected interior",
};

export function problemAt(code: ValidityCode, x: number, y: number): ValidityProblem {
  const location = new Coordinate(x, y);
  return { code, message: `${DESCRIPTIONS[code]} at ${location}`, location };
}
