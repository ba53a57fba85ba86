// Finds @planimeter/cluster, and lends it what it needs of the command.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Command } from "commander";
import { DataError, fileError, UsageError } from "../errors.js";
import type { Messages } from "../messages.js";
import { version } from "../version.js";
import { QUEUED_COMMANDS } from "./commands.js";
import type { Cluster, Flag, Host, QueuedRun, WorkerSettings } from "./contract.js";
import { outputFor, rowGroupsIn } from "./files.js";

const PACKAGE = "@planimeter/cluster";
/** From the bundled command. */
const MANIFEST_IN_CHECKOUT = "../../packages/cluster/package.json";

async function loadCluster(): Promise<Cluster> {
  const load = createRequire(import.meta.url);
  const advice = `install it beside planimeter, with: npm install ${PACKAGE}@${version()}`;
  let manifest = fileURLToPath(new URL(MANIFEST_IN_CHECKOUT, import.meta.url));
  try {
    if (!existsSync(manifest)) manifest = load.resolve(`${PACKAGE}/package.json`);
  } catch {
    throw new UsageError(`--queue and worker need the package ${PACKAGE}; ${advice}`);
  }
  const found = load(manifest).version;
  if (found !== version()) throw new UsageError(`${PACKAGE} is version ${found}, and not ${version()}; ${advice}`);
  return import(new URL("dist/index.js", pathToFileURL(manifest)).href);
}

function asOwnError(error: unknown): unknown {
  const { exitCode, message, path } = error as NodeJS.ErrnoException & { exitCode?: number };
  if (exitCode !== undefined) return exitCode === 2 ? new UsageError(message) : new DataError(message);
  return path === undefined ? error : fileError(error, "use", path);
}

async function withCluster(
  command: Command | undefined,
  messages: Messages,
  use: (cluster: Cluster, host: Host) => Promise<void>,
): Promise<void> {
  const cluster = await loadCluster();
  const host: Host = {
    version: version(),
    commands: QUEUED_COMMANDS,
    partModule: (await import("./part.js")).url,
    say: (message) => messages.say(message),
    progress: (describe) => messages.progress(describe),
    rowGroupsIn: (path) => rowGroupsIn(path, command?.opts() ?? {}),
    outputFor: (path) => outputFor(path, command?.name(), command?.opts() ?? {}),
  };
  try {
    await use(cluster, host);
  } catch (error) {
    throw asOwnError(error);
  } finally {
    messages.clearProgress();
  }
}

export function work(settings: WorkerSettings, messages: Messages): Promise<void> {
  return withCluster(undefined, messages, (cluster, host) => cluster.work(settings, host));
}

/** The shell may have made many arguments of the one that is shared out. */
function inputsOf(command: Command): Pick<QueuedRun, "inputs" | "second"> {
  const { args, registeredArguments: expected } = command;
  if (args.length < expected.length) throw new UsageError("--queue needs files, and cannot read standard input");
  if (expected.length === 1) return { inputs: args };
  return QUEUED_COMMANDS.get(command.name()) === 0
    ? { inputs: args.slice(0, -1), second: args.at(-1) }
    : { inputs: args.slice(1), second: args[0] };
}

export function submit(command: Command, typed: readonly Flag[], messages: Messages): Promise<void> {
  const { queue, root, output, each, jobs } = command.opts();
  const name = command.name();
  if (!QUEUED_COMMANDS.has(name))
    throw new UsageError(`${name} cannot be queued: --queue is for commands that make features of each feature alone`);
  if (!each && command.options.some(({ long }) => long === "--each"))
    throw new UsageError(`${name} can be queued only with --each`);
  if (queue === undefined || root === undefined) throw new UsageError("--queue and --root go together");
  if (output === undefined || output === "-") throw new UsageError("--queue needs -o, the folder for the parts");
  if (jobs !== undefined) throw new UsageError("with --queue, give --jobs to each worker instead");
  const flags = typed.filter(([flag]) => !["queue", "root", "output"].includes(flag));
  const run = { queue, root, output, command: name, flags, ...inputsOf(command) };
  return withCluster(command, messages, (cluster, host) => cluster.submit(run, host));
}
