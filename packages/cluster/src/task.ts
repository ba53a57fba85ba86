// What a job holds, and how a worker checks it. Whoever can reach Redis can write a job, so nothing in it is trusted.
import type { Flag, Host, PartCall } from "@planimeter/cli/internal";
import { Refusal } from "./errors.js";
import { checkFlag, mayNameFile } from "./flags.js";
import type { Root } from "./root.js";

/** The making of one part. Its paths start from the root. */
export interface Task {
  version: string;
  command: string;
  flags: Flag[];
  input: string;
  rowGroup?: number;
  /** The argument that every part needs whole. */
  second?: string;
  folder: string;
  /** The part's name in the folder. */
  name: string;
  /** A digest of all that decides what the part holds. */
  key: string;
}

const PART_NAME = /^\d+-[^/\\]+$/;
const KEY = /^[\da-f]+$/;

const isText = (value: unknown): value is string => typeof value === "string" && !value.includes("\0");
const isFlag = (flag: unknown): boolean => Array.isArray(flag) && [1, 2].includes(flag.length) && flag.every(isText);

function isTask(data: unknown): data is Task {
  const { version, command, flags, input, rowGroup = 0, second = "", folder, name, key } = (data ?? {}) as Task;
  const hasTexts = [version, command, input, second, folder, name, key].every(isText);
  const hasFlags = Array.isArray(flags) && flags.every(isFlag);
  return hasTexts && hasFlags && Number.isInteger(rowGroup) && PART_NAME.test(name) && KEY.test(key);
}

/** What every part of a run may read, besides its own input. */
export function sharedInputsOf({ second, flags }: Pick<Task, "second" | "flags">): string[] {
  return [...(second === undefined ? [] : [second]), ...flags.filter(mayNameFile).map(([, value]) => value)];
}

export function checkedTask(data: unknown, root: Root, host: Host): Task {
  if (!isTask(data)) throw new Refusal("the job is not one that planimeter made");
  if (data.version !== host.version)
    throw new Refusal(`the job is from planimeter ${data.version}, and the worker is ${host.version}`);
  if (!host.commands.has(data.command)) throw new Refusal(`a worker does not run ${data.command}`);
  data.flags.forEach(checkFlag);
  for (const name of [data.input, ...sharedInputsOf(data)]) root.filesOf(name);
  root.pathOf(data.folder);
  return data;
}

/** The command line for a task. Values are tied to their flags and inputs follow "--", so neither can pass for a flag. */
export function callFor(task: Task, output: string, root: Root, host: Host): PartCall {
  const { command, flags, input, rowGroup, second } = task;
  // A file that is also read whole gets another spelling there, by which the command tells the two apart.
  const whole = (name: string): string => (name === input ? `./${name}` : name);
  const spelled = (flag: Flag): string =>
    mayNameFile(flag) ? `--${flag[0]}=${whole(flag[1])}` : `--${flag.join("=")}`;
  const inputs = second === undefined ? [] : [whole(second)];
  const stamps = sharedInputsOf(task).map((name) => root.stampOf(name));
  const secondKey = JSON.stringify([command, flags.map(spelled), inputs, stamps]);
  inputs.splice(host.commands.get(command) ?? 0, 0, input);
  return { args: [command, `--output=${output}`, ...flags.map(spelled), "--", ...inputs], input, rowGroup, secondKey };
}

export function labelOf({ input, rowGroup }: Task): string {
  return rowGroup === undefined ? input : `${input}, row group ${rowGroup}`;
}
