import { type Geometry, geometryCollection } from "@planimeter/core";
import type { Field } from "@planimeter/files";
import {
  extensionOf,
  type FileEncoder,
  type FileFormat,
  formatNamed,
  formatOfExtension,
  type Origin,
  type System,
  setOwn,
  unpackedName,
} from "@planimeter/files/internal";
import type { Feature } from "@planimeter/io";
import { Alignment, type LossReporter, lossReporter, stringify, vertexProperties } from "@planimeter/io/internal";
import { Counts } from "./counts.js";
import { Reader } from "./input/reader.js";
import type { Messages } from "./messages.js";
import type { InputOptions, OutputOptions } from "./options.js";
import { loadEncoder, requestedFormat } from "./output/formats.js";
import { adapted, type Printer, print, printText } from "./output/print.js";
import { jsonPrinter, type Report, textPrinter } from "./output/reports.js";
import { checkNotOwnOutput, openOutput } from "./output/sink.js";

export type { Report };

/** The functions that measure in metres. */
export type Earth = typeof import("./earth.js");

/** Gives the name of the format to write when none is asked for. It is called once the input is open. */
export type Fallback = () => string;

/** What a command that streams may ask for besides. */
export interface StreamHooks<Item> {
  /** What is still to be written after the last feature. A step that has this runs on one thread. */
  rest?(): Iterable<Item>;
  /** Called after the last feature. It may still fail the run. */
  finish?(): void;
  /** Whether to go on reading once nobody reads the output, for the sake of the exit code. */
  goesOn?(): boolean;
}

/** What one of a feature's properties is called once the facts have joined them. */
function nameBeside(facts: object, name: string, properties: object): string {
  let free = name;
  while (Object.hasOwn(facts, free) || (free !== name && Object.hasOwn(properties, free))) free = `input_${free}`;
  return free;
}

/** One run of a command: its inputs and its output. */
export class Job<Options extends object = object> {
  readonly options: InputOptions & OutputOptions & Options;
  readonly messages: Messages;
  readonly reader: Reader;
  /** There only with `--geodesic`. */
  readonly earth: Earth | undefined;
  /** The system of the output, where the command changes it. */
  system: System | undefined;
  /** The columns that the command adds. Types found from the rows alone would differ among the parts of a queued run. */
  addedFields: Origin["addedFields"];
  /** Whatever a command counts as it streams goes here, since with `--jobs` each thread has variables of its own. */
  readonly counts: Counts = new Counts();
  /** The names of the properties that the command has added. */
  protected readonly figures: Set<string> = new Set();
  protected readonly settledValues: Map<string, unknown> = new Map();
  protected readonly alignment: Alignment;
  readonly #onLoss: LossReporter;

