import type { Format } from "@planimeter/io";
import { checkRecordSize, detectXMLFormat, detectXMLFormatOfStart, LARGEST_RECORD } from "@planimeter/io/internal";
import type { Input } from "../../input/input.js";

/** The root's tag nearly always tells. Where it does not, the first feature has to. */
export async function formatOfRoot(input: Input): Promise<Format> {
  while (!input.isWhole) {
    const format = detectXMLFormatOfStart(input.text);
    if (format) return format;
    checkRecordSize(input.head.length);
    await input.readAhead(Math.min(2 * input.head.length, LARGEST_RECORD + 1));
  }
  return detectXMLFormat(input.text);
}
