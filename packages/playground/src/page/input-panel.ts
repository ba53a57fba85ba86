import type { Geometry } from "@planimeter/core";
import type { Content, Reading, Source } from "../protocol.js";
import { find } from "./dom.js";
import { ErrorMark } from "./error-mark.js";
import { contentOf, onFileDrop } from "./files.js";

const HINT = "Paste WKT, GeoJSON, KML or CSV, or drop a file in any format. Drop the parts of a shapefile together.";

/** One input: its text or file, its format, and what came of reading it. */
export class InputPanel {
  readonly root: HTMLElement;
  readonly #box: HTMLTextAreaElement;
  readonly #format: HTMLSelectElement;
  readonly #layer: HTMLSelectElement;
  readonly #note: HTMLElement;
  readonly #mark: ErrorMark;
  readonly #onChange: () => void;
  /** What was opened, if the text box cannot hold it. */
  #opened: Content | undefined;
  #fileName: string | undefined;
  #revision = 0;
  #latestFiles: File[] | undefined;

  constructor(name: "A" | "B", onChange: () => void) {
    const id = name.toLowerCase();
    this.root = find(`#input-${id}`);
    this.root.append(find<HTMLTemplateElement>("#input-template").content.cloneNode(true));
    this.#onChange = onChange;
    this.#box = find("textarea", this.root);
    this.#format = find("select", this.root);
    this.#layer = find(".layer", this.root);
    this.#note = find(".note", this.root);
    this.#mark = new ErrorMark(this.#box, find(".backdrop", this.root));
    const picker = find<HTMLInputElement>("input", this.root);
    const open = find("button", this.root);

    find("h2", this.root).textContent = this.#box.ariaLabel = `Input ${name}`;
    this.#format.ariaLabel = `Format of ${name}`;
    this.#layer.ariaLabel = `Layer of ${name}`;
    open.ariaLabel = `Open file as ${name}`;
    this.#note.id = `note-${id}`;
    this.#box.setAttribute("aria-describedby", this.#note.id);

    this.#box.addEventListener("input", () => {
      this.#fileName = undefined;
      this.#changed();
    });
    this.#format.addEventListener("change", () => this.#changed(this.#opened, this.#box.placeholder));
    this.#layer.addEventListener("change", () => this.#revise());
    open.addEventListener("click", () => picker.click());
    picker.addEventListener("change", () => {
      if (picker.files?.length) this.load([...picker.files]);
      // Otherwise picking the same file again would not count as a change.
      picker.value = "";
    });
    onFileDrop(this.root, (files) => this.load(files));
  }

  get source(): Source {
    const format = this.#format.value || undefined;
    const layer = this.#layer.value || undefined;
    return { revision: this.#revision, content: this.#opened ?? this.#box.value, name: this.#fileName, format, layer };
  }

  setText(text: string): void {
    this.#box.value = text;
    this.#fileName = undefined;
    this.#format.value = "";
    this.#changed();
  }

  async load(files: File[]): Promise<void> {
    this.#latestFiles = files;
    const content = await contentOf(files).catch(() => undefined);
    if (this.#latestFiles !== files) return;
    const names = files.map(({ name }) => name).join(", ");
    const size = files.reduce((sum, file) => sum + file.size, 0);
    if (content === undefined) return this.show(undefined, { problem: { message: `${names} could not be opened` } });
    this.#fileName = files[0].name;
    this.#box.value = typeof content === "string" ? content : "";
    if (typeof content === "string") this.#changed();
    else this.#changed(content, `${names} (${size} bytes). Type or paste to replace it.`);
  }

  show(geometry: Geometry | undefined, { problem, layers = [], losses = [] }: Reading): void {
    const summary = geometry && [
      geometry.type,
      geometry.layout,
      `${geometry.numPoints} ${geometry.numPoints === 1 ? "vertex" : "vertices"}`,
      ...(geometry.srid ? [`SRID ${geometry.srid}`] : []),
      ...losses,
    ];
    this.#note.textContent = problem?.message ?? summary?.join(" · ") ?? "";
    this.#note.classList.toggle("problem", problem !== undefined);
    this.#box.ariaInvalid = String(problem !== undefined);
    if (problem?.offset !== undefined && !this.#opened) this.#mark.show(problem.offset);
    if (this.#layer.hidden && layers.length > 1) this.#offer(layers);
  }

  #offer(layers: readonly string[]): void {
    this.#layer.replaceChildren(...layers.map((layer) => new Option(layer, layer)));
    this.#layer.hidden = layers.length === 0;
  }

  #changed(opened?: Content, placeholder = HINT): void {
    this.#opened = opened;
    this.#box.placeholder = placeholder;
    this.#latestFiles = undefined;
    this.#offer([]);
    this.#revise();
  }

  #revise(): void {
    this.#revision++;
    this.#mark.clear();
    this.#onChange();
  }
}
