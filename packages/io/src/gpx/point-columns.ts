// The values that the points of a route or track carry, gathered into a list for each name.
import type { LossReporter } from "../common/losses.js";
import type { XMLElement } from "../xml/element.js";
import { type PropertyList, propertyName, propertyValue } from "../xml/read-properties.js";
import type { Prefixes } from "./prefixes.js";
import { fieldsOf, hasAttributes, reportAttributes } from "./read-values.js";
import { garminPath, isForGarmin, pointFields } from "./schema.js";

/** Each list has a place for every vertex, so memory would otherwise grow as the square of a file's length. */
const MOST_COLUMNS = 128;

export class PointColumns {
  readonly #prefixes: Prefixes;
  readonly #onLoss: LossReporter;
  readonly #columns = new Map<string, unknown[]>();
  /** The name of the list for each extension, by its path. */
  readonly #names = new Map<string, string>();
  #size = 0;

  constructor(prefixes: Prefixes, onLoss: LossReporter) {
    this.#prefixes = prefixes;
    this.#onLoss = onLoss;
  }

  /** Adds a row from a point's element, apart from its time. */
  add(point: XMLElement, ancestors: readonly XMLElement[]): void {
    const row = this.#size++;
    const parts = point.children.filter(({ name }) => name !== "ele" && name !== "time");
    if (parts.length === 0) return;
    const values = fieldsOf(parts);
    for (const part of parts)
      if (part.name === "extensions") this.#addExtensions(values, [...ancestors, point, part], "");
    for (const [name, value] of Object.entries(values.toObject())) this.#columnUpTo(name, row)?.push(value);
  }

  repeatLastRow(): void {
    for (const column of this.#columns.values()) if (column.length === this.#size) column.push(column.at(-1));
    this.#size++;
  }

  /** A list for each name, with null for the gaps. */
  lists(): Map<string, unknown[]> {
    for (const name of this.#columns.keys()) this.#columnUpTo(name, this.#size);
    return this.#columns;
  }

  /** The path of each extension's list, unless the writer would choose that path anyway. */
  paths(): Map<string, string> {
    const paths = new Map<string, string>();
    for (const [path, name] of this.#names) {
      const isUsual =
        path === garminPath(name) && this.#prefixes.hasUsualGarmin && isForGarmin(name, this.#columns.get(name) ?? []);
      if (!isUsual && this.#columns.has(name)) paths.set(name, path);
    }
    return paths;
  }

  #columnUpTo(name: string, size: number): unknown[] | undefined {
    if (!this.#columns.has(name) && this.#columns.size < MOST_COLUMNS) this.#columns.set(name, []);
    const column = this.#columns.get(name);
    if (!column) this.#onLoss(`only ${MOST_COLUMNS} kinds of value are read from the points of a GPX route or track`);
    else while (column.length < size) column.push(null);
    return column;
  }

  /** `path` leads to the last element of `scope`, and is undefined below one that has no namespace of its own. */
  #addExtensions(values: PropertyList, scope: XMLElement[], path: string | undefined): void {
    const groups = new Set<string>();
    for (const part of scope[scope.length - 1].children) {
      scope.push(part);
      const tag = this.#prefixes.tagOf(scope);
      const own = tag === undefined || path === undefined ? undefined : path + tag;
      const hasText = /\S/.test(part.text);
      if (!hasText && (hasAttributes(part) || groups.has(part.tag))) {
        this.#onLoss(`the extension <${part.tag}> of GPX points is not read`);
      } else if (hasText || part.children.length === 0) {
        if (hasText) values.add(this.#nameOf(part, own), propertyValue(part));
        reportAttributes(part, this.#onLoss);
      } else {
        groups.add(part.tag);
        this.#addExtensions(values, scope, own && `${own}/`);
      }
      scope.pop();
    }
  }

  /** An extension goes by its own name if that is free, and otherwise by its path. */
  #nameOf(extension: XMLElement, path: string | undefined): string {
    if (path === undefined) return propertyName(extension);
    let name = this.#names.get(path);
    if (name !== undefined) return name;
    name = propertyName(extension);
    const taken = [...this.#names.values(), ...this.#columns.keys(), ...pointFields().map(({ property }) => property)];
    if (taken.includes(name)) name = path;
    if (this.#names.size < MOST_COLUMNS) this.#names.set(path, name);
    return name;
  }
}
