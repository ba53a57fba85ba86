import { type Geometry, geometryCollection } from "@planimeter/core";
import {
  extensionOf,
  type FileEncoder,
  type FileFormat,
  formatNamed,
  formatOfExtension,
  type Sink,
} from "@planimeter/files/internal";
import type { Feature } from "@planimeter/io";
import { type Chunk, lossReporter, stringify } from "@planimeter/io/internal";
import { Reader } from "./input/reader.js";
import type { Messages } from "./messages.js";
import type { InputOptions, OutputOptions } from "./options.js";
import { loadEncoder, requestedFormat } from "./output/formats.js";
import { openSink } from "./output/sink.js";

/** The functions that measure in metres. */
export type Earth = typeof import("./earth.js");

/** Gives the name of the format to write when none is asked for. It is called once the input is open. */
export type Fallback = () => string;

/** One record of a command that reports facts and not geometries. */
export interface Report {
  /** What was found out. In JSON, the feature's id and properties go with it. */
  facts: Record<string, unknown>;
  /** The same for a person to read. */
  text: string;
  /** The feature that the facts are about. With `--to`, they join its properties. */
  feature: Feature;
}

/** How items of some kind become output. */
interface Printer<T> {
  /** Loads what writing needs. It is called before the first item, once any input is open. */
  prepare?(): Promise<void>;
  write(item: T): Chunk;
  end(): Iterable<string>;
  close?(): void;
}

/** One run of a command: its inputs and its output. */
export class Job<Options extends object = object> {
  readonly options: InputOptions & OutputOptions & Options;
  readonly messages: Messages;
  readonly reader: Reader;
  /** There only with `--geodesic`. */
  readonly earth: Earth | undefined;

  constructor(options: InputOptions & OutputOptions & Options, messages: Messages, earth: Earth | undefined) {
    this.options = options;
    this.messages = messages;
    this.earth = earth;
    this.reader = new Reader(options, messages);
  }

  /** A whole input, in memory. `check` may refuse a feature, as a bad row. */
  async features(input: string | undefined, check?: (feature: Feature) => void): Promise<Feature[]> {
    const features: Feature[] = [];
    await this.reader.forEach(input, (feature) => {
      check?.(feature);
      features.push(feature);
      return undefined;
    });
    return features;
  }

  /** A whole input as one geometry. */
  async geometry(input: string | undefined): Promise<Geometry> {
    const geometries = (await this.features(input)).flatMap(({ geometry }) => (geometry ? [geometry] : []));
    return geometries.length === 1 ? geometries[0] : geometryCollection(geometries);
  }

  /** Writes what `change` makes of each feature of an input, as it is read. `finish` may still fail the run. */
  async transform(
    input: string | undefined,
    change: (feature: Feature) => Iterable<Feature>,
    { fallback, finish }: { fallback?: Fallback; finish?: () => void } = {},
  ): Promise<void> {
    return this.#stream(input, change, await this.#featurePrinter(fallback), finish);
  }

  /** Writes what `describe` makes of each feature of an input, as it is read. */
  async report(
    input: string | undefined,
    describe: (feature: Feature) => Iterable<Report>,
    heading = "",
  ): Promise<void> {
    return this.#stream(input, describe, await this.#reportPrinter(heading));
  }

  async writeFeatures(features: Iterable<Feature>, fallback?: Fallback): Promise<void> {
    return this.#printAll(features, await this.#featurePrinter(fallback));
  }

  async writeReports(reports: Iterable<Report>, heading = ""): Promise<void> {
    return this.#printAll(reports, await this.#reportPrinter(heading));
  }

  /** Writes the one answer of a command. */
  answer(text: string, facts?: Record<string, unknown>): Promise<void> {
    const whole = this.#wantsJSON && facts ? stringify(facts) : text;
    return this.#print({ write: () => "", end: () => [whole.endsWith("\n") ? whole : `${whole}\n`] }, () => undefined);
  }

  /** The input's own format where that keeps properties, so that a command that only picks features loses none. */
  formatLikeInput(): string {
    const { format, fields, extension = "" } = this.reader.current ?? {};
    if (!format?.holds.properties) return "ewkt";
    return fields ? format.name : (formatOfExtension(extension)?.name ?? "geojson");
  }

