// Lines and polygons from consecutive rows of points.
import { closeRing, GeometryError, lineString, type Point, polygon } from "@planimeter/core";
import type { Feature } from "@planimeter/io";
import type { Row } from "../format.js";

export async function* joinRows(
  batches: AsyncIterable<Row[]>,
  lineId: string | undefined,
  ringId: string | undefined,
): AsyncGenerator<Row[]> {
  let group: Feature[] = [];
  let firstLine: number | undefined;
  for await (const batch of batches) {
    const rows: Row[] = [];
    for (const row of batch) {
      if ("error" in row) rows.push(row);
      else if (row.feature.geometry?.type !== "Point")
        rows.push({
          error: new GeometryError("WRONG_TYPE", `line ${row.line}: expected a point to join to the others`),
        });
      else {
        if (group.length > 0 && idOf(row.feature, lineId) !== idOf(group[0], lineId)) {
          rows.push(joined(group, firstLine, ringId));
          group = [];
        }
        if (group.push(row.feature) === 1) firstLine = row.line;
      }
    }
    yield rows;
  }
  if (group.length > 0) yield [joined(group, firstLine, ringId)];
}

function idOf({ properties }: Feature, name: string | undefined): string {
  return name === undefined ? "" : String(properties[name]).trim();
}

/** A column that changes from row to row becomes a list. */
function joined(group: Feature[], line: number | undefined, ringId: string | undefined): Row {
  const names = Object.keys(group[0].properties).filter((name) => name !== ringId);
  const properties = Object.fromEntries(
    names.map((name) => {
      const values = group.map((feature) => feature.properties[name]);
      return [name, values.every((value) => value === values[0]) ? values[0] : values];
    }),
  );
  const runs: Point[][] = [];
  for (const [i, feature] of group.entries()) {
    if (i === 0 || idOf(feature, ringId) !== idOf(group[i - 1], ringId)) runs.push([]);
    runs[runs.length - 1].push(feature.geometry as Point);
  }
  const { layout, srid } = runs[0][0];
  try {
    const geometry =
      ringId === undefined ? lineString(runs[0], { layout, srid }) : polygon(runs.map(closeRing), { layout, srid });
    return { feature: { geometry, properties }, line };
  } catch (error) {
    if (!(error instanceof GeometryError)) throw error;
    return { error: new GeometryError(error.code, `line ${line}: ${error.message}`) };
  }
}
