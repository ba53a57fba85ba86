import type { Row } from "@planimeter/files/internal";
import { type Opened, type OwnReading, Reader } from "../input/reader.js";
import { pack } from "./parcel.js";
import type { Recording } from "./protocol.js";
import { featuresIn, type Window } from "./window.js";

function recordingOf({ format, input, batches: _, ...rest }: Opened): Recording {
  const data = Object.entries(rest).filter(([, value]) => typeof value !== "function");
  const { name, size, isRepeatable } = input.source;
  const header = Object.fromEntries(data) as Recording["header"];
  return { header, format: format.name, source: { name, size, isRepeatable }, features: [] };
}

/** The main thread's reader. It keeps what other threads need of each input, and reads the last through a window. */
export class RecordingReader extends Reader {
  readonly recordings: Recording[] = [];
  /** There while the command streams. */
  window: Window | undefined;

  protected override async start(argument: string | undefined, own?: OwnReading): Promise<Opened> {
    const opened = await super.start(argument, own);
    const recording = recordingOf(opened);
    this.recordings.push(recording);
    return { ...opened, batches: this.#batchesOf(opened, recording) };
  }

  protected override note(say: () => void): void {
    if (this.window) this.window.inTurn(say);
    else say();
  }

  async *#batchesOf({ batches, interrupt }: Opened, recording: Recording): AsyncGenerator<Row[]> {
    if (this.window) return yield* this.window.over(batches, interrupt);
    for await (const rows of batches) {
      recording.features.push(pack(featuresIn(rows)));
      yield rows;
    }
  }
}
