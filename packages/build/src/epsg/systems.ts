// Every geographic, projected and compound system, with the parts that they are made of.
import { credit, query } from "./database.js";
import { type Field, groupedBy, loadMeasure, type Measure, type Row, rounded, tableOf } from "./tables.js";

/** The first code for Web Mercator, which puts it on a sphere of its own. Its coordinates are those of 3857. */
const OLD_WEB_MERCATOR = 3785;

const rowsOf = (table: string, columns = "", condition = "1"): Row[] =>
  query<Row>(`SELECT t.* ${columns} FROM ${table} t WHERE t.auth_name = 'EPSG' AND ${condition} ORDER BY t.code`);

/** Columns that hold a row's ESRI name, and all its other names. */
function aliasesIn(table: string): string {
  const aliases = `FROM alias_name WHERE table_name = '${table}' AND auth_name = 'EPSG' AND code = t.code`;
  return `, (SELECT alt_name ${aliases} AND source = 'ESRI') AS esri, (SELECT group_concat(alt_name, ';') ${aliases}) AS aliases`;
}

function unitsTable(measure: Measure): string {
  const units = rowsOf("unit_of_measure", aliasesIn("unit_of_measure"), "code IN (SELECT uom_code FROM axis)");
  const rows = units.map(({ code, name, type, esri }) =>
    type === "angle" && measure(1, code) === 1 ? [code, "degree", 1, "Degree"] : [code, name, measure(1, code), esri],
  );
  return tableOf("UNITS", "code | name | degrees or metres | ESRI's name", rows);
}

function datumTables(measure: Measure, geographic: readonly Row[]): string[] {
  const ellipsoids = rowsOf("ellipsoid", aliasesIn("ellipsoid")).map((row) => {
    const { semi_major_axis: major, semi_minor_axis: minor } = row;
    const inverseFlattening = row.inv_flattening ?? (major === minor ? 0 : rounded(major / (major - minor)));
    return [row.code, row.name, measure(major, row.uom_code), inverseFlattening, row.esri];
  });
  const meridians = rowsOf("prime_meridian").map((row) => [row.code, row.name, measure(row.longitude, row.uom_code)]);
  const datums = rowsOf("geodetic_datum", aliasesIn("geodetic_datum")).map((row) => {
    // A datum often goes by the name of its system, as in "ETRS89".
    const systems = geographic.filter((system) => system.datum_code === row.code).map((system) => system.name);
    const names = new Set<string>([...systems, ...(row.aliases?.split(";") ?? [])]);
    const aliases = [...names].filter((alias) => alias !== row.esri && alias !== row.name);
    const name = row.name.replace(/ ensemble$/, "");
    return [
      row.code,
      name,
      row.ellipsoid_code,
      row.prime_meridian_code,
      row.esri,
      aliases.join(";"),
      row.deprecated || "",
    ];
  });
  return [
    tableOf("ELLIPSOIDS", "code | name | semi-major axis | inverse flattening | ESRI's name", ellipsoids),
    tableOf("MERIDIANS", "code | name | longitude", meridians),
    tableOf("DATUMS", "code | name | ellipsoid | meridian | ESRI's name | other names | deprecated", datums),
  ];
}

function axisField({ name, abbrev, orientation }: Row): string {
  const [, direction, meridian, side] = /^(\w+)(?: along ([\d.]+)°([EW]))?/.exec(orientation) as RegExpExecArray;
  return [name, abbrev, direction.toLowerCase(), ...(meridian ? [side === "W" ? -meridian : meridian] : [])].join(";");
}

function axesTable(axes: Map<number, Row[]>, systems: readonly Row[]): string {
  const used = [...new Set(systems.map((system) => system.coordinate_system_code))].sort((a, b) => a - b);
  const rows = used.map((code) => {
    const list = axes.get(code) as Row[];
    return [code, list[0].uom_code, ...list.map(axisField)];
  });
  return tableOf("AXES", "code | unit | name; abbreviation; direction; meridian, for each axis", rows);
}

