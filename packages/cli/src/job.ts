import { type Geometry, geometryCollection } from "@planimeter/core";
import type { Feature } from "@planimeter/io";
import { type Chunk, type Encoder, stringify } from "@planimeter/io/internal";
import { Reader } from "./input/reader.js";
import type { Messages } from "./messages.js";
import type { InputOptions, OutputFormat, OutputOptions } from "./options.js";
import { extensionOf, featureEncoder, formatOfExtension, holdsProperties, requestedFormat } from "./output/formats.js";
import { Sink } from "./output/sink.js";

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
  write(item: T): Chunk;
  end(): Iterable<string>;
}

/** One run of a command: its inputs and its output. */
export class Job<Options extends object = object> {
  readonly options: InputOptions & OutputOptions & Options;
  readonly messages: Messages;
  readonly reader: Reader;

  constructor(options: InputOptions & OutputOptions & Options, messages: Messages) {
    this.options = options;
    this.messages = messages;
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
  transform(
    input: string | undefined,
    change: (feature: Feature) => Iterable<Feature>,
    { fallback, finish }: { fallback?: () => OutputFormat; finish?: () => void } = {},
  ): Promise<void> {
    return this.#stream(input, change, this.#featurePrinter(fallback), finish);
  }

  /** Writes what `describe` makes of each feature of an input, as it is read. */
  report(input: string | undefined, describe: (feature: Feature) => Iterable<Report>, heading = ""): Promise<void> {
    return this.#stream(input, describe, this.#reportPrinter(heading));
  }

  writeFeatures(features: Iterable<Feature>, fallback?: () => OutputFormat): Promise<void> {
    return this.#print(this.#featurePrinter(fallback), (emit) => emit(features));
  }

  writeReports(reports: Iterable<Report>, heading = ""): Promise<void> {
    return this.#print(this.#reportPrinter(heading), (emit) => emit(reports));
  }

  /** Writes the one answer of a command. */
  answer(text: string, facts?: Record<string, unknown>): Promise<void> {
    const whole = this.#wantsJSON && facts ? stringify(facts) : text;
    return this.#print({ write: () => "", end: () => [whole.endsWith("\n") ? whole : `${whole}\n`] }, () => undefined);
  }

  /** The input's own format where that keeps properties, so that a command that only picks features loses none. */
  formatLikeInput(): OutputFormat {
    const { format, extension = "", isUniform = true } = this.reader.current ?? {};
    if (format === "csv" || format === "tsv") return format;
    if (!isUniform) return formatOfExtension(extension) ?? "geojson";
    return "ewkt";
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
      await this.reader.forEach(
        input,
        (feature) => emit(change(feature)),
        () => sink.flush(),
      );
      finish?.();
    });
  }

  async #print<T>(
    printer: Printer<T>,
    produce: (emit: (items: Iterable<T>) => Promise<void> | undefined, sink: Sink) => Promise<void> | undefined,
  ): Promise<void> {
    const sink = new Sink(this.options.output);
    try {
      await produce((items) => drain(items[Symbol.iterator](), (item) => printer.write(item), sink), sink);
      await drain(printer.end()[Symbol.iterator](), (text) => text, sink);
      await sink.commit();
    } catch (error) {
      // Standard output still gets the rows before the bad one, however the input was cut into batches.
      if (this.options.output === undefined) await sink.flush().catch(() => {});
      sink.abandon();
      throw error;
    }
  }

  /** The format may depend on the input's, so the encoder is made when the first feature is written. */
  #featurePrinter(fallback: () => OutputFormat = () => "wkt"): Printer<Feature> {
    const requested = requestedFormat(this.options);
    const make = (format: OutputFormat): Encoder =>
      featureEncoder(format, this.options, () => this.reader.current?.isUniform ?? true);
    let encoder = requested && make(requested);
    return {
      write: (feature) => {
        encoder ??= make(fallback());
        return encoder.write(feature);
      },
      end: () => (encoder ?? make(fallback())).end(),
    };
  }

  #reportPrinter(heading: string): Printer<Report> {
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
    if (!holdsProperties(format))
      this.messages.sayOnce(`${format} holds geometry alone; csv and geojson hold the figures too`);
    const printer = this.#featurePrinter();
    return { write: ({ facts, feature }) => printer.write(withFacts(feature, facts)), end: printer.end };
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
