// From a command line to a task for each file or row group.
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { posix } from "node:path";
import type { Flag, Host, QueuedRun } from "@planimeter/cli/internal";
import { globSync } from "tinyglobby";
import { Failure, Refusal } from "./errors.js";
import { checkFlag, mayNameFile, worksAcrossRows } from "./flags.js";
import type { Root } from "./root.js";
import { sharedInputsOf, type Task } from "./task.js";

export interface Plan {
  folder: string;
  /** A digest of the command line, without the files that are shared out. */
  recipe: string;
  /** Those that the inputs had, by their names. */
  stamps: ReadonlyMap<string, string>;
  tasks: Task[];
}

/** Numbers in names have one width, so that the names sort as the inputs do, and stay the same when files are added. */
const LEAST_DIGITS = 5;
/** It leaves room for the numbers and the extension in the 255 bytes that a name may have. */
const LONGEST_STEM = 48;
const KEY_DIGITS = 32;
/** One more digit, which ends the key of a part that may leave out bad rows. */
const SKIPPING = "5";
/** An extension at the end, and nothing of a geometry or a PROJ string before it. */
const LIKE_A_FILE = /^[^{[<+=]*\.[a-z]\w*$/i;

function digestOf(...values: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(values)).digest("hex").slice(0, KEY_DIGITS);
}

/** Whether a part that was made under the first key will do for the second, whose run may also skip bad rows. */
export function standsFor(made: string, wanted: string): boolean {
  return wanted === made || wanted === made + SKIPPING;
}

function padded(index: number, count: number): string {
  return String(index).padStart(Math.max(LEAST_DIGITS, String(count - 1).length), "0");
}

function stemOf(input: string): string {
  const [stem] = posix.basename(input).split(".");
  return [...stem.replaceAll("\\", "_")].slice(0, LONGEST_STEM).join("") || "part";
}

function filesMatching(pattern: string): string[] {
  const paths = existsSync(pattern) ? [pattern] : globSync(pattern, { expandDirectories: false }).sort();
  if (paths.length === 0) throw new Failure(`no file matches ${pattern}`);
  return paths;
}

/** For an argument that is a path, or else a number, a definition or an inline geometry. */
function nameOrText(value: string, root: Root): string {
  if (existsSync(value) && Number.isNaN(Number(value))) return root.nameOf(value);
  if (LIKE_A_FILE.test(value)) throw new Failure(`cannot read ${value}: no such file or folder`);
  return value;
}

function inputsOf(run: QueuedRun, folder: string, root: Root): string[] {
  const inputs = [...new Set(run.inputs.flatMap(filesMatching).map((path) => root.nameOf(path)))];
  const beside = inputs.find((input) => posix.dirname(input) === folder);
  if (beside !== undefined) throw new Refusal(`${beside} is in the folder for the parts, which needs to be their own`);
  return inputs;
}

export async function planRun(run: QueuedRun, root: Root, host: Host): Promise<Plan> {
  run.flags.forEach(checkFlag);
  const { command } = run;
  const folder = root.nameOf(run.output);
  const flags = run.flags.map((flag): Flag => (mayNameFile(flag) ? [flag[0], nameOrText(flag[1], root)] : flag));
  const second = run.second === undefined ? undefined : nameOrText(run.second, root);
  const inputs = inputsOf(run, folder, root);
  // Passing over a bad row changes no part that was made without meeting one.
  const deciding = flags.filter(([name]) => name !== "skip-invalid").toSorted(([a], [b]) => a.localeCompare(b, "en"));
  const recipe = digestOf(host.version, command, deciding, second);
  const ending = deciding.length < flags.length ? SKIPPING : "";
  // The folder may be named for a value that is no path, as in --crs 3857 -o 3857.
  const shared = sharedInputsOf({ second, flags }).filter((name) => name !== folder);
  const stamps = new Map([...shared, ...inputs].map((name) => [name, root.stampOf(name)]));
  const tasks: Task[] = [];
  for (const [index, input] of inputs.entries()) {
    const read = [...shared.toSorted(), input].map((name) => stamps.get(name));
    const groups = flags.some(worksAcrossRows) ? undefined : await host.rowGroupsIn(root.pathOf(input));
    const { to, extension } = host.outputFor(input);
    const common = { version: host.version, command, flags: [...flags, ["to", to] as Flag], input, second, folder };
    for (const rowGroup of groups ? Array(groups).keys() : [undefined]) {
      const suffix = rowGroup === undefined ? "" : `-${padded(rowGroup, groups ?? 0)}`;
      const name = `${padded(index, inputs.length)}-${stemOf(input)}${suffix}.${extension}`;
      tasks.push({ ...common, rowGroup, name, key: digestOf(recipe, read, input, name) + ending });
    }
  }
  return { folder, recipe, stamps, tasks };
}
