import type { Feature } from "@planimeter/io";
import type { Chunk } from "@planimeter/io/internal";
import type { Counts } from "../counts.js";
import { EncodedText, type Printer } from "../output/print.js";
import { pack, Unpacker } from "./parcel.js";
import { FEATURE, type Knowledge, type Outcome, type Result, type Step, type Written } from "./protocol.js";
import { share } from "./shared.js";

/** Gives the next piece of the output. */
export type Piece = () => Chunk;

const NOTHING: readonly Piece[] = [];

/** Gives the output of each row in its turn: what another thread has made of it, or else what this one does. */
export class Relay<T> {
  /** Known once something has been written. */
  writing: Pick<Knowledge, "writers" | "opening"> = { writers: "unknown" };
  readonly #change: (feature: Feature) => Iterable<T>;
  readonly #printer: Printer<T>;
  readonly #counts: Counts;
  #outcomes: Iterator<Outcome, undefined> = [].values();
  #features: Unpacker | undefined;
  /** How many of the coming rows were written along with an earlier one. */
  #rowsWritten = 0;

  constructor(change: (feature: Feature) => Iterable<T>, printer: Printer<T>, counts: Counts) {
    this.#change = change;
    this.#printer = printer;
    this.#counts = counts;
  }

  begin(result: Result | undefined): void {
    this.#outcomes = (result?.outcomes ?? []).values();
    this.#features = result && new Unpacker(result.features);
  }

  piecesOf(row: Feature): Iterable<Piece> {
    if (this.#rowsWritten > 0) {
      this.#rowsWritten--;
      return NOTHING;
    }
    const outcome = this.#outcomes.next().value ?? "handed back";
    if (outcome === "handed back") return this.#doneHere(row);
    if (!Array.isArray(outcome)) return this.#written(outcome);
    // All of a row's features are taken at once, since the writer may refuse one, and the rest are then passed over.
    return this.#made(outcome.map((step) => (step === FEATURE ? (this.#features as Unpacker).next() : step)));
  }

  *#doneHere(row: Feature): Generator<Piece> {
    for (const item of this.#change(row)) {
      yield () => this.#printer.write(item);
      if (this.writing.writers !== "unknown") continue;
      this.writing = this.#printer.isSettled?.()
        ? { writers: "all", opening: share(pack([row])) }
        : { writers: "main" };
    }
  }

  #written({ rows, bytes, isText, counts }: Written): Piece[] {
    this.#rowsWritten = rows - 1;
    for (const [name, times] of counts) this.#counts.add(name, times);
    // No copy is needed, since the output is flushed after each batch, before its tray is lent again.
    return [() => (isText ? new EncodedText(bytes.buffer, bytes.byteOffset, bytes.length) : bytes)];
  }

  *#made(steps: (Exclude<Step, typeof FEATURE> | Feature)[]): Generator<Piece> {
    for (const step of steps) {
      if (typeof step === "string") this.#counts.add(step);
      else yield () => this.#printer.halves?.write(step) ?? "";
    }
  }
}
