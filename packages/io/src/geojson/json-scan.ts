// JSON.parse says neither where a value is nor, reliably, where an error is. This walk over the text finds both.
import { unexpectedText } from "../common/parse-error.js";

export type JSONPath = readonly (string | number)[];

// `after` sets the position of each of these patterns just before it uses it.
const SPACE = /[ \t\r\n]*/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null/y;
/** Not JSON, but Python and GDAL write them. */
const NON_FINITE = /-?(?:nan|inf(?:inity)?)\b/iy;
const PLAIN_CHARACTERS = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

function after(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

/** The position after the NaN or infinity at `at`, or `at` if there is none. */
export function afterNonFinite(text: string, at: number): number {
  return after(NON_FINITE, text, at);
}

export function afterSpace(text: string, at: number): number {
  return after(SPACE, text, at);
}

function afterString(text: string, start: number): number {
  if (text[start] !== '"') throw unexpectedText("geojson", text, start, "a name in double quotes");
  for (let at = start + 1; ; ) {
    at = after(PLAIN_CHARACTERS, text, at);
    if (text[at] === '"') return at + 1;
    const next = after(ESCAPE, text, at);
    if (next === at) throw unexpectedText("geojson", text, at, "the rest of a string");
    at = next;
  }
}

/** Checks the JSON value at `start` and gives the position after it. `visit` sees where each value inside it starts. */
export function scanJSON(text: string, start: number, visit?: (path: JSONPath, at: number) => void): number {
  const path: (string | number)[] = [];
  let at = start;
  const readName = (): string => {
    const nameStart = after(SPACE, text, at);
    const nameEnd = afterString(text, nameStart);
    at = after(SPACE, text, nameEnd);
    if (text[at] !== ":") throw unexpectedText("geojson", text, at, '":"');
    at++;
    return visit ? JSON.parse(text.slice(nameStart, nameEnd)) : "";
  };
  for (;;) {
    at = after(SPACE, text, at);
    visit?.(path, at);
    const opener = text[at];
    if (opener === "[" || opener === "{") {
      at = after(SPACE, text, at + 1);
      if (text[at] !== (opener === "[" ? "]" : "}")) {
        path.push(opener === "[" ? 0 : readName());
        continue;
      }
      at++;
    } else {
      const end = opener === '"' ? afterString(text, at) : Math.max(after(SCALAR, text, at), afterNonFinite(text, at));
      if (end === at) throw unexpectedText("geojson", text, at, "a JSON value");
      at = end;
    }
    for (;;) {
      const key = path.pop();
      if (key === undefined) return at;
      const closer = typeof key === "number" ? "]" : "}";
      at = after(SPACE, text, at) + 1;
      if (text[at - 1] === closer) continue;
      if (text[at - 1] !== ",") throw unexpectedText("geojson", text, at - 1, `"," or "${closer}"`);
      path.push(typeof key === "number" ? key + 1 : readName());
      break;
    }
  }
}

/** Where the value at `target` starts, or the nearest value on the way to it that exists. */
export function offsetOfPath(text: string, start: number, target: JSONPath): number {
  let offset = start;
  scanJSON(text, start, (path, at) => {
    if (path.length <= target.length && path.every((key, i) => key === target[i])) offset = at;
  });
  return offset;
}
