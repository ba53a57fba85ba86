// From points to their routes and measures.
import { Point } from "@planimeter/core";
import type { Field } from "@planimeter/files";
import { fieldsHolding } from "@planimeter/files/internal";
import type { Feature } from "@planimeter/io";
import { roundToDecimals } from "@planimeter/io/internal";
import type { RouteLocation, RouteSet } from "@planimeter/linearref";
import { absenceReader, idReader, numberReaders, type Table } from "./columns.js";
import type { RouteFlags } from "./route-options.js";
import { type Outcome, reasonOf } from "./tally.js";

export interface LocateFlags extends RouteFlags {
  within?: number;
  routeColumn?: string;
  headingColumn?: string;
  headingTolerance?: number;
  inOrder?: string;
  snap?: boolean;
  round?: number;
}

const NOT_FOUND = { route: null, measure: null, side: null, offset: null };

/** The columns that say where a point is. */
export function locationFields({ ids }: RouteSet): Field[] {
  return [
    ...fieldsHolding(ids.map((route) => ({ route }))),
    { name: "measure", type: "real" },
    { name: "side", type: "text" },
    { name: "offset", type: "real" },
  ];
}

function pointOf({ geometry }: Feature): Point | undefined {
  if (geometry?.dimension !== 0 || geometry.numPoints !== 1) return undefined;
  if (geometry.type === "Point") return geometry;
  return [...geometry.components()].find((part): part is Point => part.type === "Point" && !part.isEmpty);
}

function missed(feature: Feature, status: string, reason?: string): Outcome {
  return { feature, facts: NOT_FOUND, status, reason };
}

function found(
  row: Feature,
  location: RouteLocation | undefined,
  { within = Infinity, snap, round }: LocateFlags,
): Outcome {
  if (!location || location.distance > within) return missed(row, "too-far");
  const { route, measure, side, distance, point } = location;
  const rounded = (value: number): number => (round === undefined ? value : roundToDecimals(value, round));
  const facts = { route, measure: rounded(measure), side, offset: rounded(distance) };
  if (!snap) return { feature: row, facts, status: "ok" };
  const { bbox: _, ...feature } = row;
  const { z, m, layout, srid } = pointOf(row) as Point;
  return { feature: { ...feature, geometry: new Point(point.x, point.y, z, m, layout, srid) }, facts, status: "ok" };
}

/** Sets up a function from one row to its outcome, which keeps no state. */
export function pointLocator(routes: RouteSet, flags: LocateFlags, table: Table): (row: Feature) => Outcome {
  const { within, routeColumn, headingColumn, headingTolerance } = flags;
  const idOf = routeColumn === undefined ? undefined : idReader(table, routeColumn);
  const [headingOf] = numberReaders(table, [headingColumn]);
  const absenceIn = absenceReader(table, [routeColumn, headingColumn]);
  const outcomeOf = (row: Feature): Outcome => {
    const point = pointOf(row);
    if (!point) return missed(row, "no-point");
    const route = idOf?.(row) ?? undefined;
    if (idOf && !routes.has(route)) return missed(row, "no-route");
    let heading: number | undefined;
    try {
      heading = headingOf(row);
    } catch (error) {
      return missed(row, "bad-value", reasonOf(error));
    }
    if (Number.isNaN(heading)) heading = undefined;
    return found(row, routes.locate(point, { within, route, heading, headingTolerance }), flags);
  };
  return (row) => ({ reason: absenceIn(row), ...outcomeOf(row) });
}

/** Sets up a function from the rows of one trip, which are all on one route, to their outcomes. It keeps no state. */
export function tripLocator(
  routes: RouteSet,
  flags: LocateFlags,
  table: Table,
): (rows: readonly Feature[]) => Outcome[] {
  const idOf = idReader(table, flags.routeColumn as string);
  return (rows) => {
    const locations = routes.locateInOrder(
      idOf(rows[0]),
      rows.flatMap((row) => pointOf(row) ?? []),
    );
    let next = 0;
    return rows.map((row) => {
      if (!pointOf(row)) return missed(row, "no-point");
      return locations ? found(row, locations[next++], flags) : missed(row, "no-route");
    });
  };
}
