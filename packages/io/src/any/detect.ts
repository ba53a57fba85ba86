import { refuseForeignStart } from "../common/foreign.js";
import type { Format } from "../common/parse-error.js";
import { detectXMLFormat } from "../xml-formats/detect.js";
import { kindOfText, unknownFormat } from "./sniff.js";

/** The format of a text, from how it starts. */
export function detectTextFormat(text: string): Format {
  const kind = kindOfText(text);
  // DXF starts with a number, as hex does.
  if (kind === "wkb") refuseForeignStart(text);
  if (kind === "blank" || kind === "unknown") throw unknownFormat(text);
  return kind === "xml" ? detectXMLFormat(text) : kind;
}
