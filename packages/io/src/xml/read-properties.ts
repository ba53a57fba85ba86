import { attribute, contentOf, localName, type XMLElement } from "./element.js";
import { decodeName } from "./names.js";

/** A feature's properties as they are found. A name that comes more than once gets an array of its values. */
export class PropertyList {
  readonly #values = new Map<string, unknown[]>();

  add(name: string, value: unknown): void {
    const values = this.#values.get(name);
    if (values) values.push(value);
    else this.#values.set(name, [value]);
  }

  /** Whether this very value is the first of that name. */
  holds(name: string, value: unknown): boolean {
    return this.#values.get(name)?.[0] === value;
  }

  /** Adds an element under its own name. */
  addElement(element: XMLElement): void {
    this.add(propertyName(element), propertyValue(element));
  }

  toObject(): Record<string, unknown> {
    // Unlike assignment, fromEntries makes "__proto__" an ordinary key.
    return Object.fromEntries(Array.from(this.#values, ([name, all]) => [name, all.length > 1 ? all : all[0]]));
  }
}

export function propertyName(element: XMLElement): string {
  return decodeName(localName(element.tag));
}

/** Text for a leaf, the target for a bare link, null for `xsi:nil`, and an object for nested elements. */
export function propertyValue(element: XMLElement): unknown {
  if (/^(?:true|1)$/.test(attribute(element, "nil") ?? "")) return null;
  if (element.children.length === 0) return element.text || (attribute(element, "href") ?? "");
  if (/\S/.test(element.text)) return contentOf(element);
  const nested = new PropertyList();
  for (const member of element.children) nested.addElement(member);
  return nested.toObject();
}
