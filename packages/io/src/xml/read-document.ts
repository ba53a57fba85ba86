import type { Feature } from "../common/feature.js";
import { type ParseOptions, readContext } from "../common/read-context.js";
import type { XMLReading } from "./codec.js";
import { checkText, XMLParser } from "./parse.js";

/** Every feature of a document, or of a fragment of one. The first fault is thrown. */
export function readDocument({ format, reader }: XMLReading, text: string, options: ParseOptions = {}): Feature[] {
  const context = readContext(options);
  const features: Feature[] = [];
  const { take, end } = reader(context, (read) => features.push(read()));
  const parser = new XMLParser(format, take, context.closeRings);
  parser.write(checkText(text));
  end(parser.end());
  return features;
}
