// The features of A as a network of routes, and those of B as events or points on it.
import { collect, type Geometry, GeometryError, point } from "@planimeter/core";
import { geodesic } from "@planimeter/geodesy";
import type { Feature } from "@planimeter/io";
import { type MeasureLike, type PlacedEvent, planar, type RouteId, RouteSet } from "@planimeter/linearref";
import { formatNumber } from "../numbers.js";
import type { Fact, Label } from "../protocol.js";
import { routeOf } from "../route.js";
import { columnIn, eventColumns, nameIn } from "./columns.js";
import type { Operands, Outcome } from "./operation.js";

/** More labels than this would hide the drawing. */
const MOST_LABELS = 30;
const MOST_FAULTS = 3;

/** What became of one row of B. */
interface Finding {
  geometry: Geometry | null;
  /** The columns to add. */
  added: { status: string } & Record<string, unknown>;
}

interface Network {
  routes: RouteSet;
  labels: Label[];
}

/** Each feature has the id of its route where it starts. */
function routeLabels(features: readonly Feature[], column: string): Label[] {
  if (features.length > MOST_LABELS) return [];
  return features.flatMap(({ geometry, properties, id }): Label[] => {
    const [start] = geometry?.coordinates() ?? [];
    return start ? [{ text: String(properties[column] ?? id), x: start.x, y: start.y, layer: "a" }] : [];
  });
}

function networkOf({ featuresOfA, values, metres }: Operands): Network {
  const [id, from, to] = [values.routeId, values.routeFrom, values.routeUntil].map(nameIn);
  if (id === undefined) throw new Error("Name the column of A that has the id of each route.");
  if ((from === undefined) !== (to === undefined))
    throw new Error("Name both columns of A's measures, the start and the end, or neither.");
  const routes = new RouteSet(featuresOfA, { id, from, to, metric: metres ? geodesic : planar });
  return { routes, labels: routeLabels(featuresOfA, id) };
}

/** A column of the input that has the name of an added one is kept under another, as in the command. */
function withFinding({ id, properties }: Feature, { geometry, added }: Finding): Feature {
  const freeName = (name: string): string => (Object.hasOwn(properties, name) ? freeName(`input_${name}`) : name);
  const kept = Object.entries(properties).map(([name, value]) => [
    Object.hasOwn(added, name) ? freeName(name) : name,
    value,
  ]);
  return { id, geometry, properties: { ...Object.fromEntries(kept), ...added } };
}

function rowLabel({ geometry }: Feature, row: number): Label[] {
  if (!geometry) return [];
  const line = geometry.type === "Point" ? undefined : routeOf(geometry, false);
  const { x, y } = line?.extractPoint(line.endIndex / 2) ?? geometry.toCoordinates()[0];
  return [{ text: String(row + 1), x, y, layer: "result" }];
}

function summary(routes: RouteSet, findings: readonly Finding[]): Fact[] {
  const counts = new Map([["ok", 0]]);
  for (const { added } of findings) counts.set(added.status, (counts.get(added.status) ?? 0) + 1);
  const facts: Fact[] = [
    ["Routes", formatNumber(routes.ids.length)],
    ["Rows", Array.from(counts, ([status, count]) => `${formatNumber(count)} ${status}`).join(", ")],
  ];
  const faults = routes.faults();
  const listed = faults.slice(0, MOST_FAULTS).map(({ route, kind, from, to }) => {
    return `${route}: ${kind}${Number.isNaN(from + to) ? "" : ` from ${formatNumber(from)} to ${formatNumber(to)}`}`;
  });
  if (faults.length > MOST_FAULTS) listed.push(`and ${faults.length - MOST_FAULTS} more`);
  return faults.length > 0 ? [...facts, ["Measures in doubt", listed.join("; ")]] : facts;
}

function outcomeOf({ routes, labels }: Network, rows: readonly Feature[], find: (row: Feature) => Finding): Outcome {
  const findings = rows.map((row, i) => {
    try {
      return find(row);
    } catch (error) {
      throw error instanceof GeometryError ? new Error(`Row ${i + 1} of B: ${error.message}`) : error;
    }
  });
  const features = rows.map((row, i) => withFinding(row, findings[i]));
  return {
    geometry: collect(features.flatMap(({ geometry }) => geometry ?? [])),
    features,
    facts: summary(routes, findings),
    labels: [...labels, ...(features.length > MOST_LABELS ? [] : features.flatMap(rowLabel))],
  };
}

export function placeEvents(operands: Operands): Outcome {
  const { featuresOfB, values } = operands;
  const network = networkOf(operands);
  const [route, from, until] = eventColumns(values).map((name) => name && columnIn(featuresOfB, name));
  if (!route || !from) throw new Error("Name the column of B that has the measure of each event.");
  const options = { offset: Number(values.offset), tolerance: Number(values.tolerance) };
  // The RouteSet checks the type of each value.
  const place = ({ properties }: Feature): PlacedEvent<Geometry> => {
    const [id, start] = [properties[route] as RouteId, properties[from] as MeasureLike];
    return until
      ? network.routes.lineBetween(id, start, properties[until] as MeasureLike, options)
      : network.routes.pointAt(id, start, options);
  };
  return outcomeOf(network, featuresOfB, (row) => {
    const { geometry, status } = place(row);
    return { geometry, added: { status } };
  });
}

function isPoint({ type }: Geometry): boolean {
  return type === "Point";
}

function missed(status: string): Finding {
  return { geometry: null, added: { route: null, measure: null, side: null, offset: null, status } };
}

export function locatePoints(operands: Operands): Outcome {
  const { a, featuresOfB, values } = operands;
  const network = networkOf(operands);
  const within = values.within === undefined ? undefined : Number(values.within);
  // Each point of a MultiPoint gets a row of its own.
  const rows = featuresOfB.flatMap((row): Feature[] => {
    const points = row.geometry?.dimension === 0 ? [...row.geometry.components()].filter(isPoint) : [];
    return points.length > 0 ? points.map((geometry) => ({ ...row, geometry })) : [row];
  });
  return outcomeOf(network, rows, ({ geometry }) => {
    if (geometry?.type !== "Point" || geometry.isEmpty) return missed("no-point");
    const found = network.routes.locate(geometry, { within });
    if (!found) return missed("too-far");
    const { route, measure, side, distance: offset } = found;
    return { geometry: point(found.point, { srid: a.srid }), added: { route, measure, side, offset, status: "ok" } };
  });
}
