// The command with one job and with several. The times of the processor show what a busy machine hides from the clock.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const BIN = fileURLToPath(new URL("../../../../dist/cli/bin.js", import.meta.url));
const [STREETS, ROADS, FIXES] = [100_000, 200, 500_000];
const CASES: [name: string, command: string, extension: string][] = [
  ["buffer, CSV to WKB", "buffer streets.csv --distance 5", "wkb"],
  ["buffer, CSV to GeoParquet", "buffer streets.csv --distance 5", "parquet"],
  ["locate, CSV to CSV", "locate roads.csv fixes.csv --route-id id", "csv"],
];

/** Prints the seconds of the whole process and, where Linux tells, of its main thread. */
const REPORTER = `
  import { existsSync, readFileSync } from "node:fs";
  import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => {
    const { user, system } = process.cpuUsage();
    const path = "/proc/thread-self/schedstat";
    console.log((user + system) / 1e6, existsSync(path) ? parseInt(readFileSync(path, "utf8")) / 1e9 : NaN);
  });`;

/** From 0 to 1, and the same in every run. */
const scatter = (i: number): number => Math.abs(43758.5453 * Math.sin(i)) % 1;

function table(header: string, count: number, cells: (i: number) => string): string {
  return `${header}\n${Array.from({ length: count }, (_, i) => `${i},${cells(i)}\n`).join("")}`;
}

function zigzag(seed: number, vertices: number, y: number): string {
  const vertex = (k: number): string =>
    `${(20 * k + 9 * scatter(seed + k)).toFixed(2)} ${(y + 40 * scatter(seed - k - 0.5)).toFixed(2)}`;
  return `"LINESTRING (${Array.from({ length: vertices }, (_, k) => vertex(k))})"`;
}

function writeInputs(folder: string): void {
  const inputs = {
    "streets.csv": table("id,WKT", STREETS, (i) => zigzag(12 * i, 12, 0)),
    "roads.csv": table("id,WKT", ROADS, (i) => zigzag(500 * i, 500, 100 * i)),
    "fixes.csv": table(
      "fix,x,y",
      FIXES,
      (i) => `${(1e4 * scatter(i)).toFixed(2)},${(2e4 * scatter(i + 0.5)).toFixed(2)}`,
    ),
  };
  for (const [name, text] of Object.entries(inputs)) writeFileSync(join(folder, name), text);
}

function secondsOf(command: string, cwd: string): { clock: number; all: number; main: number } {
  const args = ["--import", `data:text/javascript,${encodeURIComponent(REPORTER)}`, BIN, ...command.split(" ")];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
  const [all, main] = stdout.split(" ").map(Number);
  return { clock: (performance.now() - start) / 1000, all, main };
}

export function* jobsTable(): Generator<string> {
  const folder = mkdtempSync(join(tmpdir(), "planimeter-bench-"));
  const counts = [1, 2, 4, 8].filter((jobs) => jobs <= Math.max(2, availableParallelism()));
  try {
    writeInputs(folder);
    yield "| | jobs | clock, s | all threads, s | main thread, s | times faster |\n| --- | ---: | ---: | ---: | ---: | ---: |";
    for (const [name, command, extension] of CASES) {
      let alone: number | undefined;
      for (const jobs of counts) {
        const { clock, all, main } = secondsOf(`${command} --jobs ${jobs} -o ${jobs}.${extension}`, folder);
        const [first, own] = [1, jobs].map((each) => readFileSync(join(folder, `${each}.${extension}`)));
        if (!first.equals(own)) throw new Error(`${name}: the output of ${jobs} jobs differs`);
        alone ??= clock;
        yield `| ${name} | ${jobs} | ${[clock, all, main, alone / clock].map((value) => value.toFixed(2)).join(" | ")} |`;
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
