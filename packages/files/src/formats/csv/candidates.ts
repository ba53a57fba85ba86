// The columns that could hold the geometry, going by their names and their first cells.
import { isBareNumber, parseAngle, splitPair } from "./angles.js";
import { isMissing, valuesIn } from "./cells.js";
import { isCompanion, type Sample } from "./companions.js";
import { isGeometryText, isWKB, isWKT } from "./geometry-text.js";
import { headingsOf, pairNamed, plainName } from "./headings.js";
import type { Axis } from "./hemispheres.js";

const GEOMETRY = /^(?:e?wkt|e?wkb|(?:the|wkb|wkt)?geom(?:etry)?(?:wkt|wkb)?|geog(?:raphy)?|shape|stase?(?:text|wkt))$/;
const POSITION = /^(?:geo)?(?:[ck]oord\w*|location|position|point|gps)$/;

function isGeometryName(name: string): boolean {
  return GEOMETRY.test(plainName(name).replaceAll("_", ""));
}

/** A column is taken for geometry by what it holds, or by its name while it holds nothing. */
export function geometryColumns(names: readonly string[], rows: readonly string[][]): number[] {
  return [...names.keys()].filter((i) => {
    const cells = rows.map((row) => row[i] ?? "").filter((cell) => cell.trim() !== "");
    if (cells.some(isGeometryText)) return true;
    return isGeometryName(names[i]) && (cells.length === 0 || plainName(names[i]).includes("wk") || names.length === 1);
  });
}

/** Whether one of the geometry columns has only hex that is not WKB to show for it. */
export function holdsHexIds(name: string, cells: readonly string[]): boolean {
  return !isGeometryName(name) && !cells.some((cell) => isWKT(cell) || isWKB(cell));
}

function isCoordinate(cell: string): boolean {
  return isBareNumber(cell) || parseAngle(cell.replace(/[()]/, "")) !== undefined;
}

export function axisColumns(sample: Sample, axis: Axis): number[] {
  const { headings, rows } = sample;
  const all = [...headings.keys()].filter((i) => headings[i].axis === axis && !isCompanion(sample, i));
  const usual = all.filter((i) => headings[i].rank === "usual");
  if (usual.length > 0) return usual;
  return all.filter((i) => {
    const cells = valuesIn(rows, i);
    return headings[i].rank === "likely" && (cells.length === 0 || cells.some(isCoordinate));
  });
}

/** Columns with both coordinates in each cell. */
export function pairColumns({ headings, rows }: Sample): number[] {
  // A lone column with a long name is more likely a whole header that was cut at the wrong delimiter.
  if (headings.length === 1 && headings[0].words.filter((word) => !POSITION.test(word)).length > 2) return [];
  return [...headings.keys()].filter(
    (i) =>
      (pairNamed(headings[i]) || headings[i].words.some((word) => POSITION.test(word))) &&
      valuesIn(rows, i).some(splitPair),
  );
}

/** Whether a row could be the header of a table of geometries. Usual names are enough, and others need data below. */
export function namesGeometry(names: readonly string[], rows: readonly string[][]): boolean {
  if (names.some(isGeometryName)) return true;
  const headings = headingsOf(names);
  const hasAxis = (axis: Axis): boolean =>
    headings.some((heading) => heading.axis === axis && heading.rank === "usual") ||
    axisColumns({ headings, rows: rows.slice(0, 1) }, axis).some((i) => rows.length === 0 || i < rows[0].length);
  if (hasAxis("x") && hasAxis("y")) return true;
  return pairColumns({ headings, rows }).some((i) => isMissing(rows[0][i]) || splitPair(rows[0][i]));
}
