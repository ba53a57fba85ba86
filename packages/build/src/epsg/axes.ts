// Which systems put north first, which have three axes, and which are not in metres.
import { credit, query } from "./database.js";

interface System {
  code: number;
  /** Of a compound system, that of its horizontal part. */
  dimension: number;
  isCompound: 0 | 1;
  /** Of the first axis, such as "Northing". */
  name: string;
  /** The directions of the first two axes. */
  first: string;
  second: string;
  isInMetres: 0 | 1;
}

const SYSTEMS = `
  WITH single AS (
    SELECT code, coordinate_system_code AS axes FROM geodetic_crs WHERE auth_name = 'EPSG'
    UNION ALL SELECT code, coordinate_system_code FROM projected_crs WHERE auth_name = 'EPSG'
  ), systems AS (
    SELECT code, axes, 0 AS isCompound FROM single
    UNION ALL SELECT compound.code, axes, 1 FROM compound_crs compound JOIN single ON single.code = horiz_crs_code
      WHERE auth_name = 'EPSG'
  )
  SELECT systems.code, cs.dimension, isCompound, a.name, a.orientation AS first, b.orientation AS second,
    a.uom_code = 9001 AS isInMetres
  FROM systems
  JOIN coordinate_system cs ON cs.auth_name = 'EPSG' AND cs.code = axes
  JOIN axis a ON a.auth_name = 'EPSG' AND a.coordinate_system_code = axes AND a.coordinate_system_order = 1
  JOIN axis b ON b.auth_name = 'EPSG' AND b.coordinate_system_code = axes AND b.coordinate_system_order = 2
  ORDER BY systems.code`;

/** The most characters of a list on one line of the generated file. */
const LINE_LENGTH = 112;

/** Grids that count west or south keep their order, as they do in GDAL and PostGIS. */
function isNorthFirst({ name, first, second }: System): boolean {
  // Round a pole both axes run along meridians, and only their names tell them apart.
  return first.includes(" along ") ? name === "Northing" : first === "north" && second === "east";
}

/** Ascending codes as text such as "2176-2180 2193". */
function runsOf(codes: readonly number[]): string {
  const runs: [number, number][] = [];
  for (const code of codes) {
    const last = runs.at(-1);
    if (last?.[1] === code - 1) last[1] = code;
    else runs.push([code, code]);
  }
  return runs.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join(" ");
}

function constantOf(name: string, comment: string, systems: readonly System[]): string {
  const lines = runsOf(systems.map(({ code }) => code)).match(new RegExp(`.{1,${LINE_LENGTH}}(?: |$)`, "g")) ?? [];
  return `/** ${comment} */\nexport const ${name}: string =\n${lines.map((line) => `  "${line}"`).join(" +\n")};`;
}

/** The source of the module that lists them. */
export function axesModule(): string {
  const systems = query<System>(SYSTEMS);
  const compound = systems.filter(({ isCompound }) => isCompound);
  const spatial = systems.filter(({ dimension }) => dimension === 3);
  const others = systems.filter(({ isInMetres }) => !isInMetres);
  const parts = [
    credit(),
    constantOf("NORTH_FIRST", "Runs of codes whose first axis is latitude or northing.", systems.filter(isNorthFirst)),
    constantOf("COMPOUND", "Runs of the codes that join a horizontal system and a vertical one.", compound),
    constantOf("THREE_DIMENSIONAL", "Runs of the codes of geocentric and other single systems of three axes.", spatial),
    constantOf("NOT_IN_METRES", "Runs of the codes of systems in degrees, feet and other units.", others),
  ];
  return `${parts.join("\n\n")}\n`;
}
