// The register's units, and the form that the generated tables take.
import { query } from "./database.js";

// biome-ignore lint/suspicious/noExplicitAny: each query names its own columns
export type Row = Record<string, any>;
export type Field = string | number | null | undefined;
/** The size of a value in a unit, in degrees, metres or a plain ratio. */
export type Measure = (value: number, unit: number) => number;

const SEXAGESIMAL = 9110;

/** Without the noise that arithmetic leaves in the last digits. */
export function rounded(value: number, digits = 15): number {
  return Number(value.toPrecision(digits));
}

/** 46.570866 is 46° 57′ 8.66″. */
function fromSexagesimal(value: number): number {
  const [degrees, rest] = Math.abs(value).toFixed(12).split(".");
  const seconds = Number(`${rest.slice(2, 4)}.${rest.slice(4)}`);
  return Math.sign(value) * (Number(degrees) + Number(rest.slice(0, 2)) / 60 + seconds / 3600);
}

export function loadMeasure(): Measure {
  const units = query<{ code: number; type: string; factor: number | null }>(
    "SELECT code, type, conv_factor AS factor FROM unit_of_measure WHERE auth_name = 'EPSG'",
  );
  // An angle with no factor is a way to write degrees, and the register's own degree has only 13 digits.
  const degrees = (radians: number | null): number => (radians ? rounded((radians * 180) / Math.PI, 12) : 1);
  const sizes = new Map(units.map(({ code, type, factor }) => [code, type === "angle" ? degrees(factor) : factor]));
  return (value, unit) => rounded(unit === SEXAGESIMAL ? fromSexagesimal(value) : value * (sizes.get(unit) as number));
}

/** The source of a constant with a line for each row, and a bar between fields. */
export function tableOf(name: string, fields: string, rows: readonly (readonly Field[])[]): string {
  const clash = rows.flat().find((field) => /[|`\\\n]|\$\{/.test(String(field)));
  if (clash) throw new Error(`${name} cannot hold ${clash}`);
  const lines = rows.map((row) => row.join("|").replace(/\|+$/, ""));
  return `/** ${fields} */\nexport const ${name}: string = \`\n${lines.join("\n")}\`;`;
}

export function groupedBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}
