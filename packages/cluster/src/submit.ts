// A run with --queue, from the plan to the last message.
import type { Host, QueuedRun } from "@planimeter/cli/internal";
import { Dispatch } from "./dispatch.js";
import { Failure } from "./errors.js";
import { PartFolder } from "./folder.js";
import { type Plan, planRun } from "./plan.js";
import { type Connection, connect } from "./redis.js";
import { Root } from "./root.js";
import { labelOf, type Task } from "./task.js";

const MISPLACED = "a worker has the part, but it is not in this folder; is that worker's --root another one?";

/** A figure is about one part, even if another's is the same. */
const FIGURE = /^\d|\d of \d/;

/** Passes on what a part has to say, with its name. What many parts say alike, such as a loss, is said for the first. */
function relay(host: Host): (task: Task, message: string) => void {
  const said = new Set<string>();
  return (task, message) => {
    const lead = `${task.input}: `;
    const text = message.startsWith(lead) ? message.slice(lead.length) : message;
    if (FIGURE.test(text)) return host.say(`${labelOf(task)}: ${text}`);
    if (!said.has(message)) host.say(text === message ? `${labelOf(task)}: ${text}` : message);
    said.add(message);
  };
}

function progressOf(done: number, total: number, elapsedMs: number): string {
  const secondsLeft = Math.ceil(((total - done) * elapsedMs) / done / 1000);
  return `${done} of ${total} parts (${Math.floor((100 * done) / total)}%), about ${secondsLeft} s left`;
}

/** Gives the number of parts that failed. */
async function makeMissing({ tasks }: Plan, folder: PartFolder, redis: Connection, host: Host): Promise<number> {
  const tell = relay(host);
  const collect = (task: Task): void => {
    for (const note of folder.collect(task)) tell(task, note);
  };
  const missing = new Set(tasks.filter((task) => !folder.has(task)));
  for (const task of tasks) if (!missing.has(task)) collect(task);
  if (missing.size < tasks.length) host.say(`${tasks.length - missing.size} of ${tasks.length} parts are already made`);
  if (missing.size === 0) return 0;
  const start = performance.now();
  let [ended, failed] = [0, 0];
  const onEnd = (task: Task, reported?: string): void => {
    const failure = reported ?? (folder.hasReceived(task) ? undefined : MISPLACED);
    ended++;
    if (failure === undefined) collect(task);
    else {
      failed++;
      tell(task, failure);
    }
    host.progress(() => progressOf(ended, missing.size, performance.now() - start));
  };
  await new Dispatch(redis, [...missing], { say: host.say, isMade: (task) => folder.has(task), onEnd }).run();
  return failed;
}

/** Workers read an input when they come to it, so the parts of one that has changed need not fit together. */
function checkUnchanged({ stamps }: Plan, root: Root): void {
  for (const [name, stamp] of stamps)
    if (root.stampOf(name) !== stamp)
      throw new Failure(`${name} changed during the run; the same command will make again the parts that depend on it`);
}

export async function submit(run: QueuedRun, host: Host): Promise<void> {
  const root = new Root(run.root);
  const plan = await planRun(run, root, host);
  const folder = new PartFolder(root, plan.folder);
  const redis = await connect(run.queue, host.say);
  try {
    const { outdated, skipping } = folder.prepare(plan);
    if (outdated > 0) host.say(`the inputs have changed, so ${outdated} of the parts will be made again`);
    if (skipping > 0) host.say(`${skipping} of the parts were made with --skip-invalid, and will be made again`);
    const failed = await makeMissing(plan, folder, redis, host);
    folder.close();
    checkUnchanged(plan, root);
    if (failed > 0)
      throw new Failure(
        `${failed} of ${plan.tasks.length} parts failed; the same command will make only what is missing`,
      );
  } finally {
    redis.client.disconnect();
  }
}