  constructor(
    options: InputOptions & OutputOptions & Options,
    messages: Messages,
    earth: Earth | undefined,
    ReaderKind: typeof Reader = Reader,
  ) {
    this.options = options;
    this.messages = messages;
    this.earth = earth;
    this.#onLoss = lossReporter({ onLoss: (message) => messages.say(message) });
    this.alignment = new Alignment(this.#onLoss);
    this.reader = new ReaderKind(options, messages, (feature) => this.noteRead(feature));
  }

  /**
   * The feature with another geometry, and with its times and other values for each vertex in step. `change` may be
   * called twice. A feature that gets its geometry in any other way loses those values as it is written, with a note.
   */
  withGeometry(feature: Feature, change: (geometry: Geometry) => Geometry): Feature {
    return this.alignment.change(feature, change);
  }

  /** Plain data that is found once for all threads: what the first row decides, or a file that may be a pipe. */
  settled<T>(name: string, find: () => T): T {
    if (!this.settledValues.has(name)) this.settledValues.set(name, find());
    return this.settledValues.get(name) as T;
  }

  /**
   * What `load` makes of the one input that every row needs, such as the routes. A queue's worker keeps that for the
   * next part of the run, so it must not be changed, and must not call this job once it is loaded.
   */
  secondInput<T>(load: () => Promise<T>): Promise<T> {
    return load();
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

  /** A whole input as one feature. It has no properties, but for the values of the vertices of a lone geometry. */
  async whole(input: string | undefined): Promise<Feature & { geometry: Geometry }> {
    const features = (await this.features(input)).filter(({ geometry }) => geometry !== null);
    const geometries = features.flatMap(({ geometry }) => geometry ?? []);
    if (features.length === 1) return { geometry: geometries[0], properties: vertexProperties(features[0]) };
    return { geometry: geometryCollection(geometries), properties: {} };
  }

  /** A whole input as one geometry. */
  async geometry(input: string | undefined): Promise<Geometry> {
    return (await this.whole(input)).geometry;
  }

  /**
   * Writes what `change` makes of each feature of an input, as it is read. With `--jobs`, it is called on several
   * threads, and for some rows twice, so it may keep nothing from row to row but through `counts` and `settled`.
   */
  async transform(
    input: string | undefined,
    change: (feature: Feature) => Iterable<Feature>,
    { fallback, ...hooks }: StreamHooks<Feature> & { fallback?: Fallback } = {},
  ): Promise<void> {
    return this.stream(input, change, await this.#featurePrinter(fallback), hooks);
  }

  /** Writes what `describe` makes of each feature of an input, under the same terms as `transform`. */
  async report(
    input: string | undefined,
    describe: (feature: Feature) => Iterable<Report>,
    { heading = "", ...hooks }: StreamHooks<Report> & { heading?: string } = {},
  ): Promise<void> {
    return this.stream(input, describe, await this.#reportPrinter(heading), hooks);
  }

  async writeFeatures(features: Iterable<Feature>, fallback?: Fallback): Promise<void> {
    await this.#printAll(features, await this.#featurePrinter(fallback));
    this.alignment.sayIfForgotten();
  }

  async writeReports(reports: Iterable<Report>, heading = ""): Promise<void> {
    return this.#printAll(reports, await this.#reportPrinter(heading));
  }

  /** Writes the one answer of a command. */
  async answer(text: string, facts?: Record<string, unknown>): Promise<void> {
    const whole = this.wantsJSON && facts ? stringify(facts) : text;
    return printText(await openOutput(this.options), whole.endsWith("\n") ? whole : `${whole}\n`);
  }

  /** The input's own format where that keeps properties, so that a command that only picks features loses none. */
  formatLikeInput(): string {
    const { format, fields, input } = this.reader.current ?? {};
    if (!format?.holds?.properties) return "ewkt";
    if (format.isContainer) return "geojson";
    const named = formatOfExtension(extensionOf(input?.source.name));
    return fields ? format.name : named && !named.packedAs && !named.isContainer ? named.name : "geojson";
  }

  /** Adds what the command has found out. A property that is in the way of a fact keeps its value under a longer name. */
  withFacts(feature: Feature, facts: Record<string, unknown>): Feature {
    for (const name in facts) if (!this.figures.has(name)) this.addFigure(name);
    const { properties } = feature;
    // Spreading both into one object would have V8 make a new hidden class for every row.
    const merged = {};
    for (const name of Object.keys(properties)) setOwn(merged, nameBeside(facts, name, properties), properties[name]);
    for (const name of Object.keys(facts)) setOwn(merged, name, facts[name]);
    return { ...feature, properties: merged };
  }

  /** Gives the types of the facts that `withFacts` will add. A field that is in their way keeps its own. */
  declareFacts(facts: readonly Field[]): void {
    const byName = (fields: readonly Field[]): object => Object.fromEntries(fields.map((field) => [field.name, field]));
    this.addedFields = () => {
      const fields = this.reader.current?.fields ?? [];
      const [taken, own] = [byName(facts), byName(fields)];
      return [...fields.map((field) => ({ ...field, name: nameBeside(taken, field.name, own) })), ...facts];
    };
  }

  get wantsJSON(): boolean {
    const { json, to, output } = this.options;
    return json ?? (to === undefined && extensionOf(unpackedName(output)) === "json");
  }

  protected noteRead(feature: Feature): void {
    this.alignment.noteRead(feature);
  }

  protected addFigure(name: string): void {
    this.figures.add(name);
  }

  protected async stream<T>(
    input: string | undefined,
    change: (feature: Feature) => Iterable<T>,
    printer: Printer<T>,
    { rest, finish, goesOn }: StreamHooks<T>,
  ): Promise<void> {
    checkNotOwnOutput(input, this.options.output);
    await print(await openOutput(this.options, goesOn), printer, async (emit, sink) => {
      await this.reader.forEach(input, (feature) => emit(change(feature)), {
        onOpen: printer.prepare,
        afterBatch: () => sink.flush(),
      });
      if (rest) await emit(rest());
      finish?.();
    });
  }

  async #printAll<T>(items: Iterable<T>, printer: Printer<T>): Promise<void> {
    await printer.prepare?.();
    await print(await openOutput(this.options), printer, (emit) => emit(items));
  }

  /** A format that was asked for is checked at once. The fallback may depend on the input's, and so has to wait. */
  async #featurePrinter(fallback: Fallback = () => "wkt"): Promise<Printer<Feature>> {
    const isUniform = (): boolean => {
      const { current } = this.reader;
      return current === undefined || (current.fields !== undefined && !current.hasMoreProperties);
    };
    const origin = (): Origin => ({ ...this.reader.current, ...this.system, addedFields: this.addedFields });
    const load = (format: FileFormat): Promise<() => FileEncoder> =>
      loadEncoder(format, this.options, { isUniform, onLoss: this.#onLoss, figures: this.figures, origin });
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
      write: (feature) => ready().write(this.alignment.checked(feature)),
      isSettled: () => ready().isSettled?.() ?? false,
      halves: { featureOf: (feature) => this.alignment.checked(feature), write: (feature) => ready().write(feature) },
      end: (sides) => ready().end(sides),
      close: () => encoder?.close?.(),
    };
  }

  async #reportPrinter(heading: string): Promise<Printer<Report>> {
    if (this.wantsJSON) return jsonPrinter();
    const format = requestedFormat(this.options);
    if (!format) return textPrinter(heading);
    if (format.holds && !format.holds.properties)
      this.messages.sayOnce(`${format.name} holds geometry alone; csv and geojson hold the figures too`);
    const printer = await this.#featurePrinter();
    return adapted(printer, ({ facts, feature }) => this.withFacts(feature, facts));
  }
}
