// With the `u` flag the surrogate range matches only halves that have no partner.
const SPECIAL = /[\0-\x1f"&'<>\ud800-\udfff\ufffe\uffff]/gu;

const REFERENCES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
  // Parsers turn a literal CR into a line feed, and any of these three in an attribute into a space.
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};

/** Text made safe for an element's content or an attribute's value. What XML 1.0 cannot hold becomes U+FFFD. */
export function escapeXML(text: string): string {
  return text.replace(SPECIAL, (character) => REFERENCES[character] ?? "\ufffd");
}