function conversionRows(measure: Measure): Map<number, Field[]> {
  const used = "code IN (SELECT conversion_code FROM projected_crs WHERE auth_name = 'EPSG')";
  const rows = rowsOf("conversion_table", "", used).map((row) => {
    const present = [1, 2, 3, 4, 5, 6, 7].filter((i) => row[`param${i}_code`] !== null);
    const values = present.map((i) => measure(row[`param${i}_value`], row[`param${i}_uom_code`]));
    return [row.code, row.name, row.method_code, values.join(" ")];
  });
  return new Map(rows.map((row) => [row[0], row]));
}

/** Most names begin with that of the base, for which a tilde stands, and most of those end with the conversion's. */
function shortName(name: string, base: string, conversion: Field): string {
  if (name === `${base} / ${conversion}`) return "";
  return name.startsWith(`${base} / `) ? `~${name.slice(base.length + 3)}` : name;
}

/** ESRI's names would double the table, so they are kept only where nothing else tells two systems apart. */
function projectedTable(
  systems: Row[],
  bases: Row[],
  conversions: Map<number, Field[]>,
  axes: Map<number, Row[]>,
): string {
  const baseOf = (system: Row): Row => bases.find(({ code }) => code === system.geodetic_crs_code) as Row;
  const conversionOf = (system: Row): Field[] => conversions.get(system.conversion_code) as Field[];
  const unitOf = (system: Row): number => axes.get(system.coordinate_system_code)?.[0].uom_code;
  const essence = (system: Row): string =>
    [baseOf(system).datum_code, conversionOf(system).slice(2), unitOf(system)].join();
  const twins = groupedBy(systems, essence);
  const rows = systems.map((system) => [
    system.code,
    shortName(system.name, baseOf(system).name, conversionOf(system)[1]),
    system.geodetic_crs_code,
    system.conversion_code,
    system.coordinate_system_code,
    twins.get(essence(system))?.length === 1 && system.code !== 3857 ? "" : system.esri,
    system.deprecated || "",
  ]);
  return tableOf("PROJECTED", "code | name | base | conversion | axes | ESRI's name | deprecated", rows);
}

function compoundTables(axes: Map<number, Row[]>): string[] {
  const compound = rowsOf("compound_crs").map((row) => [row.code, row.name, row.horiz_crs_code, row.vertical_crs_code]);
  const datumName = ", (SELECT name FROM vertical_datum WHERE auth_name = 'EPSG' AND code = t.datum_code) AS datum";
  const vertical = rowsOf("vertical_crs", datumName, "code IN (SELECT vertical_crs_code FROM compound_crs)").map(
    (row) => {
      const [axis] = axes.get(row.coordinate_system_code) as Row[];
      return [row.code, row.name, row.datum, axis.uom_code, axis.orientation];
    },
  );
  return [
    tableOf("COMPOUND", "code | name | horizontal | vertical", compound),
    tableOf("VERTICAL", "code | name | datum's name | unit | direction", vertical),
  ];
}

/** The source of the module that lists them. */
export function systemsModule(): string {
  const measure = loadMeasure();
  const allAxes = rowsOf("axis").sort((a, b) => a.coordinate_system_order - b.coordinate_system_order);
  const axes = groupedBy(allAxes, (axis) => axis.coordinate_system_code);
  const geographic = rowsOf("geodetic_crs", aliasesIn("geodetic_crs"), "type LIKE 'geographic%'");
  const projected = rowsOf("projected_crs", aliasesIn("projected_crs")).map((system) =>
    system.code === OLD_WEB_MERCATOR ? { ...system, geodetic_crs_code: 4326, conversion_code: 3856 } : system,
  );
  const conversions = conversionRows(measure);
  const parts = [
    credit(),
    unitsTable(measure),
    ...datumTables(measure, geographic),
    axesTable(axes, [...geographic, ...projected]),
    tableOf(
      "GEOGRAPHIC",
      "code | name | datum | axes | ESRI's name | deprecated",
      geographic.map((row) => [
        row.code,
        row.name,
        row.datum_code,
        row.coordinate_system_code,
        row.esri,
        row.deprecated || "",
      ]),
    ),
    tableOf("CONVERSIONS", "code | name | method | values, in degrees and metres", [...conversions.values()]),
    projectedTable(projected, geographic, conversions, axes),
    ...compoundTables(axes),
  ];
  return `${parts.join("\n\n")}\n`;
}