  get #wantsJSON(): boolean {
    const { json, to, output } = this.options;
    return json ?? (to === undefined && extensionOf(output) === "json");
  }

  #stream<T>(
    input: string | undefined,
    change: (feature: Feature) => Iterable<T>,
    printer: Printer<T>,
    finish?: () => void,
  ): Promise<void> {
    return this.#print(printer, async (emit, sink) => {
      await this.reader.forEach(input, (feature) => emit(change(feature)), {
        onOpen: printer.prepare,
        afterBatch: () => sink.flush(),
      });
      finish?.();
    });
  }

  async #printAll<T>(items: Iterable<T>, printer: Printer<T>): Promise<void> {
    await printer.prepare?.();
    await this.#print(printer, (emit) => emit(items));
  }

  async #print<T>(
    printer: Printer<T>,
    produce: (emit: (items: Iterable<T>) => Promise<void> | undefined, sink: Sink) => Promise<void> | undefined,
  ): Promise<void> {
    const sink = await openSink(this.options.output);
    try {
      await produce((items) => drain(items[Symbol.iterator](), (item) => printer.write(item), sink), sink);
      await sink.finish(printer.end());
    } catch (error) {
      // Standard output still gets the rows before the bad one, however the input was cut into batches.
      if (this.options.output === undefined) await sink.flush().catch(() => {});
      sink.abandon(error);
      throw error;
    } finally {
      printer.close?.();
    }
  }

  /** A format that was asked for is checked at once. The fallback may depend on the input's, and so has to wait. */
  async #featurePrinter(fallback: Fallback = () => "wkt"): Promise<Printer<Feature>> {
    const isUniform = (): boolean => this.reader.current === undefined || this.reader.current.fields !== undefined;
    const onLoss = lossReporter({ onLoss: (message) => this.messages.say(message) });
    const load = (format: FileFormat): Promise<() => FileEncoder> =>
      loadEncoder(format, this.options, { isUniform, onLoss });
    const requested = requestedFormat(this.options);
    let make = requested && (await load(requested));
    let encoder = make?.();
    const ready = (): FileEncoder => {
      encoder ??= (make as () => FileEncoder)();
      return encoder;
    };
    return {
      async prepare() {
        make ??= await load(formatNamed(fallback(), "write"));
      },
      write: (feature) => ready().write(feature),
      end: () => ready().end(),
      close: () => encoder?.close?.(),
    };
  }

  async #reportPrinter(heading: string): Promise<Printer<Report>> {
    let count = 0;
    if (this.#wantsJSON) {
      return {
        write: ({ facts, feature: { id, properties } }) =>
          `${count++ === 0 ? "[" : ","}\n${stringify({ ...facts, id, properties })}`,
        end: () => [count === 0 ? "[]\n" : "\n]\n"],
      };
    }
    const format = requestedFormat(this.options);
    if (!format) return { write: ({ text }) => `${count++ === 0 ? heading : ""}${text}\n`, end: () => [] };
    if (!format.holds.properties)
      this.messages.sayOnce(`${format.name} holds geometry alone; csv and geojson hold the figures too`);
    const printer = await this.#featurePrinter();
    return { ...printer, write: ({ facts, feature }) => printer.write(withFacts(feature, facts)) };
  }
}

/** A property that is in the way of a fact keeps its value under a longer name. */
export function withFacts(feature: Feature, facts: Record<string, unknown>): Feature {
  const entries = Object.entries(feature.properties).map(([name, value]) => {
    let free = name;
    while (Object.hasOwn(facts, free) || (free !== name && Object.hasOwn(feature.properties, free)))
      free = `input_${free}`;
    return [free, value];
  });
  return { ...feature, properties: { ...Object.fromEntries(entries), ...facts } };
}

/** Adds items to the sink, and waits only if it fills. */
function drain<T>(items: Iterator<T>, encode: (item: T) => Chunk, sink: Sink): Promise<void> | undefined {
  const fill = (): boolean => {
    while (!sink.isFull) {
      const next = items.next();
      if (next.done) return false;
      sink.add(encode(next.value));
    }
    return true;
  };
  const rest = async (): Promise<void> => {
    do await sink.flush();
    while (fill());
  };
  return fill() ? rest() : undefined;
}
