// Extensions, put back in the namespaces from which they were read.
import { badArgument } from "@planimeter/core/internal";
import type { GPXDetails } from "../common/gpx-details.js";
import { escapeXML } from "../xml/escape.js";
import { encodeName } from "../xml/names.js";
import { type Pending, textElement } from "../xml/write-properties.js";
import { RESERVED_PREFIX } from "./prefixes.js";
import { GARMIN_NAMESPACE, GARMIN_ORDER, GARMIN_PREFIX } from "./schema.js";

const TAG = /^([A-Z_\u00c0-\ufffd][\w.\u00b7\u00c0-\ufffd-]*):[A-Z_\u00c0-\ufffd][\w.\u00b7\u00c0-\ufffd-]*$/i;

/** Deeper than any schema of extensions goes. Below it a value is JSON, whose writer refuses a cycle. */
const DEEPEST = 8;

function prefixOf(tag: string): string {
  return tag.slice(0, tag.indexOf(":"));
}

/** The namespaces that one record uses. The root has been written by then, so the record declares them itself. */
export class Declarations {
  readonly #known: Map<string, unknown>;
  readonly #used = new Map<string, string>();

  constructor({ namespaces }: GPXDetails) {
    this.#known = new Map([[GARMIN_PREFIX, GARMIN_NAMESPACE], ...Object.entries(namespaces ?? {})]);
  }

  /** The tags of a path such as "a:b/a:c". It is checked, since it is written as it stands. */
  tagsOf(path: unknown): string[] {
    const tags = String(path).split("/");
    for (const tag of tags) {
      const prefix = TAG.exec(tag)?.[1] ?? "xml";
      const namespace = this.#known.get(prefix);
      if (RESERVED_PREFIX.test(prefix) || typeof namespace !== "string" || namespace === "") {
        throw badArgument("an extension in gpx", "an element's name, with a prefix from gpx.namespaces", path);
      }
      this.#used.set(prefix, namespace);
    }
    return tags;
  }

  toString(): string {
    return Array.from(this.#used, ([prefix, namespace]) => ` xmlns:${prefix}="${escapeXML(namespace)}"`).join("");
  }
}

/** Elements in another, or nothing if there are none. Without the line's end, GDAL takes them for one number. */
function grouped(tag: string, elements: string): string {
  return elements && `<${tag}>${elements}\n</${tag}>`;
}

/** A list is an element for each item, and an object has an element for each member. */
function elementsOf(tag: string, value: unknown, depth = 0): string {
  if (value === null) return `<${tag} xsi:nil="true"/>`;
  if (value === undefined) return "";
  if (typeof value !== "object" || value instanceof Date || depth > DEEPEST) return textElement(tag, value);
  if (Array.isArray(value)) return value.map((item) => elementsOf(tag, item, depth + 1)).join("");
  const members = Object.entries(value).map(([name, member]) =>
    elementsOf(`${prefixOf(tag)}:${encodeName(name)}`, member, depth + 1),
  );
  return grouped(tag, members.join("")) || `<${tag}/>`;
}

/** Takes out the properties that have a namespace of their own. */
export function takeExtensions(pending: Pending, { extensions }: GPXDetails, declarations: Declarations): string {
  let text = "";
  for (const [name, path] of Object.entries(extensions ?? {})) {
    if (!pending.has(name)) continue;
    const tags = declarations.tagsOf(path);
    const innermost = elementsOf(tags.pop() as string, pending.get(name));
    text += tags.reduceRight((content, tag) => grouped(tag, content), innermost);
    pending.delete(name);
  }
  return text;
}

/** A value for each vertex, and the elements that lead to it. */
export interface ExtensionColumn {
  readonly tags: readonly string[];
  readonly values: readonly unknown[];
}

function garminRank({ tags }: ExtensionColumn): number {
  if (!tags[0].endsWith(":TrackPointExtension")) return -1;
  const rank = GARMIN_ORDER.indexOf(tags[1]?.split(":")[1]);
  return rank < 0 ? GARMIN_ORDER.length : rank;
}

function writerAtLevel(columns: readonly ExtensionColumn[], level: number): (vertex: number) => string {
  const writers = columns.flatMap(({ tags, values }): ((vertex: number) => string)[] => {
    const tag = tags[level];
    if (tags.length === level + 1) return [(vertex) => elementsOf(tag, values[vertex] ?? undefined)];
    const group = columns.filter((other) => other.tags[level] === tag && other.tags.length > level + 1);
    if (group[0].tags !== tags) return [];
    const inner = writerAtLevel(group, level + 1);
    return [(vertex) => grouped(tag, inner(vertex))];
  });
  return (vertex) => writers.reduce((text, write) => text + write(vertex), "");
}

/** Writes the extensions of a vertex. Columns whose paths start alike share those elements. */
export function pointExtensionsWriter(columns: readonly ExtensionColumn[]): (vertex: number) => string {
  return writerAtLevel(
    [...columns].sort((a, b) => garminRank(a) - garminRank(b)),
    0,
  );
}
