// Nearly all of a GeoJSON text is lists of positions. Those are read apart, and `JSON.parse` gets what remains.
import { type PlainCoordinates, PlainCoordinatesReader } from "./plain-coordinates.js";

/** A text in which some `coordinates` are numbers, each the index of its list. */
export interface Lifted {
  outline: string;
  lists: PlainCoordinates[];
}

/** Ends before a list of lists, or a number. `lift` sets its position just before each use. */
const COORDINATES = /"coordinates"\s*:\s*(?=\[\s*\[|[-\d])/g;
/** With these, a name could spell "coordinates" unseen. */
const ESCAPED_LETTER = /\\u00[67]/;

/** A list has no brace or quote in it, and one of those soon follows it. */
function throughList(text: string, start: number): string {
  const quote = text.indexOf('"', start);
  const stretch = text.slice(start, quote < 0 ? text.length : quote);
  const brace = stretch.indexOf("}");
  return brace < 0 ? stretch : stretch.slice(0, brace);
}

/** Undefined if there is nothing to lift, or if a number in the text itself could pass for an index. */
export function lift(text: string): Lifted | undefined {
  const lists: PlainCoordinates[] = [];
  let outline = "";
  let from = 0;
  for (COORDINATES.lastIndex = 0; COORDINATES.test(text); ) {
    const start = COORDINATES.lastIndex;
    if (text[start] !== "[") return undefined;
    const reader = new PlainCoordinatesReader(throughList(text, start));
    const list = reader.readList();
    if (!list) continue;
    // The space keeps whatever follows from joining the number.
    outline += `${text.slice(from, start)}${lists.push(list) - 1} `;
    from = COORDINATES.lastIndex = start + reader.end;
  }
  if (lists.length === 0) return undefined;
  outline += text.slice(from);
  return ESCAPED_LETTER.test(outline) ? undefined : { outline, lists };
}
