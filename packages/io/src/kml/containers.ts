// The documents and folders that are open while a file is read.
import type { KMLDetails, KMLElements } from "../common/kml-details.js";
import type { LossReporter } from "../common/losses.js";
import { attribute, type XMLElement } from "../xml/element.js";
import type { Definitions } from "./definitions.js";
import { addElement, isEmpty } from "./read-elements.js";

/** Where a placemark is. */
export type Place = Pick<KMLDetails, "document" | "folders">;

/** What the containers of one file have in common. */
export interface Surroundings {
  /** Where the link to this file was. A file that is read for its own sake has none. */
  readonly place: Place | undefined;
  readonly definitions: Definitions;
  readonly onLoss: LossReporter;
  nextIndex(): number;
}

/** A `Document`, a `Folder`, or a `NetworkLink`, which acts as a folder for the file that it names. */
export class Container {
  /** Whether any placemark is in it, however deep. */
  isUsed = false;
  readonly #type: "Folder" | "Document";
  readonly #isFolder: boolean;
  readonly #elements: KMLElements = {};
  readonly #parent: Container | undefined;
  readonly #file: Surroundings;
  #place: Place | undefined;

  constructor(element: XMLElement, parent: Container | undefined, file: Surroundings) {
    this.#type = element.name === "document" ? "Document" : "Folder";
    this.#isFolder = element.name === "folder";
    this.#parent = parent;
    this.#file = file;
    const id = attribute(element, "id");
    if (id !== undefined && !this.#isOutermost) this.#elements.id = id;
  }

  get #isOutermost(): boolean {
    return this.#type === "Document" && !this.#parent && !this.#file.place;
  }

  /** Takes its name, its description or the like. */
  describe(part: XMLElement): void {
    const { onLoss } = this.#file;
    if (this.#place) onLoss(`a folder's <${part.tag}> that comes after its placemarks is not read`);
    else addElement("Feature", this.#elements, part, onLoss);
  }

  use(): void {
    if (!this.isUsed) this.#parent?.use();
    this.isUsed = true;
  }

  /** Is settled when first asked for, since features then share it. */
  get place(): Place {
    this.#place ??= this.#within(this.#parent?.place ?? this.#file.place ?? {});
    return this.#place;
  }

  #within(outer: Place): Place {
    if (!this.#isFolder && isEmpty(this.#elements)) return outer;
    const elements = this.#file.definitions.withSharedStyles({ ...this.#elements });
    if (this.#isOutermost) return { document: elements };
    const folder = { type: this.#type, index: this.#file.nextIndex(), elements };
    return { ...outer, folders: [...(outer.folders ?? []), folder] };
  }
}
