// Queued runs with one worker that stays well.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { createRequire } from "node:module";
import { point } from "@planimeter/core";
import { writeDataset } from "@planimeter/files";
import { describe, expect, test } from "vitest";
import { workspace } from "#support/command";
import { ROOT } from "#support/examples";
import { machines, PASSWORD } from "./machines.js";

const { path, file, planimeter } = workspace();
const outside = workspace();
const { port, queued, redis, worker } = await machines(path("."));
await redis();
await worker();

const run = (...args) => queued(...args).ended;
const partsIn = (folder) => readdirSync(path(folder)).filter((name) => !name.startsWith("."));
const textOf = (folder) => partsIn(folder).map((name) => readFileSync(path(`${folder}/${name}`), "utf8"));
const ROWS_IN_GROUP = 16_384;

test("a bad row fails its part alone, and the same command then makes only what is missing or changed", async () => {
  const inputs = [
    file("a.wkt", "POINT (1 1)\n"),
    file("b.wkt", "POINT (2 2)\nPOINT (2 x)\n"),
    file("c.wkt", "POINT (3 3)"),
  ];
  const translate = (by = "10,0") => run("translate", ...inputs, "--by", by, "-o", "moved/");
  expect(await translate()).toEqual({
    status: 1,
    said: expect.stringMatching(/b\.wkt: .*line 2[\s\S]*1 of 3 parts failed/),
  });
  expect(partsIn("moved")).toEqual(["00000-a.wkt", "00002-c.wkt"]);
  const { mtimeMs } = statSync(path("moved/00000-a.wkt"));
  file("b.wkt", "POINT (2 2)\n");
  file("c.wkt", "POINT (4 4)");
  expect(await translate()).toEqual({ status: 0, said: expect.stringContaining("1 of 3 parts are already made") });
  expect(textOf("moved")).toEqual(["POINT (11 1)\n", "POINT (12 2)\n", "POINT (14 4)\n"]);
  expect(statSync(path("moved/00000-a.wkt")).mtimeMs).toBe(mtimeMs);
  expect(await translate("20,0")).toEqual({ status: 1, said: expect.stringContaining("other flags") });
});

test("each row group is a part, the other input is read whole, and a fault has its row in the file", async () => {
  const fixes = Array.from({ length: ROWS_IN_GROUP + 2 }, (_, x) => ({ geometry: point([x, 1]), properties: {} }));
  await writeDataset(fixes, path("fixes.parquet"));
  const road = planimeter(["convert", "-o", "roads.parquet"], 'id,WKT\nA,"LINESTRING (0 0, 20000 0)"\n');
  expect(road.status).toBe(0);
  const locate = ["locate", "roads.parquet", "fixes.parquet", "--route-id", "id", "--to", "geojsonl"];
  expect(await run(...locate, "-o", "located")).toEqual({
    status: 0,
    said: expect.stringContaining("row group 1: 2 rows"),
  });
  expect(partsIn("located")).toEqual(["00000-fixes-00000.geojsonl", "00000-fixes-00001.geojsonl"]);
  expect(textOf("located").join("") === planimeter(locate).out).toBe(true);

  const degrees = fixes.map((_, i) => ({
    geometry: point([0, i > ROWS_IN_GROUP ? 95 : 0], { srid: 4326 }),
    properties: {},
  }));
  await writeDataset(degrees, path("far.parquet"));
  const { said } = await run("reproject", "far.parquet", "--crs", "3857", "-o", "mapped");
  expect(said).toContain(`far.parquet: feature ${ROWS_IN_GROUP + 2}: `);
  expect(partsIn("mapped")).toEqual(["00000-far-00000.parquet"]);
});

test("a flag may name a file or hold a geometry, and a part may be several files", async () => {
  const stops = file("stops.csv", "name,x,y\nnear,1,1\nfar,9,9\n");
  await run("filter", stops, "--within-distance", "2", file("well.wkt", "POINT (0 0)"), "-o", "near");
  expect(textOf("near")).toEqual(["WKT,name\nPOINT (1 1),near\n"]);
  await run("filter", stops, "--intersects", "POINT (9 9)", "--to", "shp", "-o", "far");
  expect(planimeter(["convert", "far/00000-stops.shp", "--to", "csv"]).out).toBe("WKT,name\nPOINT (9 9),far\n");
});

