// The properties of a line or polygon, from those of the rows that it joins.
import { isoTime, TIME_NAME } from "@planimeter/io/internal";

type Properties = Record<string, unknown>;

function valueOrNull(value: unknown): unknown {
  return typeof value === "string" && value.trim() === "" ? null : (value ?? null);
}

/** The one column of dates and times, or the one of them that is named as the time. */
function timeColumn(lists: ReadonlyMap<string, unknown[]>): string | undefined {
  const timed = [...lists].filter(
    ([, values]) => values.some(isoTime) && values.every((v) => v === null || isoTime(v)),
  );
  return (timed.length === 1 ? timed[0] : timed.find(([name]) => TIME_NAME.test(name)))?.[0];
}

/**
 * A column that changes from row to row becomes a list with a value for each row. It also goes in `times` or
 * `coordinateProperties`, with a value for each vertex: a ring that was closed has one more of those.
 */
export function joinedProperties(rows: Properties[], vertices: Properties[], names: string[]): Properties {
  const varying = names.filter((name) => rows.some((row) => row[name] !== rows[0][name]));
  const properties = new Map(
    names.map((name) => [name, varying.includes(name) ? rows.map((row) => row[name]) : rows[0][name]]),
  );
  const lists = new Map(varying.map((name) => [name, vertices.map((vertex) => valueOrNull(vertex[name]))]));
  const time = timeColumn(lists);
  if (time !== undefined && !properties.has("times")) {
    properties.set(
      "times",
      vertices.map((vertex) => isoTime(vertex[time]) ?? null),
    );
    lists.delete(time);
  } else if (time === "times") lists.delete(time);
  if (lists.size > 0 && !properties.has("coordinateProperties"))
    properties.set("coordinateProperties", Object.fromEntries(lists));
  return Object.fromEntries(properties);
}
