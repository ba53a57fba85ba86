// The command against ogr2ogr, each converting a large file. Time is that of the processor, in the system too.
import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const PLANIMETER = [
  process.execPath,
  fileURLToPath(new URL("../../../../dist/cli/bin.js", import.meta.url)),
  "convert",
];
/** The extensions of the formats that both programs read and write. */
const FORMATS = ["shp", "gpkg", "fgb"];
/** Not every GDAL has these, so ogr2ogr copies the same features as a GeoPackage. */
const COLUMNAR = ["parquet", "arrow"];
const [COUNT, BATCH] = [Number(process.env.FEATURES ?? 1_000_000), 10_000];

function road(i: number): string {
  const coordinates = Array.from({ length: 8 }, (_, k) => [i * 0.25 + k, Math.round(1e6 * Math.sin(i + k)) / 1e3]);
  const properties = { name: `road ${i}`, lanes: i % 5, length: i * 0.25 };
  return `${JSON.stringify({ type: "Feature", properties, geometry: { type: "LineString", coordinates } })}\n`;
}

/** The shell's `times` prints the time of its children last. */
function secondsOf(command: readonly string[], cwd: string): number {
  const report = execFileSync("sh", ["-c", '"$@" && times', "sh", ...command], { cwd, encoding: "utf8" });
  const times = [...report.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
  return times.reduce((sum, [, minutes, seconds]) => sum + 60 * Number(minutes) + Number(seconds), 0);
}

/** Both programs write a spatial index where the format has one inside it. */
function rowOf(from: string, to: string, folder: string): string {
  const output = mkdtempSync(join(folder, "output-"));
  const ours = secondsOf([...PLANIMETER, `../roads.${from}`, "-o", `ours.${to}`], output);
  const [peerFrom, peerTo, note] = COLUMNAR.includes(from) ? ["gpkg", "gpkg", ", against .gpkg"] : [from, to, ""];
  const theirs = secondsOf(["ogr2ogr", `theirs.${peerTo}`, `../roads.${peerFrom}`], output);
  rmSync(output, { recursive: true });
  return `| .${from} to .${to}${note} | ${ours.toFixed(2)} | ${theirs.toFixed(2)} | ${(theirs / ours).toFixed(1)} |`;
}

export function* datasetsTable(): Generator<string> {
  if (spawnSync("ogr2ogr", ["--version"]).error) return yield "This needs GDAL's ogr2ogr.";
  const folder = mkdtempSync(join(tmpdir(), "planimeter-bench-"));
  try {
    for (let start = 0; start < COUNT; start += BATCH)
      appendFileSync(
        join(folder, "roads.geojsonl"),
        Array.from({ length: Math.min(BATCH, COUNT - start) }, (_, i) => road(start + i)).join(""),
      );
    yield `| ${COUNT.toLocaleString("en")} lines | Planimeter, s | ogr2ogr, s | times faster |\n| --- | ---: | ---: | ---: |`;
    for (const from of [...FORMATS, ...COLUMNAR]) {
      secondsOf([...PLANIMETER, "roads.geojsonl", "--srid", "25832", "-o", `roads.${from}`], folder);
      for (const to of COLUMNAR.includes(from) ? [from] : FORMATS) yield rowOf(from, to, folder);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
