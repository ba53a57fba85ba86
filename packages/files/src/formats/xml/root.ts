import { type Format, ParseError } from "@planimeter/io";
import { checkRecordSize, detectXMLFormat, LARGEST_RECORD } from "@planimeter/io/internal";
import type { Input } from "../../input/input.js";

/** The root's tag nearly always tells. Where it does not, the whole document has to. */
export async function formatOfRoot(input: Input): Promise<Format> {
  try {
    return detectXMLFormat(input.text);
  } catch (error) {
    if (input.isWhole || !(error instanceof ParseError)) throw error;
  }
  await input.readAhead(LARGEST_RECORD + 1);
  checkRecordSize(input.head.length);
  return detectXMLFormat(input.text);
}
