// SQL Server's WKT has no Z or M tags: the third number is always Z and the fourth M, and NULL stands for one that is missing.
import { GeometryError } from "@planimeter/core";

const TAG = / (?:ZM?|M) /g;
const NOT_FINITE = /[(,] ?(?:[^ ,()]+ )?NaN|Inf/;

/** From ISO WKT in which M never stands in the place of Z. */
export function sqlServerText(iso: string): string {
  if (NOT_FINITE.test(iso))
    throw new GeometryError("NON_FINITE", "SQL Server's WKT has no infinity, and no NaN in X or Y");
  return iso.replace(TAG, " ").replaceAll("NaN", "NULL").replaceAll("LINEARRING", "LINESTRING");
}
