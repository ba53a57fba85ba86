// `npm run bench -- [GROUP...]` prints the tables of docs/performance.md. ONLY in the environment picks races by title.
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { RACE_HEADER, race } from "./race.js";

const GROUPS = [
  "io",
  "datasets",
  "jobs",
  "measure",
  "linearref",
  "routes",
  "geodesy",
  "relate",
  "overlay",
  "buffer",
  "cut",
  "triangles",
  "coverage",
  "memory",
  "growth",
];
/** Run only when it is named, since it needs a compiler. */
const NATIVE = "native";
const chosen = process.argv.slice(2);
const titles = new RegExp(process.env.ONLY ?? "");

if (!chosen.every((group) => group === NATIVE || GROUPS.includes(group))) {
  console.error(`usage: npm run bench -- [${[NATIVE, ...GROUPS].join("] [")}]`);
  process.exitCode = 2;
} else if (chosen.length !== 1) {
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
  // A process for each group, so that none inherits another's heap or compiled code.
  for (const group of chosen.length > 0 ? chosen : GROUPS) {
    console.log(`\n### ${group}\n`);
    process.exitCode ||=
      spawnSync(process.execPath, ["--no-deprecation", process.argv[1], group], { stdio: "inherit" }).status ?? 1;
  }
} else if (chosen[0] === NATIVE) {
  const { nativeTable } = await import("./groups/native.js");
  for (const row of nativeTable(titles)) console.log(row);
} else if (chosen[0] === "memory") {
  const { memoryTable } = await import("./groups/memory.js");
  const { scalingTable } = await import("./groups/scaling.js");
  for (const row of [...memoryTable(), "", ...scalingTable()]) console.log(row);
} else if (chosen[0] === "routes") {
  const { routeTables } = await import("./groups/routes.js");
  for (const row of routeTables()) console.log(row);
} else if (chosen[0] === "datasets") {
  const { datasetsTable } = await import("./groups/datasets.js");
  for (const row of datasetsTable()) console.log(row);
} else if (chosen[0] === "jobs") {
  const { jobsTable } = await import("./groups/jobs.js");
  for (const row of jobsTable()) console.log(row);
} else if (chosen[0] === "growth") {
  const { growthTable } = await import("./groups/growth.js");
  const { NESTING_CASES } = await import("./groups/nesting.js");
  const { WINDING_CASES } = await import("./groups/winding.js");
  const { MESH_CASES } = await import("./groups/meshes.js");
  for (const row of growthTable([...NESTING_CASES, ...WINDING_CASES, ...MESH_CASES])) console.log(row);
} else {
  const { workloads } = await import(`./groups/${chosen[0]}.js`);
  console.log(RACE_HEADER);
  for (const workload of workloads) if (titles.test(workload.title)) console.log(race(workload));
}
