// Runs in which a worker or Redis dies.
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "#support/command";
import { freePort, machines, PASSWORD } from "./machines.js";

const { path, file, planimeter } = workspace();
const { queued, redis, worker } = await machines(path("."));
const BUFFER = ["--distance", "5", "--to", "wkt"];

const zigzag = (id) => `LINESTRING (${Array.from({ length: 12 }, (_, k) => `${id + 20 * k} ${(id * k * k) % 41}`)})\n`;
/** The long ones are those that are interrupted. */
const ROWS = [20, 3000, 20, 3000, 20, 20];
const texts = ROWS.map((length, i) => Array.from({ length }, (_, k) => zigzag(3000 * i + k)).join(""));
mkdirSync(path("in"));
for (const [i, text] of texts.entries()) file(`in/${i}.wkt`, text);
const serial = planimeter(["buffer", ...BUFFER], texts.join("")).out;

function expectWhole(folder) {
  const [record, ...parts] = readdirSync(path(folder)).sort();
  expect([record, ...parts]).toEqual([".planimeter-run", ...texts.map((_, i) => `0000${i}-${i}.wkt`)]);
  expect(serial.split("\n")).toHaveLength(6081);
  expect(parts.map((name) => readFileSync(path(`${folder}/${name}`), "utf8")).join("") === serial).toBe(true);
}

test("with no Redis, a run and a worker say so and end", async () => {
  const address = `127.0.0.1:${await freePort()}`;
  const queue = ["--queue", `redis://:hidden@${address}`];
  const said = `planimeter: cannot use Redis at ${address}: nothing is listening there; is redis-server running?\n`;
  const both = [queued("worker", ...queue), queued("buffer", "in/*", ...BUFFER, "-o", "none", ...queue)];
  for (const { ended } of both) expect(await ended).toEqual({ status: 1, said });
});

test("nothing is lost or doubled when Redis forgets everything, and then a worker is killed", async () => {
  const first = await redis();
  const run = await queued("buffer", "in/*.wkt", ...BUFFER, "-o", "out").says("no worker is connected");
  const doomed = await worker();
  await doomed.says("working on in/1.wkt");
  await first.stop();
  await run.says("lost Redis");
  await redis();
  // Killed just as it starts on a part, it holds a lock that only time can free.
  await doomed.says("working on in/3.wkt");
  await doomed.stop();
  const killedAt = performance.now();
  const heir = await worker();
  await heir.says("working on in/3.wkt");
  expect(performance.now() - killedAt).toBeLessThan(60_000);
  expect((await run.ended).status, run.said).toBe(0);
  expectWhole("out");
  expect(heir.said).not.toMatch(/in\/[012]\.wkt/);
  expect((await heir.stop("SIGTERM")).status).toBe(0);
  for (const { said } of [run, doomed, heir]) expect(said).not.toContain(PASSWORD.slice(0, 6));
});
