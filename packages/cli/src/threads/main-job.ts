import type { Feature } from "@planimeter/io";
import { type Earth, Job, type StreamHooks } from "../job.js";
import type { Messages } from "../messages.js";
import type { Printer } from "../output/print.js";
import { pack } from "./parcel.js";
import { Pool } from "./pool.js";
import { RecordingReader } from "./recording-reader.js";
import { type Piece, Relay } from "./relay.js";
import { type Crew, Window } from "./window.js";

/** A run with `--jobs`, as the main thread has it. That thread counts as one of the jobs. */
export class MainJob extends Job {
  declare readonly reader: RecordingReader;
  /** Whether there was any step to share. */
  hasShared = false;
  readonly #args: string[];

  constructor(options: Job["options"], messages: Messages, earth: Earth | undefined, args: string[]) {
    super(options, messages, earth, RecordingReader);
    this.#args = args;
  }

  protected override async stream<T>(
    input: string | undefined,
    change: (feature: Feature) => Iterable<T>,
    printer: Printer<T>,
    hooks: StreamHooks<T>,
  ): Promise<void> {
    const { rest, ...others } = hooks;
    // What is left over after the last row was held back from earlier ones, so the rows depend on each other.
    if (rest) return super.stream(input, change, printer, hooks);
    this.hasShared = true;
    const { jobs = 1 } = this.options;
    const settled = new Map(this.settledValues);
    const pool = new Pool(jobs - 1, () => ({ args: this.#args, inputs: this.reader.recordings, settled }));
    const relay = new Relay(change, printer, this.counts);
    this.reader.window = new Window(this.#crew(pool, relay, settled), jobs);
    const ofPieces: Printer<Piece> = { ...printer, write: (piece) => piece(), halves: undefined };
    try {
      await super.stream(input, (row) => relay.piecesOf(row), ofPieces, others);
    } finally {
      this.reader.window = undefined;
      await pool.close();
    }
  }

  #crew<T>(pool: Pool, relay: Relay<T>, briefed: ReadonlyMap<string, unknown>): Crew {
    let hasBegun = false;
    return {
      // The first row settles most of what other threads need to know.
      get hasRoom() {
        return hasBegun && pool.hasRoom;
      },
      send: (index, features) => {
        const settled = new Map([...this.settledValues].filter(([name]) => !briefed.has(name)));
        return pool.run({ index, features: pack(features), settled, figures: [...this.figures], ...relay.writing });
      },
      begin: (result) => {
        hasBegun = true;
        if (result instanceof Error)
          this.messages.sayOnce(`a thread has failed, so the run goes on with one job: ${result.message}`);
        relay.begin(result instanceof Error ? undefined : result);
      },
    };
  }
}
