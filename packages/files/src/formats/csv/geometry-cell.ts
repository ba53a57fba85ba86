// A cell may be in any format, so this is loaded only for a table that has a column of geometries.
export { readGeometry } from "@planimeter/io";
