import type { Feature } from "@planimeter/io";
import { type Earth, Job, type StreamHooks } from "../job.js";
import type { Messages } from "../messages.js";
import type { Printer } from "../output/print.js";
import { pack } from "./parcel.js";
import { Pool } from "./pool.js";
import type { Briefing } from "./protocol.js";
import { RecordingReader } from "./recording-reader.js";
import { type Piece, Relay } from "./relay.js";
import { type Shared, share } from "./shared.js";
import { type Crew, Window } from "./window.js";

/** A run with `--jobs`, as the main thread has it. That thread counts as one of the jobs. */
export class MainJob extends Job {
  declare readonly reader: RecordingReader;
  /** Whether there was any step to share. */
  hasShared = false;
  readonly #pool: Pool;

  /** `args` is the command line. The other threads start now, and last until `close`. */
  constructor(options: Job["options"], messages: Messages, earth: Earth | undefined, args: readonly string[]) {
    super(options, messages, earth, RecordingReader);
    this.#pool = new Pool(this.#jobs - 1, args);
  }

  get #jobs(): number {
    return this.options.jobs ?? 1;
  }

  close(): Promise<void> {
    return this.#pool.close();
  }

  protected override async stream<T>(
    input: string | undefined,
    change: (feature: Feature) => Iterable<T>,
    printer: Printer<T>,
    hooks: StreamHooks<T>,
  ): Promise<void> {
    const { rest, finish, goesOn } = hooks;
    // What is left over after the last row was held back from earlier ones, so the rows depend on each other.
    if (rest) return super.stream(input, change, printer, hooks);
    this.hasShared = true;
    const relay = new Relay(change, printer, this.counts);
    this.reader.window = new Window(this.#crew(relay), this.#jobs);
    const ofPieces: Printer<Piece> = { ...printer, write: (piece) => piece(), halves: undefined };
    const finishAll = (): void => {
      // The threads are taken down while the output is completed.
      void this.close();
      finish?.();
    };
    try {
      await super.stream(input, (row) => relay.piecesOf(row), ofPieces, { finish: finishAll, goesOn });
    } finally {
      this.reader.window = undefined;
    }
  }

  #crew<T>(relay: Relay<T>): Crew {
    const pool = this.#pool;
    const briefed = new Map(this.settledValues);
    let briefing: Shared<Briefing> | undefined;
    return {
      get hasRoom() {
        return pool.hasRoom;
      },
      send: (index, features) => {
        briefing ??= share({ inputs: this.reader.recordings.splice(0), settled: briefed });
        const settled = new Map([...this.settledValues].filter(([name]) => !briefed.has(name)));
        return pool.run({
          briefing,
          index,
          features: pack(features),
          settled,
          figures: [...this.figures],
          ...relay.writing,
        });
      },
      begin: (result) => {
        if (result instanceof Error)
          this.messages.sayOnce(`a thread has failed, so the run goes on with one job: ${result.message}`);
        relay.begin(result instanceof Error ? undefined : result);
      },
      end: (result) => pool.release(result),
    };
  }
}
