// What to do with an element, going by the elements round it.
import type { XMLElement } from "../xml/element.js";
import { Container, type Surroundings } from "./containers.js";
import { isKMLGeometry } from "./geometry-names.js";
import { slotNamed } from "./grammar.js";

/** The children of an element are read one by one, kept until it can be read whole, or passed over. */
type Handling = "each" | "keep" | "skip";

export interface Scope {
  readonly element: XMLElement;
  readonly handling: Handling;
  /** The innermost one, which may be the element itself. */
  readonly container: Container | undefined;
}

export function isContainer({ name }: XMLElement): boolean {
  return name === "folder" || name === "document";
}

export function isRecord(element: XMLElement): boolean {
  return element.name === "placemark" || isKMLGeometry(element);
}

function handlingOf(element: XMLElement): Handling {
  const { name } = element;
  if (isRecord(element) || /^(?:schema|cascadingstyle|networklink)$/.test(name) || slotNamed("Feature", name)) {
    return "keep";
  }
  return /^(?:(?:ground|photo|screen)overlay|networklinkcontrol|tour)$/.test(name) ? "skip" : "each";
}

/** Mirrors the open elements, so that no element costs a walk through all those round it. */
export class Scopes {
  readonly #open: Scope[] = [];
  readonly #file: Surroundings;

  constructor(file: Surroundings) {
    this.#file = file;
  }

  /** The scope of an element that has just closed, if it had children. */
  leave(depth: number): Scope | undefined {
    return this.#open.length > depth ? this.#open.pop() : undefined;
  }

  /** The scope of the innermost of these. */
  of(ancestors: readonly XMLElement[]): Scope {
    const open = this.#open;
    while (open.length < ancestors.length) {
      const element = ancestors[open.length];
      const { handling = "each", container } = open.at(-1) ?? {};
      if (handling !== "each") open.push({ element, handling, container });
      else if (isContainer(element)) {
        open.push({ element, handling, container: new Container(element, container, this.#file) });
      } else open.push({ element, handling: handlingOf(element), container });
    }
    return open[open.length - 1];
  }
}
