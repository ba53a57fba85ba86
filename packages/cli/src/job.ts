import { type Geometry, GeometryError, geometryCollection } from "@planimeter/core";
import { type Feature, type Format, readFeatures, type WriteFeaturesOptions, writeFeatures } from "@planimeter/io";
import { DataError } from "./errors.js";
import { openSource } from "./input/source.js";

export interface JobOptions {
  format?: Format;
  to?: WriteFeaturesOptions["format"];
  binary?: boolean;
  json?: boolean;
}

/** One record of a command that reports facts and not geometries. */
export interface Report {
  fields: Record<string, unknown>;
  /** The same facts for a person to read. */
  text: string;
  /** The feature that the facts are about. */
  feature: Feature;
}

/** One run of a command: its inputs and its output. */
export class Job<Options extends object = object> {
  readonly options: JobOptions & Options;

  constructor(options: JobOptions & Options) {
    this.options = options;
  }

  /** Calls `visit` for each feature of an input. */
  async forEach(input: string | undefined, visit: (feature: Feature) => void): Promise<void> {
    const { name, extension, chunks } = openSource(input);
    const bytes: Uint8Array[] = [];
    for await (const chunk of chunks) bytes.push(chunk);
    try {
      const format = this.options.format ?? (extension === "twkb" ? "twkb" : undefined);
      for (const feature of readFeatures(Buffer.concat(bytes), { format })) visit(feature);
    } catch (error) {
      throw error instanceof GeometryError ? new DataError(`${name}: ${error.message}`) : error;
    }
  }

  /** A whole input as one geometry. */
  async geometry(input: string | undefined): Promise<Geometry> {
    const geometries: Geometry[] = [];
    await this.forEach(input, ({ geometry }) => geometry && geometries.push(geometry));
    return geometries.length === 1 ? geometries[0] : geometryCollection(geometries);
  }

  /** Writes the features that `change` makes of each one in an input. */
  async transform(input: string | undefined, change: (feature: Feature) => Iterable<Feature>): Promise<void> {
    const results: Feature[] = [];
    await this.forEach(input, (feature) => {
      for (const result of change(feature)) results.push(result);
    });
    const { to = "wkt", binary } = this.options;
    process.stdout.write(writeFeatures(results, { format: to, hex: !binary }));
  }

  /** Writes the reports that `describe` makes of each feature in an input. */
  async report(input: string | undefined, describe: (feature: Feature) => Iterable<Report>): Promise<void> {
    const reports: Report[] = [];
    await this.forEach(input, (feature) => {
      for (const report of describe(feature)) reports.push(report);
    });
    if (this.options.json) console.log(JSON.stringify(reports.map(({ fields }) => fields)));
    else for (const { text } of reports) console.log(text);
  }

  /** Writes the one answer of a command. */
  async answer(text: string, fields: Record<string, unknown>): Promise<void> {
    console.log(this.options.json ? JSON.stringify(fields) : text);
  }
}
