// A million events and points on a network of a million vertices: beside PostGIS, and through the command.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { geodesic } from "@planimeter/geodesy";
import { RouteSet } from "@planimeter/linearref";
import { psql } from "../peers/postgis.js";
import { figure, processorTime } from "../race.js";
import { type Network, routeNetwork } from "./route-network.js";

const COUNT = 1_000_000;
/** PostGIS is timed on this many, at the best of three rounds, and its time is scaled up. */
const SAMPLE = 5000;
/** The command runs in a heap of this many megabytes, which the rows would overflow if it kept them. */
const HEAP = 192;
const BIN = fileURLToPath(new URL("../../../../dist/cli/bin.js", import.meta.url));

function pairs(values: Float64Array, count: number): string[] {
  return Array.from({ length: count }, (_, i) => `${values[2 * i]},${values[2 * i + 1]}`);
}

/** PostGIS has no ST_InterpolatePoint for geography, so on the Earth only its search is in metres. */
function postgisScript({ features, events, points }: Network, isOnEarth: boolean): string {
  const shape = isOnEarth ? "geography" : "geometry";
  const place = "SELECT sum(ST_X(ST_GeometryN(ST_LocateAlong(line, measure), 1))) FROM events JOIN routes USING (id);";
  const locate = `SELECT sum(measure) FROM points p, LATERAL (SELECT ST_InterpolatePoint(line, p.spot) AS measure
    FROM routes r ORDER BY r.shape <-> p.shape LIMIT 1) nearest;`;
  return [
    "SET jit = off; SET max_parallel_workers_per_gather = 0;",
    "CREATE TABLE routes (id int PRIMARY KEY, line geometry); CREATE TABLE events (id int, measure float8);",
    "CREATE TABLE xy (x float8, y float8);",
    "ALTER TABLE routes ALTER line SET STORAGE PLAIN;",
    ...["COPY routes FROM stdin;", ...features.map(({ geometry }, id) => `${id}\t${geometry}`), "\\."],
    ...["COPY events FROM stdin CSV;", ...pairs(events, SAMPLE), "\\."],
    ...["COPY xy FROM stdin CSV;", ...pairs(points, SAMPLE), "\\."],
    `ALTER TABLE routes ADD shape ${shape}; ALTER TABLE routes ALTER shape SET STORAGE PLAIN;`,
    `UPDATE routes SET shape = ST_Force2D(line)::${shape}; VACUUM FULL routes; CREATE INDEX ON routes USING gist (shape);`,
    `CREATE TABLE points AS SELECT ST_Point(x, y) AS spot, ST_Point(x, y)::${shape} AS shape FROM xy; ANALYZE;`,
    "SET client_min_messages = log; SET log_executor_stats = on;",
    ...[place, place, place, locate, locate, locate],
  ].join("\n");
}

/** The time and the sum of the answers, for placing and then for locating. */
function postgisResults(network: Network, isOnEarth: boolean, folder: string): { time: number; sum: number }[] {
  const file = join(folder, "routes.sql");
  writeFileSync(file, postgisScript(network, isOnEarth));
  const printed = psql(file);
  if (!printed) return [];
  const sums = printed.stdout.trim().split("\n").map(Number);
  const usages = printed.stderr.matchAll(/([\d.]+) s user, ([\d.]+) s system, [\d.]+ s elapsed/g);
  const times = Array.from(usages, ([, user, system]) => 1000 * (Number(user) + Number(system)));
  return [0, 3].map((first) => ({
    time: (Math.min(...times.slice(first, first + 3)) * COUNT) / SAMPLE,
    sum: sums[first],
  }));
}

function sumOver(count: number, answer: (at: number) => number | undefined): number {
  let sum = 0;
  for (let at = 0; at < 2 * count; at += 2) sum += answer(at) ?? Number.NaN;
  return sum;
}

function* speedRows(network: Network, isOnEarth: boolean, folder: string): Iterable<string> {
  const { features, events, points } = network;
  const theirs = postgisResults(network, isOnEarth, folder);
  const workloads: [string, (routes: RouteSet, at: number) => number | undefined][] = [
    ["events placed", (routes, at) => routes.pointAt(events[at], events[at + 1]).geometry?.x],
    ["points located", (routes, at) => routes.locate([points[at], points[at + 1]])?.measure],
  ];
  const where = isOnEarth ? ", in metres" : "";
  let routes!: RouteSet;
  const building = processorTime(() => {
    routes = new RouteSet(features, { id: "id", metric: isOnEarth ? geodesic : undefined });
    routes.locate([points[0], points[1]]);
  });
  yield `| building the RouteSet and its index${where} | ${figure(building)} | | |`;
  for (const [i, [title, answer]] of workloads.entries()) {
    const time = processorTime(() => sumOver(COUNT, (at) => answer(routes, at)));
    const peer = theirs[i];
    // On the Earth, PostGIS finds the foot in degrees, which moves it by some metres.
    if (peer && !(Math.abs(sumOver(SAMPLE, (at) => answer(routes, at)) / peer.sum - 1) < (isOnEarth ? 1e-3 : 1e-9)))
      throw new Error(`${title}: PostGIS disagrees with Planimeter's answers`);
    const cells = peer ? `${figure(peer.time)} | ${figure(peer.time / time)}` : "not installed | ";
    yield `| a million ${title}${where} | ${figure(time)} | ${cells} |`;
  }
}

function* commandRows({ features, events, points }: Network, folder: string): Iterable<string> {
  const report = "process.on('exit', () => console.log(process.resourceUsage().maxRSS))";
  writeFileSync(join(folder, "peak.cjs"), report);
  writeFileSync(
    join(folder, "routes.csv"),
    ["id,WKT", ...features.map(({ geometry }, id) => `${id},"${geometry}"`)].join("\n"),
  );
  for (const [command, header, values, ...flags] of [
    ["events", "id,km", events, "--at", "km"],
    ["locate", "x,y", points],
  ] as const) {
    const peaks = [COUNT / 4, COUNT].map((count) => {
      writeFileSync(join(folder, "rows.csv"), [header, ...pairs(values, count)].join("\n"));
      const args = [command, "routes.csv", "rows.csv", "--route-id", "id", ...flags, "-o", "out.csv"];
      const node = [`--max-old-space-size=${HEAP}`, "--require", "./peak.cjs", BIN];
      const { status, stdout, stderr } = spawnSync(process.execPath, [...node, ...args], {
        cwd: folder,
        encoding: "utf8",
      });
      if (status !== 0 || !stderr.includes(`${count} ok`)) throw new Error(`planimeter ${command} failed: ${stderr}`);
      return figure(Number(stdout) / 1024);
    });
    yield `| \`planimeter ${command}\` | ${peaks.join(" | ")} |`;
  }
}

export function* routeTables(): Iterable<string> {
  const folder = mkdtempSync(join(tmpdir(), "planimeter-bench-"));
  try {
    const plane = routeNetwork(COUNT, false);
    yield "| workload | Planimeter, ms | PostGIS, ms | times faster |\n| --- | ---: | ---: | ---: |";
    yield* speedRows(plane, false, folder);
    yield* speedRows(routeNetwork(COUNT, true), true, folder);
    yield "\n| peak memory, MB | 250,000 rows | 1,000,000 rows |\n| --- | ---: | ---: |";
    yield* commandRows(plane, folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
