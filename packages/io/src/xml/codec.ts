// What an XML format provides, so that whole texts, streams and files are all read and written alike.
import type { Encoder } from "../common/encoder.js";
import type { Feature } from "../common/feature.js";
import type { LossReporter } from "../common/losses.js";
import type { ReadContext } from "../common/read-context.js";
import type { XMLElement } from "./element.js";
import type { ElementTaker } from "./tree-builder.js";

/** A format that is written in XML. */
export type XMLFormat = "kml" | "gpx" | "georss" | "gml";

/**
 * Passes on one record. `read` is called at once, and a ParseError from it spoils that record alone. One thrown
 * anywhere else ends the document.
 */
export type Emit = (read: () => Feature) => void;

/** Reads one document, or a fragment of one. */
export interface DocumentReader {
  /** What this leaves stays in memory, so it takes each record, and whatever else may repeat without bound. */
  take: ElementTaker;
  /** Gets the root, with what was not taken. The root may itself be the only record. */
  end(root: XMLElement): void;
}

export interface DocumentContext extends ReadContext {
  /** Asks for the document to be read once more, by a reader that knows what came late in it. A stream has none. */
  readonly readAgain?: (reader: ReaderFactory) => void;
}

export type ReaderFactory = (context: DocumentContext, emit: Emit) => DocumentReader;

/** The options of an encoder, already checked. */
export interface XMLEncoderOptions {
  readonly decimals?: number;
  readonly onLoss: LossReporter;
}

/** The half of a codec that reads, which can be bundled without the other. */
export interface XMLReading {
  readonly format: XMLFormat;
  readonly reader: ReaderFactory;
}

/** What a table of formats needs of one XML format. */
export interface XMLCodec extends XMLReading {
  /** An encoder of one whole document. */
  encoder(options: XMLEncoderOptions): Encoder;
}
