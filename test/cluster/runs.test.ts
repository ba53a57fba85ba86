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
const { port, url, queued, redis, worker } = await machines(path("."));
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

test("a part is made again once its input is replaced, even by one of the same size and time", async () => {
  for (const text of ["POINT (1 1)\n", "POINT (2 2)\n"]) {
    utimesSync(path(file("latest.wkt", text)), 1000, 1000);
    expect((await run("convert", "latest.wkt", "-o", "latest")).status).toBe(0);
    expect(textOf("latest")).toEqual([text]);
  }
});

test("a part that has skipped rows does not pass for whole in a run that skips none", async () => {
  const inputs = [file("sound.wkt", "POINT (1 1)\n"), file("torn.wkt", "POINT (2 2)\nPOINT (2 x)\n")];
  const convert = (...flags) => run("convert", ...inputs, ...flags, "-o", "mended");
  expect((await convert()).status).toBe(1);
  expect(await convert("--skip-invalid")).toEqual({ status: 0, said: expect.stringContaining("1 of 2 parts are") });
  expect(await convert("--skip-invalid")).toEqual({ status: 0, said: expect.stringContaining("2 of 2 parts are") });
  expect(await convert()).toEqual({
    status: 1,
    said: expect.stringMatching(/1 of the parts were made with --skip-invalid.*\n.*1 of 2 parts are.*\n.*line 2/),
  });
  expect(partsIn("mended")).toEqual(["00000-sound.wkt"]);
});

test("parts whose record is lost are not mixed with new ones", async () => {
  const inputs = [file("one.wkt", "POINT (1 1)"), file("two.wkt", "POINT (2 2)")];
  await run("convert", ...inputs, "-o", "copied");
  rmSync(path("copied/.planimeter-run"));
  expect(await run("convert", inputs[1], "-o", "copied")).toEqual({
    status: 1,
    said: expect.stringContaining("no record of what made it"),
  });
  expect(partsIn("copied")).toEqual(["00000-one.wkt", "00001-two.wkt"]);
});

test("the folder for the parts is no input, though it is named like one", async () => {
  planimeter(["convert", "SRID=4326;POINT (1 2)", "-o", "sites.shp"]);
  for (const folder of ["3857", "sites"]) {
    const reproject = () => run("reproject", "sites.shp", "--crs", "3857", "-o", folder);
    expect((await reproject()).status).toBe(0);
    expect(await reproject()).toEqual({ status: 0, said: "planimeter: 1 of 1 parts are already made\n" });
  }
});

test("a part of the same name under another root does not count", async () => {
  await run("convert", file("twin.wkt", "POINT (1 1)"), "-o", "twins");
  const input = outside.path(outside.file("twin.wkt", "POINT (2 2)"));
  expect(await run("convert", input, "--root", outside.path("."), "-o", outside.path("twins"))).toEqual({
    status: 1,
    said: expect.stringContaining("it is not in this folder"),
  });
});

test("a worker of another database is missed, and an input that changes meanwhile fails the run", async () => {
  const queue = ["--queue", `${url}/1`];
  const convert = () => queued("convert", "live.wkt", ...queue, "-o", "live");
  file("live.wkt", "POINT (1 1)\n");
  const waiting = await convert().says("no worker is connected to database 1");
  file("live.wkt", "POINT (2 2)\n");
  await worker(...queue);
  expect(await waiting.ended).toEqual({ status: 1, said: expect.stringContaining("live.wkt changed during the run") });
  expect((await convert().ended).status).toBe(0);
  expect(textOf("live")).toEqual(["POINT (2 2)\n"]);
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
