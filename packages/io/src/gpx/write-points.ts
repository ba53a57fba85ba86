// The points of a route or track, each with its own values.
import type { Geometry } from "@planimeter/core";
import { repeatsList } from "../common/feature-losses.js";
import type { GPXDetails } from "../common/gpx-details.js";
import type { LossReporter } from "../common/losses.js";
import { addLabels, type Pending, propertyElements, takeTimes, valueText, wrapped } from "../xml/write-properties.js";
import { garminPath, isForGarmin, pointFields } from "./schema.js";
import { type Declarations, type ExtensionColumn, pointExtensionsWriter } from "./write-extensions.js";
import { takeFields } from "./write-fields.js";

type Columns = Map<string, readonly unknown[]>;

function isTableOfLists(value: unknown): value is Record<string, unknown[]> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
  const lists = Object.values(value);
  return lists.length > 0 && lists.every(Array.isArray);
}

/** Takes out the lists in `coordinateProperties` and `times`, and gives those that have a value for each vertex. */
export function takeColumns(pending: Pending, geometry: Geometry, onLoss: LossReporter): Columns {
  const columns: Columns = new Map();
  const lists = pending.get("coordinateProperties");
  if (isTableOfLists(lists)) {
    pending.delete("coordinateProperties");
    for (const [name, values] of Object.entries(lists)) {
      if (values.length === geometry.numPoints) {
        columns.set(name, values);
        if (repeatsList(pending.get(name), values)) pending.delete(name);
      } else onLoss(`coordinateProperties.${name} is left out, since it does not have one value for each vertex`);
    }
  }
  const times = columns.has("time") ? undefined : takeTimes(pending, geometry);
  if (times) columns.set("time", times);
  else if (Array.isArray(pending.get("times"))) {
    onLoss("times is written as one extension, since it does not have one ISO 8601 time for each vertex");
  }
  // Whatever cannot be made text must throw now, before any point is written.
  for (const values of columns.values())
    for (const value of values) if (value && typeof value === "object") valueText(value);
  return columns;
}

/** Writes the children of a vertex that follow its elevation. */
export function pointContentWriter(
  columns: Columns,
  { pointExtensions }: GPXDetails,
  declarations: Declarations,
): (vertex: number) => string {
  const paths = new Map(Object.entries(pointExtensions ?? {}));
  const foreign: ExtensionColumn[] = [];
  const own: [string, readonly unknown[]][] = [];
  for (const [name, values] of columns) {
    const path = paths.get(name) ?? (isForGarmin(name, values) ? garminPath(name) : undefined);
    if (path === undefined) own.push([name, values]);
    else foreign.push({ tags: declarations.tagsOf(path), values });
  }
  const fields = pointFields();
  const extensionsAt = pointExtensionsWriter(foreign);
  return (vertex) => {
    const pending: Pending = new Map();
    for (const [name, values] of own) if ((values[vertex] ?? null) !== null) pending.set(name, values[vertex]);
    return (
      takeFields(addLabels(pending), fields) + wrapped("extensions", extensionsAt(vertex) + propertyElements(pending))
    );
  };
}
