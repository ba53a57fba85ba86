// Names that SQLite can take. Quoting lets it take nearly any.
import { describe } from "@planimeter/core/internal";
import type { LossReporter } from "@planimeter/io/internal";
import { type NameRules, uniqueNames } from "../../schema/names.js";
import type { Staged } from "../staging/staged.js";

export interface Names {
  table: string;
  key: string;
  geometry: string;
  /** One for each column of properties. */
  fields: string[];
}

/** SQL ends at a NUL, and takes no notice of the case of ASCII letters. */
const SQL_NAME: NameRules = {
  fit: (name, ending) => (name.replaceAll("\0", "_") || "field") + ending,
  keyOf: (name) => name.replace(/[A-Z]/g, (letter) => letter.toLowerCase()),
};
const RESERVED = /^(?:gpkg|sqlite)_/i;

/** The properties keep their names, and the two columns that the writer adds make way for them. */
export function namesFor({ layer, columns }: Staged, onLoss: LossReporter): Names {
  const table = SQL_NAME.fit(RESERVED.test(layer) ? `_${layer}` : layer, "");
  if (table !== layer) onLoss(`GeoPackage cannot call a layer ${describe(layer)}, so it is ${describe(table)}`);
  const fields = uniqueNames(
    columns.map(({ name }) => name),
    SQL_NAME,
  );
  for (const [i, { name }] of columns.entries())
    if (fields[i] !== name)
      onLoss(`GeoPackage cannot have the field name ${describe(name)} here, so it is ${describe(fields[i])}`);
  const [key, geometry] = uniqueNames([...fields, "fid", "geom"], SQL_NAME).slice(-2);
  return { table, key, geometry, fields };
}
