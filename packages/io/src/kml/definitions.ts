// The styles and schemas that placemarks refer to.
import type { KMLElements } from "../common/kml-details.js";
import type { LossReporter } from "../common/losses.js";
import { attribute, type XMLElement } from "../xml/element.js";
import { readElements } from "./read-elements.js";

/** The type of each field of a schema. */
export type FieldTypes = ReadonlyMap<string, string>;

interface Definition {
  /** `{ Style }` or `{ StyleMap }`. */
  style?: KMLElements;
  types?: FieldTypes;
  /** The keys of those that it refers to in turn. */
  references: readonly string[];
  /** In characters of the document. */
  size: number;
}

/** Some files have a style for each placemark, so one is forgotten if this much of others goes by without its use. */
const REMEMBERED_TEXT = 4 * 2 ** 20;
const MOST_MISSES = 1000;
const OUT_OF_REACH = "some KML styles or schemas are too far from where they are used, and are not applied";

/** Undefined for a URL of another file. Many files leave out the "#". */
function keyOf(kind: "style" | "schema", url: unknown): string | undefined {
  return typeof url === "string" && url.lastIndexOf("#") <= 0 ? `${kind} ${url.replace("#", "")}` : undefined;
}

/** The keys of the definitions that an element, or anything in it, refers to. */
export function referencesIn(element: XMLElement, keys: string[] = []): string[] {
  const { name, text, children } = element;
  const key = name === "styleurl" ? keyOf("style", text.trim()) : keyOf("schema", attribute(element, "schemaurl"));
  if (key !== undefined && !key.endsWith(" ")) keys.push(key);
  for (const part of children) referencesIn(part, keys);
  return keys;
}

export class Definitions {
  #recent = new Map<string, Definition>();
  #recentSize = 0;
  #older = new Map<string, Definition>();
  #hasForgotten = false;
  /** Keys that were asked for in vain. */
  readonly #missed = new Set<string>();
  readonly #onLoss: LossReporter;
  readonly #isInArchive: boolean;

  constructor(onLoss: LossReporter, isInArchive: boolean) {
    this.#isInArchive = isInArchive;
    this.#onLoss = onLoss;
  }

  addSchema(schema: XMLElement): void {
    const types = new Map(
      schema.children.map((field) => [attribute(field, "name") ?? "", attribute(field, "type") ?? ""]),
    );
    this.#define(`schema ${attribute(schema, "id") ?? attribute(schema, "name") ?? ""}`, schema, { types });
  }

  /** Takes a `Style` or a `StyleMap`. */
  addStyle(id: string, element: XMLElement): void {
    const key = element.name === "style" ? "Style" : "StyleMap";
    this.#define(`style ${id}`, element, { style: { [key]: readElements(key, element, this.#onLoss) } });
  }

  /** What a definition refers to. Undefined if there is none of that key so far. */
  referencesOf(key: string): readonly string[] | undefined {
    return this.#find(key)?.references;
  }

  typesOf(schemaUrl: string | undefined): FieldTypes | undefined {
    return schemaUrl ? this.#use(keyOf("schema", schemaUrl))?.types : this.#find("schema ")?.types;
  }

  /** A feature's elements, with the style that each `styleUrl` names beside it. */
  withSharedStyles(elements: KMLElements): KMLElements {
    const style = this.#styleAt(elements.styleUrl);
    return this.#withPairs(style ? { ...elements, sharedStyle: this.#withPairs(style) } : elements);
  }

  /** The URL of a style in another file stays as it is, which is of no use once that file's archive is left behind. */
  #styleAt(url: unknown): KMLElements | undefined {
    if (this.#isInArchive && /^[^:#]+#/.test(String(url)))
      this.#onLoss("styles in another file of the KMZ are not applied");
    return this.#use(keyOf("style", url))?.style;
  }

  /** A pair may name only a plain style, so that there are no cycles. */
  #withPairs(elements: KMLElements): KMLElements {
    const pairs = (elements.StyleMap as KMLElements | undefined)?.Pair as KMLElements[] | undefined;
    if (!pairs) return elements;
    const resolved = pairs.map((pair) => {
      const style = this.#styleAt(pair.styleUrl);
      if (style?.StyleMap) this.#onLoss("a KML StyleMap that another StyleMap names is not read");
      return style?.Style ? { ...pair, sharedStyle: style } : pair;
    });
    return { ...elements, StyleMap: { Pair: resolved } };
  }

  #define(key: string, element: XMLElement, content: Pick<Definition, "style" | "types">): void {
    if (this.#missed.has(key)) this.#onLoss(OUT_OF_REACH);
    this.#remember(key, { ...content, references: referencesIn(element), size: element.contentEnd - element.offset });
  }

  #remember(key: string, definition: Definition): void {
    if (this.#recentSize > REMEMBERED_TEXT) {
      this.#hasForgotten ||= this.#older.size > 0;
      this.#older = this.#recent;
      this.#recent = new Map();
      this.#recentSize = 0;
    }
    this.#recent.set(key, definition);
    this.#recentSize += definition.size;
  }

  #find(key: string): Definition | undefined {
    const definition = this.#recent.get(key) ?? this.#older.get(key);
    if (definition && !this.#recent.has(key)) this.#remember(key, definition);
    return definition;
  }

  #use(key: string | undefined): Definition | undefined {
    const definition = key === undefined ? undefined : this.#find(key);
    if (key === undefined || definition) return definition;
    if (this.#hasForgotten) this.#onLoss(OUT_OF_REACH);
    if (this.#missed.size < MOST_MISSES) this.#missed.add(key);
    return undefined;
  }
}
