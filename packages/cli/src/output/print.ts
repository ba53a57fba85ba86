// From items to the output, as they are made.
import type { SideFiles, Sink } from "@planimeter/files/internal";
import type { Feature } from "@planimeter/io";
import type { Chunk } from "@planimeter/io/internal";
import { printableText } from "../printable.js";
import type { Output } from "./sink.js";

/** Text that another thread has already turned into UTF-8. */
export class EncodedText extends Uint8Array<ArrayBufferLike> {}

/** How items of some kind become output. */
export interface Printer<T> {
  /** Loads what writing needs. It is called before the first item, once any input is open. */
  prepare?(): Promise<void>;
  write(item: T): Chunk;
  /** As an encoder's. Other threads can then write too. */
  isSettled?(): boolean;
  /** `write` in two steps, of which the first keeps no state, and so can be taken on any thread. */
  halves?: { featureOf(item: T): Feature; write(feature: Feature): Chunk };
  end(sides?: SideFiles): Iterable<Chunk> | AsyncIterable<Chunk>;
  close?(): void;
}

/** A printer of what can be turned into the items of another. */
export function adapted<T, Item>(printer: Printer<Item>, itemOf: (given: T) => Item): Printer<T> {
  const { write, halves } = printer;
  return {
    ...printer,
    write: (given) => write(itemOf(given)),
    halves: halves && { ...halves, featureOf: (given) => halves.featureOf(itemOf(given)) },
  };
}

/** Passes on some items. It returns a promise only when it has to wait. */
export type Emit<T> = (items: Iterable<T>) => Promise<void> | undefined;

/** Prints all that `produce` emits, and then commits the output or, on a failure, abandons it. */
export async function print<T>(
  { sink, isDirect, isTerminal }: Output,
  given: Printer<T>,
  produce: (emit: Emit<T>, sink: Sink) => Promise<void> | undefined,
): Promise<void> {
  const printer = isTerminal ? forTerminal(given) : given;
  try {
    await produce((items) => drain(items[Symbol.iterator](), printer, sink), sink);
    await sink.finish((sides) => printer.end(sides));
  } catch (error) {
    // A pipe still gets the rows before the bad one, however the input was cut into batches.
    if (isDirect) await sink.flush().catch(() => {});
    sink.abandon(error);
    throw error;
  } finally {
    given.close?.();
  }
}

export function printText(output: Output, text: string): Promise<void> {
  return print(output, { write: () => "", end: () => [text] }, () => undefined);
}

/** On a terminal even a table is for a person to read. In a file or a pipe it is data, and stays as it is. */
function forTerminal<T>(printer: Printer<T>): Printer<T> {
  const shown = (chunk: Chunk): Chunk => {
    if (chunk instanceof EncodedText) return printableText(Buffer.from(chunk).toString());
    return typeof chunk === "string" ? printableText(chunk) : chunk;
  };
  return {
    write: (item) => shown(printer.write(item)),
    async *end() {
      for await (const chunk of printer.end()) yield shown(chunk);
    },
  };
}

/** Adds items to the sink, and waits only if it fills. */
function drain<T>(items: Iterator<T>, printer: Printer<T>, sink: Sink): Promise<void> | undefined {
  const fill = (): boolean => {
    while (!sink.isFull) {
      const next = items.next();
      if (next.done) return false;
      sink.add(printer.write(next.value));
    }
    return true;
  };
  const rest = async (): Promise<void> => {
    do await sink.flush();
    while (fill());
  };
  return fill() ? rest() : undefined;
}
