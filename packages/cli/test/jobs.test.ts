// Whatever a run gives with one job, it gives with several.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { BIN, workspace } from "#support/command";

const { file, path, planimeter } = workspace();
const ROWS = 300;
const lines = (line) => Array.from({ length: ROWS }, (_, i) => `${line(i)}\n`).join("");
const feature = (properties, geometry, more = {}) => JSON.stringify({ type: "Feature", properties, geometry, ...more });

const STREETS = `n,WKT\n${lines((i) => `${i},"LINESTRING (${i} 0, ${i + 3} ${i % 7}, ${i + 9} 1)"`)}`;
file("streets.csv", STREETS);
const ROADS = 'id,WKT\nA,"LINESTRING (0 0, 150 0)"\nB,"LINESTRING (0 9, 250 9)"\n';
file("roads.csv", ROADS);
file(
  "zones.csv",
  'N,WKT\na,"POLYGON ((90 -9, 200 -9, 200 20, 90 20, 90 -9))"\nb,"POLYGON ((180 -9, 280 -9, 280 20, 180 20, 180 -9))"\n',
);
file("fixes.csv", `n,x,y,heading\n${lines((i) => `${i},${i},${i % 9},${i > 200 && i % 20 === 0 ? "east" : 90}`)}`);
// Properties come and go, Z and times start late, and the last rows are in another system.
file(
  "tracks.geojsonl",
  lines((i) =>
    feature(
      { n: i, ...(i > 99 && { late: i % 2 ? [i] : "=1" }), ...(i > 199 && { times: [i, i + 5] }) },
      { type: "LineString", coordinates: [0, 1].map((k) => [i / 10 + k, k, ...(i > 149 ? [7] : [])]) },
      { id: i, ...(i > 289 && { crs: { type: "name", properties: { name: "EPSG:4258" } } }) },
    ),
  ),
);

/** Runs a command both ways, and gives what it did. A thread that failed would add a note. */
function same(command, { input = "", jobs = 2 } = {}) {
  const [one, many] = [1, jobs].map((count) => planimeter([...command.split(" "), "--jobs", String(count)], input));
  expect({ status: many.status, err: many.err }).toEqual({ status: one.status, err: one.err });
  expect(many.out).toBe(one.out);
  expect(many.bytes.equals(one.bytes)).toBe(true);
  return many;
}

describe("the output and the notes", () => {
  it.each(["wkb --binary", "geojson", "csv", "gpx --skip-invalid", "parquet --skip-invalid", "wkt.gz"])(
    "are the same in %s",
    (to) => {
      const { status, bytes } = same(`densify tracks.geojsonl --max-length 1 --to ${to}`);
      expect([status, bytes.length > 1000]).toEqual([0, true]);
    },
  );

  it("are the same for reports, and on more threads", () => {
    expect(same("info tracks.geojsonl", { jobs: 3 }).out.split("\n\n")).toHaveLength(ROWS);
    expect(same("info tracks.geojsonl --to geojson").out).toContain("length");
  });

  it("count the statuses of locate, with the routes from standard input", () => {
    const { err } = same("locate - fixes.csv --route-id id --within 3 --heading-column heading", { input: ROADS });
    expect(err).toMatch(/row 221 \(bad-value\).*\n.*300 rows: \d+ ok, \d+ too-far, 4 bad-value\n$/);
  });

  it("follow the decimal mark of a table of events", () => {
    const input = `id;mp\n${lines((i) => `A;${i === 0 ? "0,5" : `${i},250`}`)}`;
    expect(same("events roads.csv --route-id id --at mp", { input }).err).toContain("150 ok, 150 no-measure");
  });

  it("name the columns of a join by the first feature that is kept", () => {
    const { out, err } = same("join fixes.csv zones.csv --drop-unmatched");
    expect(out).toMatch(/^WKT,n,heading,joined_N\n/);
    expect(err).toContain("several matches for 21 of 300");
  });

  it("say which measures along has not found", () => {
    const input = lines((i) => `LINESTRING M (0 0 ${i}, 1 0 ${i + 1})`);
    expect(same("along --measure 20.5,290.5,999", { input }).err).toMatch(/at the measure 999\n$/);
  });
});

