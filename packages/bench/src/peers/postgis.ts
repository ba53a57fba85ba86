// PostGIS, on a throwaway server that the tests' script starts and stops.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const RUNNER = fileURLToPath(new URL("../../../../test/postgis/run", import.meta.url));

/** What a file of SQL prints and logs, or undefined if PostGIS is not installed. */
export function psql(file: string): { stdout: string; stderr: string } | undefined {
  const args = [RUNNER, "--psql", "--quiet", "--tuples-only", "--no-align", "-v", "ON_ERROR_STOP=1", "-f", file];
  const { status, stdout, stderr, error } = spawnSync("bash", args, { encoding: "utf8" });
  if (status === 0) return { stdout, stderr };
  if (error || stderr.includes("is not installed")) return undefined;
  throw new Error(`PostGIS failed: ${stderr}`);
}