test("a worker loads the second input again once it has changed, even to the same size and time", async () => {
  const inputs = [file("p.csv", "n,x,y\n1,1,1\n"), file("q.csv", "n,x,y\n2,2,2\n")];
  for (const name of ["old", "new"]) {
    utimesSync(path(file("zone.csv", `zone,WKT\n${name},"LINESTRING (0 0, 5 5)"\n`)), 1000, 1000);
    await run("join", ...inputs, "zone.csv", "-o", name);
    expect(textOf(name)).toEqual([1, 2].map((n) => `WKT,n,zone\nPOINT (${n} ${n}),${n},${name}\n`));
  }
});

test("a wrong password is named, and not shown", async () => {
  expect(await run("worker", "--queue", `redis://:guess@127.0.0.1:${port}`)).toEqual({
    status: 1,
    said: `planimeter: cannot use Redis at 127.0.0.1:${port}: the password is wrong or missing\n`,
  });
});

describe("a worker refuses a job", () => {
  const { Queue, QueueEvents } = createRequire(`${ROOT}packages/cluster/`)("bullmq");
  const { version } = JSON.parse(readFileSync(`${ROOT}package.json`, "utf8"));
  const SOUND = {
    version,
    command: "convert",
    flags: [],
    input: "own.wkt",
    folder: "sent",
    name: "0-own.wkt",
    key: "a",
  };
  const theirs = outside.path(outside.file("theirs.wkt", "POINT (7 7)"));
  file("own.wkt", "POINT (1 2)");
  file("half.shp", "");
  symlinkSync(outside.path("."), path("door"));
  symlinkSync(theirs, path("half.dbf"));

  async function outcomeOf(changes) {
    const options = { connection: { host: "127.0.0.1", port, password: PASSWORD } };
    const [queue, events] = [
      new Queue("planimeter", options),
      new QueueEvents("planimeter", { ...options, lastEventId: "0" }),
    ];
    rmSync(path("sent"), { recursive: true, force: true });
    mkdirSync(path("sent/.planimeter-work/a"), { recursive: true });
    const job = await queue.add("convert", { ...SOUND, ...changes });
    const outcome = await job.waitUntilFinished(events).catch(({ message }) => message);
    await Promise.all([queue.close(), events.close()]);
    return outcome;
  }

  test("but not a sound one", async () => {
    await outcomeOf({});
    expect(textOf("sent")).toEqual(["POINT (1 2)\n"]);
  });

  test.each([
    [{ command: "worker" }, "does not run worker"],
    [{ version: "0.0.1" }, "from planimeter 0.0.1"],
    [{ flags: [["output", "other.wkt"]] }, "--output cannot be used"],
    [{ flags: [["layer"]] }, "--layer cannot be used"],
    [{ flags: "--hex" }, "not one that planimeter made"],
    [{ name: "../0-own.wkt" }, "not one that planimeter made"],
    [{ key: "b" }, "the run is over"],
    [{ input: "-" }, "standard input"],
    [{ input: theirs }, "outside the root"],
    [{ input: "door/../own.wkt" }, "outside the root"],
    [{ input: "door/theirs.wkt" }, "outside the root"],
    [{ input: "half.shp" }, "half.dbf leads outside the root"],
    [{ folder: "door/new" }, "outside the root"],
    [{ command: "join", second: "door/theirs.wkt" }, "outside the root"],
    [{ command: "filter", flags: [["within", "door/theirs.wkt"]] }, "outside the root"],
    [{ command: "reproject", flags: [["crs", theirs]] }, "outside the root"],
    [{ command: "reproject", flags: [["crs", `+proj=longlat +nadgrids=${theirs}`]] }, "with --grid"],
  ])("with %j", async (changes, reason) => {
    expect(await outcomeOf(changes)).toContain(reason);
    expect(partsIn("sent")).toEqual([]);
    expect(existsSync(outside.path("new"))).toBe(false);
  });
});
