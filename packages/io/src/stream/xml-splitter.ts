import type { Feature } from "../common/feature.js";
import { ParseError } from "../common/parse-error.js";
import type { ReadContext } from "../common/read-context.js";
import type { DocumentReader, XMLReading } from "../xml/codec.js";
import { XMLParser } from "../xml/parse.js";
import { checkRecordSize, type Entry } from "./entry.js";

function attempt(read: () => Feature): Entry {
  try {
    return { feature: read() };
  } catch (error) {
    if (error instanceof ParseError) return { error };
    throw error;
  }
}

/** Takes the chunks of a document in turn, and gives the records that each completes. */
export class XMLSplitter {
  readonly #entries: Entry[] = [];
  readonly #reader: DocumentReader;
  readonly #parser: XMLParser;

  constructor({ format, reader }: XMLReading, context: ReadContext) {
    this.#reader = reader(context, (read) => this.#entries.push(attempt(read)));
    this.#parser = new XMLParser(format, this.#reader.take, context);
  }

  /** A fault of the document comes as a final entry, after the records before it. */
  push(chunk: string, isLast: boolean): Entry[] {
    try {
      this.#parser.write(chunk);
      if (isLast) this.#reader.end(this.#parser.end());
      else checkRecordSize(this.#parser.held);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      this.#entries.push({ error, isFinal: true });
    }
    return this.#entries.splice(0);
  }
}
