import type { Feature } from "../common/feature.js";
import { type ParseOptions, readContext } from "../common/read-context.js";
import type { ReaderFactory, XMLReading } from "./codec.js";
import { checkText, XMLParser } from "./parse.js";

/** Every feature of a document, or of a fragment of one. The first fault is thrown. */
export function readDocument({ format, reader }: XMLReading, text: string, options: ParseOptions = {}): Feature[] {
  const context = readContext(options);
  const features: Feature[] = [];
  const again: ReaderFactory[] = [];
  const readAgain = (next: ReaderFactory): void => void again.push(next);
  const { take, end } = reader({ ...context, readAgain }, (read) => features.push(read()));
  const parser = new XMLParser(format, take, context);
  parser.write(checkText(text));
  end(parser.end());
  return again.length > 0 ? readDocument({ format, reader: again[0] }, text, context) : features;
}
