import type { Format } from "@planimeter/io";
import { kindOfText } from "@planimeter/io/internal";
import type { Input } from "../../input/input.js";

/** Each XML format asks in turn, and finding the answer may take parsing as far as the first feature. */
const answers = /* @__PURE__ */ new WeakMap<Input, Format>();

/** Throws for XML that is in none of the formats. */
export async function isXMLOf(input: Input, format: Format): Promise<boolean> {
  if (kindOfText(input.text) !== "xml") return false;
  if (!answers.has(input)) answers.set(input, await (await import("./root.js")).formatOfRoot(input));
  return answers.get(input) === format;
}
