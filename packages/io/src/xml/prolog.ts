import { type Format, ParseError, unexpectedText } from "../common/parse-error.js";

/** What comes before the root element. */
export interface Prolog {
  rootOffset: number;
  hasDoctype: boolean;
}

const CLOSERS: Readonly<Record<string, string>> = { "<!--": "-->", "<?": "?>", '"': '"', "'": "'" };

function after(text: string, opener: string, at: number, format: Format | "unknown"): number {
  const closer = CLOSERS[opener];
  const found = text.indexOf(closer, at + opener.length);
  if (found < 0) throw unexpectedText(format, text, text.length, closer);
  return found + closer.length;
}

function afterDoctype(text: string, start: number, format: Format | "unknown"): number {
  const marks = /<!--|<\?|["'[\]>]/g;
  let inSubset = false;
  marks.lastIndex = start;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    if (mark[0] === "[" || mark[0] === "]") inSubset = mark[0] === "[";
    else if (mark[0] !== ">") marks.lastIndex = after(text, mark[0], mark.index, format);
    else if (!inSubset) return marks.lastIndex;
  }
  throw unexpectedText(format, text, text.length, "the end of the DOCTYPE");
}

/** Steps over the declaration, comments and the DOCTYPE, whose internal subset the tokenizer would end at the first ">". */
export function readProlog(text: string, format: Format | "unknown"): Prolog {
  const next = /\s*(<!--|<\?|<!DOCTYPE)?/iy;
  let hasDoctype = false;
  for (;;) {
    const opener = next.exec(text)?.[1];
    const at = next.lastIndex;
    if (opener === undefined) {
      if (text[at] !== "<") throw unexpectedText(format, text, at, "an XML element");
      return { rootOffset: at, hasDoctype };
    }
    const isDoctype = !(opener in CLOSERS);
    hasDoctype ||= isDoctype;
    next.lastIndex = isDoctype ? afterDoctype(text, at, format) : after(text, opener, at - opener.length, format);
  }
}

/** As {@link readProlog}, for the start of a text: undefined while more of the prolog may follow. */
export function readPrologIfWhole(start: string, format: Format | "unknown"): Prolog | undefined {
  try {
    const prolog = readProlog(start, format);
    // What looks like the root may be the first letters of more prolog.
    return start.length - prolog.rootOffset < "<!DOCTYPE".length ? undefined : prolog;
  } catch (error) {
    if (error instanceof ParseError && error.code === "UNEXPECTED_END") return undefined;
    throw error;
  }
}

/** A start up to this long is tried at every chunk, so that a live stream flows from its first record. */
const SHORT_START = 1024;

/** Whether to look again at the start of a document. Waiting for a long one to double keeps the time linear. */
export function isWorthRetrying(length: number, triedLength: number): boolean {
  return length <= SHORT_START || length >= 2 * triedLength;
}
