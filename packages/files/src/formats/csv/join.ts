// Lines and polygons from rows of points.
import { closeRing, GeometryError, lineString, multiPoint, type Point, polygon } from "@planimeter/core";
import type { ReaderOptions } from "../../common/options.js";
import type { Row } from "../format.js";
import { quoted } from "./cells.js";
import type { Order } from "./order.js";
import { faultAt } from "./rows.js";
import { joinedProperties } from "./vertex-values.js";

/** The names of the properties that say how rows are joined. */
export interface Joining {
  lineId: string | undefined;
  ringId: string | undefined;
  order: Order | undefined;
}

interface Vertex {
  point: Point;
  properties: Record<string, unknown>;
  rank: number;
  line?: number;
}

/** How many ids are remembered to notice one that comes back. The bound keeps memory constant. */
const MOST_REMEMBERED_IDS = 10_000;

function idOf({ properties }: Vertex, name: string | undefined): string {
  return name === undefined ? "" : String(properties[name]).trim();
}

function vertexOf(row: Row, { order }: Joining): Vertex | Extract<Row, { error: unknown }> {
  if ("error" in row) return row;
  const {
    feature: { geometry, properties },
    line,
  } = row;
  try {
    if (geometry?.type !== "Point") throw new GeometryError("WRONG_TYPE", "expected a point to join to the others");
    return { point: geometry, properties, line, rank: order?.rankOf(properties) ?? 0 };
  } catch (error) {
    return faultAt(line, error);
  }
}

function addTo(groups: Map<string, Vertex[]>, id: string, vertex: Vertex): void {
  if (!groups.get(id)?.push(vertex)) groups.set(id, [vertex]);
}

function consecutiveRuns(vertices: Vertex[], ringId: string | undefined): Vertex[][] {
  const runs: Vertex[][] = [];
  for (const [i, vertex] of vertices.entries()) {
    if (i === 0 || idOf(vertex, ringId) !== idOf(vertices[i - 1], ringId)) runs.push([]);
    runs[runs.length - 1].push(vertex);
  }
  return runs;
}

/** Rows in any order cannot say which ring is first, so the shell is the one with the largest box. */
function sortedRuns(vertices: Vertex[], ringId: string | undefined, order: Order): Vertex[][] {
  const groups = new Map<string, Vertex[]>();
  for (const vertex of vertices) addTo(groups, idOf(vertex, ringId), vertex);
  const runs = Array.from(groups.values(), (run) => order.sort(run));
  if (runs.length === 1) return runs;
  const areas = runs.map((run) => multiPoint(run.map(({ point }) => point)).envelope.area);
  const shell = areas.reduce((best, area, i) => (area > areas[best] ? i : best), 0);
  return [runs[shell], ...runs.filter((_, i) => i !== shell)];
}

/** A table of vertices seldom repeats the first of a ring, so rings are closed whether or not `closeRings` is set. */
function joined(group: Vertex[], { ringId, order }: Joining): Row {
  const { line } = group[0];
  try {
    const runs = order ? sortedRuns(group, ringId, order) : consecutiveRuns(group, ringId);
    const paths = runs.map((run) => run.map(({ point }) => point));
    const { layout, srid } = paths[0][0];
    const rings = ringId === undefined ? undefined : paths.map(closeRing);
    const geometry = rings ? polygon(rings, { layout, srid }) : lineString(paths[0], { layout, srid });
    const vertices = runs.flatMap((run, i) => (rings && rings[i].length > run.length ? [...run, run[0]] : run));
    const [ofRows, ofVertices] = [runs.flat(), vertices].map((list) => list.map(({ properties }) => properties));
    const names = Object.keys(ofRows[0]).filter((name) => name !== ringId);
    return { feature: { geometry, properties: joinedProperties(ofRows, ofVertices, names) }, line };
  } catch (error) {
    return faultAt(line, error);
  }
}

/** Watches the id of each new line, since rows that are not together make several lines where one may be meant. */
function idWatcher({ onLoss, nameOf }: ReaderOptions): (id: string) => void {
  let seen: Set<string> | undefined = new Set();
  return (id) => {
    if (seen?.has(id)) {
      onLoss(
        `the rows of ${quoted(id)} are not together, and each run is joined apart: ${nameOf("orderBy")} gathers them`,
      );
      seen = undefined;
    } else if (seen && seen.size < MOST_REMEMBERED_IDS) seen.add(id);
  };
}

/** With an order, every row waits until the last is known. Without, a line ends where its id changes. */
export async function* joinRows(
  batches: AsyncIterable<Row[]>,
  joining: Joining,
  options: ReaderOptions,
): AsyncGenerator<Row[]> {
  const open = new Map<string, Vertex[]>();
  const watch = idWatcher(options);
  for await (const batch of batches) {
    const rows: Row[] = [];
    for (const row of batch) {
      const vertex = vertexOf(row, joining);
      if ("error" in vertex) {
        rows.push(vertex);
        continue;
      }
      const id = idOf(vertex, joining.lineId);
      if (!joining.order && !open.has(id)) {
        for (const group of open.values()) rows.push(joined(group, joining));
        open.clear();
        watch(id);
      }
      addTo(open, id, vertex);
    }
    yield rows;
  }
  for (const [id, group] of open) {
    open.delete(id);
    yield [joined(group, joining)];
  }
}
