// Any string as an XML name and back. A character that a name cannot hold is written _xHHHH_.

// Letters beyond ASCII are kept only where the parsers of every edition of XML 1.0 accept them.
const UNSAFE = /^[\d.-]|_(?=x[\dA-F]{4})|[^\w.\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u0131\u0410-\u044f\u4e00-\u9fa5-]/g;
const EMPTY = "_x_";

function escaped(character: string): string {
  return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
}

/** `reserved` matches names that the format uses itself; they get their first letter escaped. */
export function encodeName(name: string, reserved?: RegExp): string {
  if (name === "") return EMPTY;
  const safe = name.replace(UNSAFE, escaped);
  return name === EMPTY || reserved?.test(name) ? escaped(safe[0]) + safe.slice(1) : safe;
}

export function decodeName(name: string): string {
  if (name === EMPTY) return "";
  return name.replace(/_x([\dA-F]{4})_/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}
