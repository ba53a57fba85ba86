// The namespaces of one feature's extensions.
import { localName, type XMLElement } from "../xml/element.js";
import { GARMIN_NAMESPACE, GARMIN_PREFIX } from "./schema.js";

/** An extension may not be in GPX's namespace, and needs nothing remembered if it is in ours. */
const NOT_FOREIGN = /^$|topografix\.com\/GPX\/1\/[01]\/?$|^urn:planimeter:properties$/i;

/** Prefixes that XML or the root of a written document has bound already. */
export const RESERVED_PREFIX: RegExp = /^(?:xml|pm$|xsi$)/i;

/** Gives each namespace one prefix: the file's own, where that is free. */
export class Prefixes {
  readonly #byNamespace = new Map<string, string>();
  readonly #taken = new Set<string>();

  /** The tag of the last element of `scope`, which starts at the root. Undefined if it has no namespace of its own. */
  tagOf(scope: readonly XMLElement[]): string | undefined {
    const { tag } = scope[scope.length - 1];
    const prefix = tag.slice(0, Math.max(tag.indexOf(":"), 0));
    const key = prefix ? `xmlns:${prefix.toLowerCase()}` : "xmlns";
    let namespace: string | undefined;
    for (let i = scope.length - 1; i >= 0 && namespace === undefined; i--) namespace = scope[i].attributes?.get(key);
    if (namespace === undefined || NOT_FOREIGN.test(namespace) || localName(tag).includes(":")) return undefined;
    return `${this.#byNamespace.get(namespace) ?? this.#bind(namespace, prefix)}:${localName(tag)}`;
  }

  /** Whether Garmin's extension has the prefix and the version that the writer gives it. */
  get hasUsualGarmin(): boolean {
    return this.#byNamespace.get(GARMIN_NAMESPACE) === GARMIN_PREFIX;
  }

  /** The namespaces that these tags and paths use. */
  namespacesOf(paths: readonly string[]): Record<string, string> {
    const used = new Set(paths.flatMap((path) => path.split("/").map((tag) => tag.split(":")[0])));
    const bindings = Array.from(this.#byNamespace, ([namespace, prefix]) => [prefix, namespace]);
    return Object.fromEntries(bindings.filter(([prefix]) => used.has(prefix)));
  }

  #bind(namespace: string, wanted: string): string {
    let prefix = wanted;
    for (let n = this.#taken.size + 1; !prefix || RESERVED_PREFIX.test(prefix) || this.#taken.has(prefix); n++)
      prefix = `ns${n}`;
    this.#byNamespace.set(namespace, prefix);
    this.#taken.add(prefix);
    return prefix;
  }
}
