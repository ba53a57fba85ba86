// Text from a file or an argument must not be able to drive a terminal, or to pass for something else on it.

/** Control characters, line separators, and the characters that reverse the order of the text after them. */
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;
const LAYOUT = "\n\t";

/** The same in JSON as the character that it stands for. */
function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** For a name or a message, which stays on one line. */
export function printableLine(text: string): string {
  return text.replace(UNPRINTABLE, escaped);
}

/** For text whose own line feeds and tabs lay it out. */
export function printableText(text: string): string {
  return text.replace(UNPRINTABLE, (character) => (LAYOUT.includes(character) ? character : escaped(character)));
}
