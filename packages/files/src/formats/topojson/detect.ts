import { checkRecordSize } from "@planimeter/io/internal";
import { SAMPLE_BYTES } from "../../input/input.js";
import type { Detector } from "../format.js";

/** A brace, a quote, or a whole escape, so that an escaped quote is passed over. */
const MARKS = /[{}"]|\\./g;
const TELLING_MEMBER =
  /^"(?:(features|geometry|geometries|coordinates|properties)"\s*:|(arcs|objects)"\s*:|type"\s*:\s*"(\w*)")/;
/** Room for a telling member, however it is spaced. */
const LONGEST_MEMBER = 256;

/** What the members of the outermost object show so far. Its type may come after all its arcs. */
function verdictOn(text: string): "yes" | "no" | "likely" | "open" {
  let [depth, isInString, isLikely] = [0, false, false];
  for (const { 0: mark, index } of text.matchAll(MARKS)) {
    if (mark === '"') isInString = !isInString;
    if (!isInString && mark !== '"') depth += mark === "{" ? 1 : -1;
    if (depth === 0) return "no";
    if (mark !== '"' || !isInString || depth > 1) continue;
    const [, ofGeoJSON, ofTopoJSON, type] = TELLING_MEMBER.exec(text.slice(index, index + LONGEST_MEMBER)) ?? [];
    if (type !== undefined) return type === "Topology" ? "yes" : "no";
    if (ofGeoJSON && !isLikely) return "no";
    isLikely ||= ofTopoJSON !== undefined;
  }
  return isLikely ? "likely" : "open";
}

/** Reads on only while in doubt, so that a live stream of GeoJSON still flows. */
export const isTopology: Detector = async (input) => {
  if (!/^\s*\{/.test(input.text)) return false;
  for (;;) {
    const verdict = verdictOn(input.text);
    const { length } = input.head;
    if (verdict === "yes" || verdict === "no" || input.isWhole) return verdict === "yes" || verdict === "likely";
    if (verdict === "open" && length >= SAMPLE_BYTES) return false;
    checkRecordSize(length);
    await input.readAhead(verdict === "likely" ? 2 * length : length + 1);
  }
};
