// KML wants shared styles and schemas ahead of all placemarks, and a writer learns of them only from the placemarks.
import type { KMLElements } from "../common/kml-details.js";
import { IdSet } from "../xml/id-set.js";
import { decodeName, encodeName } from "../xml/names.js";
import { childrenText } from "./write-elements.js";

type SharedTag = "Style" | "StyleMap" | "Schema";

/** A feature's own style laid over a shared one, as a viewer does it. */
function merged(shared: KMLElements | undefined, own: KMLElements | undefined): KMLElements | undefined {
  if (!shared || !own) return shared ?? own;
  const keys = Object.keys({ ...shared, ...own });
  return Object.fromEntries(keys.map((key) => [key, { ...(shared[key] as object), ...(own[key] as object) }]));
}

/** Gathers the start of the outermost `Document`, until it is closed. It also keeps the document's IDs apart. */
export class DocumentHead {
  readonly ids: IdSet = new IdSet();
  #isOpen = true;
  #styles = "";
  #schemas = "";
  /** The ID of each shared element, by its content and the name that it asked for. */
  readonly #shared = new Map<string, string>();

  get length(): number {
    return this.#styles.length + this.#schemas.length;
  }

  /** The ID of a shared element with this content. Undefined if it is new and comes too late. */
  share(tag: SharedTag, name: string, content: string): string | undefined {
    const key = `${tag} ${name} ${content}`;
    if (this.#shared.has(key) || !this.#isOpen) return this.#shared.get(key);
    const wanted = encodeName(decodeName(name));
    let id = wanted;
    for (let n = this.#shared.size + 1; !this.ids.claim(id); n++) id = `${wanted}-${n}`;
    this.#shared.set(key, id);
    const text = `<${tag} id="${id}">${content}</${tag}>\n`;
    if (tag === "Schema") this.#schemas += text;
    else this.#styles += text;
    return id;
  }

  /** A feature's elements, with each shared style in the head, or in the feature itself if it comes too late. */
  linked(elements: KMLElements): KMLElements {
    const own = this.#withLinkedPairs(elements);
    if (!elements.sharedStyle) return own;
    const shared = this.#withLinkedPairs(elements.sharedStyle as KMLElements);
    const tag = shared.Style ? "Style" : "StyleMap";
    const name = String(elements.styleUrl ?? "style").replace("#", "");
    const id = this.share(tag, name, childrenText(tag, (shared[tag] ?? {}) as KMLElements));
    if (id !== undefined) return { ...own, styleUrl: `#${id}` };
    const style = merged(shared.Style as KMLElements | undefined, own.Style as KMLElements | undefined);
    return { ...own, styleUrl: undefined, Style: style, StyleMap: own.StyleMap ?? shared.StyleMap };
  }

  #withLinkedPairs(elements: KMLElements): KMLElements {
    const pairs = (elements.StyleMap as KMLElements | undefined)?.Pair;
    if (!Array.isArray(pairs)) return elements;
    return { ...elements, StyleMap: { Pair: pairs.map((pair) => this.linked(pair)) } };
  }

  /** All that comes between `<Document>` and its first feature. */
  close(document: KMLElements): string {
    const { Region, ExtendedData, ...heading } = this.linked(document);
    this.#isOpen = false;
    const [before, after] = [heading, { Region, ExtendedData }].map((part) => childrenText("Feature", part));
    return `${before}\n${this.#styles}${after}${this.#schemas}`;
  }
}
