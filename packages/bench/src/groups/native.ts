// Planimeter beside GEOS itself, compiled for this machine. It needs a C compiler and the headers of GEOS 3.10 or later.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeList } from "../native/lists.js";
import { NATIVE_WORKLOADS, type NativeWorkload } from "../native/workloads.js";
import { figure } from "../race.js";

const SOURCE = fileURLToPath(new URL("../../native/geos.c", import.meta.url));
const RUNNER = fileURLToPath(new URL("../native/runner.js", import.meta.url));

interface Timing {
  milliseconds: number;
  sum: number;
  version?: string;
}

function compile(program: string): void {
  try {
    const flags = execFileSync("geos-config", ["--cflags", "--clibs"], { encoding: "utf8" }).trim().split(/\s+/);
    execFileSync(process.env.CC ?? "cc", ["-O2", "-o", program, SOURCE, ...flags], { stdio: "inherit" });
  } catch (cause) {
    throw new Error("the native group needs a C compiler and GEOS 3.10 or later: apt install gcc libgeos-dev", {
      cause,
    });
  }
}

function time(program: string, args: readonly string[]): Timing {
  const [milliseconds, sum, version] = execFileSync(program, args, { encoding: "utf8" }).trim().split(" ");
  return { milliseconds: Number(milliseconds), sum: Number(sum), version: version?.split("-")[0] };
}

/** Throws unless the two agree. */
function race(workload: NativeWorkload, program: string, folder: string): [ours: Timing, theirs: Timing] {
  const { title, task, items, others = [], parameter = 0, tolerance = 1e-9 } = workload;
  const paths = [join(folder, "items"), join(folder, "others")];
  writeList(paths[0], items);
  writeList(paths[1], others);
  const args = [task, String(parameter), ...paths];
  const [ours, theirs] = [time(process.execPath, [RUNNER, ...args]), time(program, args)];
  if (Math.abs(ours.sum - theirs.sum) <= tolerance * Math.abs(theirs.sum)) return [ours, theirs];
  throw new Error(`${title}: Planimeter's answers add up to ${ours.sum}, and those of GEOS to ${theirs.sum}`);
}

/** Of the workloads whose titles match. */
export function* nativeTable(titles: RegExp): Iterable<string> {
  const workloads = NATIVE_WORKLOADS.filter(({ title }) => titles.test(title));
  if (workloads.length === 0) throw new Error(`no workload's title matches ${titles}`);
  const folder = mkdtempSync(join(tmpdir(), "planimeter-bench-"));
  try {
    const program = join(folder, "geos");
    compile(program);
    yield "| workload | Planimeter, ms | GEOS, ms | times faster |\n| --- | ---: | ---: | ---: |";
    let product = 1;
    let version: string | undefined;
    for (const workload of workloads) {
      const [ours, theirs] = race(workload, program, folder);
      const ratio = theirs.milliseconds / ours.milliseconds;
      product *= ratio;
      version = theirs.version;
      yield `| ${workload.title} | ${[ours.milliseconds, theirs.milliseconds, ratio].map(figure).join(" | ")} |`;
    }
    yield `| geometric mean, against GEOS ${version} | | | ${figure(product ** (1 / workloads.length))} |`;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
