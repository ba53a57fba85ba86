// What the reader and the writer of .shp and .shx files share. Offsets are those of Esri's technical description.

export const FILE_CODE = 9994;
export const VERSION = 1000;
export const HEADER_BYTES = 100;
/** Before each record of a .shp, and all of each entry of a .shx: two big-endian numbers. */
export const RECORD_HEAD_BYTES = 8;
/** Lengths and offsets count in words. */
export const WORD = 2;

export const NULL_SHAPE = 0;
export const POINT = 1;
export const POLYLINE = 3;
export const POLYGON = 5;
export const MULTIPOINT = 8;
export const MULTIPATCH = 31;
/** What is added to a type for Z, which may have M too, and for M alone. */
export const [WITH_Z, WITH_M] = [10, 20];

/** An M below this stands for none. */
export const LEAST_MEASURE = -1e38;

export interface ShapeType {
  code: number;
  /** The type with neither Z nor M. */
  base: number;
  hasZ: boolean;
  /** In a type with Z, each record may leave them out. */
  hasM: boolean;
}

export function shapeTypeOf(code: number): ShapeType | undefined {
  const base = code % WITH_Z;
  const isKnown =
    code === NULL_SHAPE || ([POINT, POLYLINE, POLYGON, MULTIPOINT].includes(base) && code < WITH_M + WITH_Z);
  return isKnown ? { code, base, hasZ: code - base === WITH_Z, hasM: code > WITH_Z } : undefined;
}