describe("a bad row", () => {
  const input = lines((i) => (i === 250 ? "POINT (1 x)" : i % 100 === 40 ? "POINT (1 2)" : "LINESTRING (0 0, 5 5)"));

  it("is named, after the rows before it", () => {
    const { status, out, err } = same("offset-curve --distance 1", { input });
    expect([status, out.split("\n").length - 1]).toEqual([1, 40]);
    expect(err).toContain("line 41");
  });

  it("that cannot be read lets out none of the rows after it", () => {
    const { status, out } = same("convert", { input });
    expect([status, out.split("\n").length - 1]).toEqual([1, 250]);
  });

  it("can be skipped, whether reading, the work or writing refuses it", () => {
    expect(same("offset-curve --distance 1 --skip-invalid", { input }).err).toContain("skipped 4 of 300");
    expect(same("convert --to csv --xy --skip-invalid", { input }).err).toContain("skipped 297 of 300");
  });

  it("counts towards the exit code of validate", () => {
    const rings = lines((i) => (i % 3 ? "POINT (1 2)" : "POLYGON ((0 0, 1 1, 1 0, 0 1, 0 0))"));
    expect(same("validate --json", { input: rings })).toMatchObject({
      status: 1,
      err: expect.stringContaining(" 100 "),
    });
  });

  it("names the first invalid row, whichever thread meets it", () => {
    const rings = lines((i) => (i < 250 ? "POINT (1 2)" : "POLYGON ((0 0, 1 1, 1 0, 0 1, 0 0))"));
    expect(same("validate", { input: rings }).err).toContain("the first at line 251;");
  });
});

it("says where --jobs cannot help", () => {
  const trips = "locate roads.csv fixes.csv --route-id id --route-column n --in-order n --jobs 2";
  expect(planimeter(trips.split(" "))).toMatchObject({ status: 2, err: expect.stringMatching(/--in-order.*--jobs/) });
  expect(planimeter(["union-all", "POINT (1 2)", "--jobs", "2"]).err).toContain("--jobs had no effect");
});

describe.skipIf(process.platform === "win32")("in a pipeline", () => {
  function start(...args) {
    const child = spawn(process.execPath, [BIN, "buffer", "--distance", "1", "--jobs", "2", ...args], {
      cwd: path(""),
    });
    child.stdin.on("error", () => {});
    return child;
  }

  it("writes what a source has given while it pauses, and stops at a bad row without waiting for more", async () => {
    const child = start();
    child.stdin.write(lines((i) => `POINT (${i} 0)`));
    let count = 0;
    child.stdout.on("data", (chunk) => {
      count += String(chunk).split("\n").length - 1;
      if (count === ROWS) child.stdin.write("POINT (1 x)\nPOINT (1 2)\n");
    });
    expect(await once(child, "close")).toEqual([1, null]);
    expect(count).toBe(ROWS);
  });

  it("ends quietly when the output is closed", () => {
    const script = `yes "POINT (1 2)" | { "$0" "$1" buffer --distance 1 --jobs 2; echo $? >&2; } | head -n 2000 | wc -l`;
    const { stdout, stderr } = spawnSync("sh", ["-c", script, process.execPath, BIN], { encoding: "utf8" });
    expect([stdout.trim(), stderr]).toEqual(["2000", "0\n"]);
  });

  it("ends at Ctrl-C, and leaves no file", async () => {
    const child = start("-o", "stopped.wkt");
    await new Promise((resolve) => child.stdin.write(STREETS + STREETS.slice(6).repeat(40), resolve));
    child.kill("SIGINT");
    expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
    expect(readdirSync(path("")).filter((name) => name.includes("stopped"))).toEqual([]);
  });
});
