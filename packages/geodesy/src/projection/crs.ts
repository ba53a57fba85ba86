// Apart from systems.ts, so that users' type checkers never load proj4's declarations.

/** A coordinate reference system: an EPSG code, as a number or as "EPSG:3857"; a PROJ string; or the text of a .prj file, WKT or PROJJSON. */
export type CRS = number | string;
