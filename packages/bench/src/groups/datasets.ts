// The command against ogr2ogr, each converting a large file. Time is that on the clock, with starting up.
import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const PLANIMETER = [
  process.execPath,
  fileURLToPath(new URL("../../../../dist/cli/bin.js", import.meta.url)),
  "convert",
];
const FORMATS = ["shp", "gpkg", "fgb", "parquet", "arrow"];
/** Each is read once and written once. `PAIRS=all` takes every pair, and `PAIRS=shp-fgb,fgb-arrow` those named. */
const USUAL_PAIRS = "shp-shp,gpkg-fgb,fgb-gpkg,parquet-parquet,arrow-arrow";
/** Not every GDAL has these, so ogr2ogr has the same features as a GeoPackage in their place. */
const COLUMNAR = ["parquet", "arrow"];
const [COUNT, BATCH] = [Number(process.env.FEATURES ?? 1_000_000), 10_000];

function road(i: number): string {
  const coordinates = Array.from({ length: 8 }, (_, k) => [i * 0.25 + k, Math.round(1e6 * Math.sin(i + k)) / 1e3]);
  const properties = { name: `road ${i}`, lanes: i % 5, length: i * 0.25 };
  return `${JSON.stringify({ type: "Feature", properties, geometry: { type: "LineString", coordinates } })}\n`;
}

function secondsOf([program, ...args]: readonly string[], cwd: string): number {
  const start = performance.now();
  execFileSync(program, args, { cwd });
  return (performance.now() - start) / 1000;
}

function chosenPairs(): string[][] {
  const asked = process.env.PAIRS ?? USUAL_PAIRS;
  if (asked === "all") return FORMATS.flatMap((from) => FORMATS.map((to) => [from, to]));
  return asked.split(",").map((pair) => pair.split("-"));
}

/** Gives a function that makes the input in a format, when it is first needed, and gives its path. */
function inputsIn(folder: string): (format: string) => string {
  for (let start = 0; start < COUNT; start += BATCH) {
    const lines = Array.from({ length: Math.min(BATCH, COUNT - start) }, (_, i) => road(start + i));
    appendFileSync(join(folder, "roads.geojsonl"), lines.join(""));
  }
  secondsOf([...PLANIMETER, "roads.geojsonl", "--srid", "25832", "-o", "roads.shp"], folder);
  return (format) => {
    const path = join(folder, `roads.${format}`);
    if (!existsSync(path)) secondsOf([...PLANIMETER, "roads.shp", "-o", path], folder);
    return path;
  };
}

function secondsToWrite(command: (output: string) => string[], format: string, folder: string): number {
  const output = mkdtempSync(join(folder, "output-"));
  const seconds = secondsOf(command(`copy.${format}`), output);
  rmSync(output, { recursive: true });
  return seconds;
}

/** Both programs write a spatial index where the format has one inside it. */
export function* datasetsTable(): Generator<string> {
  if (spawnSync("ogr2ogr", ["--version"]).error) return yield "This needs GDAL's ogr2ogr.";
  const folder = mkdtempSync(join(tmpdir(), "planimeter-bench-"));
  try {
    const [inputOf, peerTimes] = [inputsIn(folder), new Map<string, number>()];
    yield `| ${COUNT.toLocaleString("en")} lines | Planimeter, s | ogr2ogr, s | times faster |\n| --- | ---: | ---: | ---: |`;
    for (const [from, to] of chosenPairs()) {
      const [peerFrom, peerTo] = [from, to].map((format) => (COLUMNAR.includes(format) ? "gpkg" : format));
      const [name, peerName] = [`.${from} to .${to}`, `.${peerFrom} to .${peerTo}`];
      const ours = secondsToWrite((output) => [...PLANIMETER, inputOf(from), "-o", output], to, folder);
      const theirs =
        peerTimes.get(peerName) ?? secondsToWrite((output) => ["ogr2ogr", output, inputOf(peerFrom)], peerTo, folder);
      peerTimes.set(peerName, theirs);
      const title = name === peerName ? name : `${name}, against ${peerName}`;
      yield `| ${title} | ${ours.toFixed(2)} | ${theirs.toFixed(2)} | ${(theirs / ours).toFixed(1)} |`;
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
