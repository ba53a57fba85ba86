import type { Feature } from "@planimeter/io";
import type { Invocation } from "../command.js";
import type { Counts } from "../counts.js";
import { Job } from "../job.js";
import type { Printer } from "../output/print.js";
import { BatchWorker } from "./batch-worker.js";
import { Journal } from "./journal.js";
import type { Briefing, Knowledge, Result, Task } from "./protocol.js";
import { ReplayingReader } from "./replaying-reader.js";

export type Work = (task: Task) => Result;

/** A run with `--jobs`, as each other thread has it. It goes no further than the step that streams. */
export class ThreadJob extends Job {
  declare readonly reader: ReplayingReader;
  override readonly counts: Counts;
  readonly #journal: Journal;
  readonly #onReady: (work: Work) => void;

  constructor({ options, earth }: Invocation, briefing: Briefing, onReady: (work: Work) => void) {
    const journal = new Journal();
    super(options, journal.messages(), earth, ReplayingReader);
    this.counts = journal.counts();
    this.#journal = journal;
    this.#onReady = onReady;
    this.reader.recordings = briefing.inputs;
    this.#learn({ settled: briefing.settled, figures: [] });
  }

  override settled<T>(name: string): T {
    if (!this.settledValues.has(name)) throw new Error(`${name} is for the main thread to settle`);
    return this.settledValues.get(name) as T;
  }

  protected override async stream<T>(
    input: string | undefined,
    change: (feature: Feature) => Iterable<T>,
    printer: Printer<T>,
  ): Promise<void> {
    // The input has no rows here, but its header may decide the format.
    await this.reader.forEach(input, () => undefined, { onOpen: printer.prepare });
    const noted = (row: Feature): Iterable<T> => {
      this.noteRead(row);
      return change(row);
    };
    const worker = new BatchWorker(noted, printer, this.#journal);
    this.#onReady((task) => {
      this.#learn(task);
      return worker.work(task);
    });
    return new Promise(() => {});
  }

  protected override addFigure(name: string): void {
    this.#journal.isEventful = true;
    super.addFigure(name);
  }

  #learn({ settled, figures }: Pick<Knowledge, "settled" | "figures">): void {
    for (const [name, value] of settled) this.settledValues.set(name, value);
    for (const name of figures) this.figures.add(name);
  }
}
