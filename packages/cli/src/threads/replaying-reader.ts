import { formatNamed, numbersInSample, type Row } from "@planimeter/files/internal";
import { type Opened, type OwnReading, Reader } from "../input/reader.js";
import { flagOf, type InputOptions } from "../options.js";
import { type Parcel, unpack } from "./parcel.js";
import type { Recording } from "./protocol.js";

function* batchesIn(parcels: Parcel[]): Generator<Row[]> {
  for (const parcel of parcels.splice(0)) yield Array.from(unpack(parcel), (feature) => ({ feature }));
}

function replayed({ header, format, source, features }: Recording, flags: InputOptions, nameOf = flagOf): Opened {
  const { sample } = header;
  return {
    ...header,
    format: formatNamed(format, "read"),
    input: { source, bytesRead: 0, close: async () => {} } as Opened["input"],
    numbersIn: sample && ((columns) => numbersInSample(sample, columns, { decimal: flags.decimal, nameOf })),
    batches: batchesIn(features),
  };
}

/** Gives a thread the inputs as the main thread found them. */
export class ReplayingReader extends Reader {
  recordings: Recording[] = [];

  protected override async start(_: string | undefined, own: OwnReading = {}): Promise<Opened> {
    this.current = replayed(this.recordings.shift() as Recording, own.flags ?? this.options, own.nameOf);
    return this.current;
  }
}
