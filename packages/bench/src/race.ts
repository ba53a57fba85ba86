import type { Untyped } from "./peers/untyped.js";

/** One library's way to do a workload. Only `each` and `free` are timed. */
export interface Contender {
  name: string;
  /** An item in the library's own form. It is made anew for every round, so nothing stays cached. */
  load?(item: Untyped): Untyped;
  unload?(input: Untyped): void;
  /** What the items are tested against, made anew for every round. */
  subject?(): Untyped;
  each(input: Untyped, subject: Untyped): Untyped;
  /** A number that is right only if the result is. */
  digest?(result: Untyped, item: Untyped): number;
  free?(result: Untyped): void;
}

export interface Workload {
  title: string;
  items: readonly unknown[];
  /** How much of the work an item is; by default, all are alike. */
  weight?(item: Untyped): number;
  /** How far digests may differ, relative to their size; 1e-9 by default. */
  tolerance?: number;
  /** The true digest of an item. With it, the table gives each library's worst error. */
  truth?(item: Untyped): number;
  /** Planimeter first. */
  contenders: Contender[];
}

const ROUNDS = 7;
/** A round stops after this long, and its time is scaled up to all the items. */
const LONGEST_ROUND_MS = 400;
const CHECKED_ITEMS = 200;

/** A copy of the timing loop for each contender, so that V8 optimises it for that one alone. */
function timingLoop({
  name,
}: Contender): (each: unknown, inputs: unknown[], subject: unknown, results: unknown[]) => void {
  return new Function(
    "each",
    "inputs",
    "subject",
    "results",
    `for (const input of inputs) results.push(each(input, subject)); // ${name} ${Math.random()}`,
  ) as never;
}

class Runner {
  readonly times: number[] = [];
  readonly digests: number[] = [];
  readonly #loop: ReturnType<typeof timingLoop>;

  constructor(
    readonly workload: Workload,
    readonly contender: Contender,
  ) {
    this.#loop = timingLoop(contender);
  }

  round(): void {
    const { items, weight = () => 1 } = this.workload;
    const { load = (item: unknown) => item, unload, each, digest = Number, free } = this.contender;
    const subject = this.contender.subject?.();
    let elapsed = 0;
    let done = 0;
    for (let size = 1; done < items.length && elapsed < LONGEST_ROUND_MS; size = Math.min(2 * size, 500)) {
      const batch = items.slice(done, done + size);
      const inputs = batch.map((item) => load(item));
      const results: unknown[] = [];
      elapsed += timed(() => this.#loop(each, inputs, subject, results));
      for (const [i, result] of results.entries())
        if (done + i < CHECKED_ITEMS) this.digests[done + i] ??= digest(result, batch[i]);
      if (free) elapsed += timed(() => results.forEach(free));
      if (unload) inputs.forEach(unload);
      done += batch.length;
    }
    const work = (some: readonly unknown[]): number => some.reduce<number>((sum, item) => sum + weight(item), 0);
    this.times.push((elapsed * work(items)) / work(items.slice(0, done)));
  }

  get median(): number {
    return this.times.toSorted((a, b) => a - b)[this.times.length >> 1];
  }

  /** The time, and the worst error as a share of the truth where that is known. */
  get cell(): string {
    const { items, truth } = this.workload;
    if (!truth) return figure(this.median);
    const worst = Math.max(...this.digests.map((digest, i) => Math.abs(digest / truth(items[i]) - 1)));
    return `${figure(this.median)} (error ${worst === 0 ? 0 : worst.toExponential(0)})`;
  }

  agreesWith(other: Runner): boolean {
    const { tolerance = 1e-9 } = this.workload;
    const shared = this.digests.slice(0, other.digests.length);
    return shared.every(
      (digest, i) => Math.abs(digest - other.digests[i]) <= tolerance * Math.max(1, Math.abs(digest)),
    );
  }
}

export function timed(action: () => unknown): number {
  const start = performance.now();
  action();
  return performance.now() - start;
}

/** Looking at a character makes V8 join a concatenated string now, and not after the clock has stopped. */
export const joined = (text: string): string => (text.charCodeAt(text.length >> 1) > 0 ? text : "");

/** In milliseconds. Unlike the clock, it leaves out the waits that other processes cause, which long runs meet more. */
export function processorTime(run: () => unknown): number {
  const before = process.cpuUsage();
  run();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

export function figure(value: number): string {
  return Number(value.toPrecision(value < 100 ? 2 : 3)).toLocaleString("en");
}

export const RACE_HEADER = "| workload | Planimeter, ms | peers, ms | times faster |\n| --- | ---: | --- | ---: |";

/** Runs the contenders in turn and gives a table row. Throws unless some peer confirms Planimeter's answers. */
export function race(workload: Workload): string {
  const [ours, ...peers] = workload.contenders.map((contender) => new Runner(workload, contender));
  for (let round = 0; round < ROUNDS; round++) {
    // Once they are warm, peers far behind the best one cannot decide the ratio.
    const best = round < 3 ? Infinity : Math.min(...peers.map(({ median }) => median));
    for (const runner of [ours, ...peers.filter(({ median }) => !(median > 2 * best))]) runner.round();
  }
  peers.sort((a, b) => a.median - b.median);
  const fastest = peers.find((peer) => peer.agreesWith(ours));
  if (!fastest) throw new Error(`${workload.title}: no peer agrees with Planimeter's answers`);
  const cells = peers.map((peer) => `${peer.contender.name} ${peer.cell}${peer.agreesWith(ours) ? "" : " (differs)"}`);
  return `| ${workload.title} | ${ours.cell} | ${cells.join(", ")} | ${figure(fastest.median / ours.median)} |`;
}
