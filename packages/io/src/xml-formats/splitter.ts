// Text in chunks, which is read as XML if it turns out to be that.
import { isEnoughText, kindOfText } from "../any/sniff.js";
import type { Format } from "../common/parse-error.js";
import type { ReadContext } from "../common/read-context.js";
import { checkRecordSize, type Entry } from "../stream/entry.js";
import type { TextChunkSplitter } from "../stream/splitters.js";
import { XMLSplitter } from "../stream/xml-splitter.js";
import { isWorthRetrying } from "../xml/prolog.js";
import { detectXMLFormat, detectXMLFormatOfStart } from "./detect.js";
import { isXMLFormat, XML_CODECS } from "./documents.js";

/** Any text that is not XML goes to the splitter that `other` makes, given its start. */
export function xmlOr(
  other: (start: string) => TextChunkSplitter,
  format: Format | undefined,
  context: ReadContext,
): TextChunkSplitter {
  if (format) return isXMLFormat(format) ? new XMLSplitter(XML_CODECS[format], context) : other("");
  let chosen: TextChunkSplitter | undefined;
  let head = "";
  let triedLength = 0;

  function choose(isLast: boolean): TextChunkSplitter | undefined {
    if (!isLast && !isEnoughText(head)) return undefined;
    if (kindOfText(head) !== "xml") return other(head);
    const found = isLast ? detectXMLFormat(head) : detectXMLFormatOfStart(head);
    return found && new XMLSplitter(XML_CODECS[found], context);
  }

  return {
    push(chunk, isLast): Entry[] {
      if (chosen) return chosen.push(chunk, isLast);
      head += chunk;
      checkRecordSize(head.length);
      if (!isLast && !isWorthRetrying(head.length, triedLength)) return [];
      triedLength = head.length;
      chosen = choose(isLast);
      if (!chosen) return [];
      const text = head;
      head = "";
      return chosen.push(text, isLast);
    },
  };
}
