import type { Geometry } from "@planimeter/core";
import type { InputState } from "../link/state.js";
import type { Content, Reading, Source } from "../protocol.js";
import { find } from "./dom.js";
import { ErrorMark } from "./error-mark.js";
import { contentOf, onFileDrop } from "./files.js";

const HINT = "Paste WKT, GeoJSON, KML or CSV, or drop a file in any format. Drop the parts of a shapefile together.";

function counted(count: number, one: string, many: string): string {
  return `${count} ${count === 1 ? one : many}`;
}

function summaryOf({ type, layout, numPoints, srid }: Geometry, count: number): string[] {
  if (count > 0 && numPoints === 0 && type === "GeometryCollection") return [counted(count, "row", "rows")];
  const kind = count > 1 ? `${count} features` : type;
  return [kind, layout, counted(numPoints, "vertex", "vertices"), ...(srid ? [`SRID ${srid}`] : [])];
}

/** One input: its text or file, its format, and what came of reading it. */
export class InputPanel {
  readonly root: HTMLElement;
  readonly #name: string;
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
    this.#name = name;
    this.#onChange = onChange;
    this.#box = find("textarea", this.root);
    this.#format = find("select", this.root);
    this.#layer = find(".layer", this.root);
    this.#note = find(".note", this.root);
    this.#mark = new ErrorMark(this.#box, find(".backdrop", this.root));
    const picker = find<HTMLInputElement>("input", this.root);
    const open = find("button", this.root);

    this.#box.ariaLabel = `Input ${name}`;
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
    this.#layer.addEventListener("change", () => {
      this.#revise();
      onChange();
    });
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

  /** Undefined for a file that is not in the text box. */
  get state(): InputState | undefined {
    const { content, name, format, layer } = this.source;
    return typeof content === "string" ? { text: content, name, format, layer } : undefined;
  }

  /** This is not the user's doing, so it is not reported as a change. */
  set({ text, name, format = "", layer }: InputState): void {
    this.#box.value = text;
    this.#fileName = name;
    this.#format.value = format;
    this.#replace();
    // The list is shown once the text has been read, and its other layers are known.
    if (layer !== undefined) this.#layer.append(new Option(layer, layer));
  }

  showRole(role: string | undefined): void {
    find("h2", this.root).textContent = role ? `${this.#name}: ${role}` : `Input ${this.#name}`;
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

  show(geometry: Geometry | undefined, { problem, count = 0, layers = [], losses = [] }: Reading): void {
    const summary = geometry && [...summaryOf(geometry, count), ...losses];
    this.#note.textContent = problem?.message ?? summary?.join(" · ") ?? "";
    this.#note.classList.toggle("problem", problem !== undefined);
    this.#box.ariaInvalid = String(problem !== undefined);
    if (problem?.offset !== undefined && !this.#opened) this.#mark.show(problem.offset);
    if (this.#layer.hidden && layers.length > 1) this.#offer(layers);
  }

  #offer(layers: readonly string[]): void {
    const chosen = this.#layer.value;
    this.#layer.replaceChildren(...layers.map((layer) => new Option(layer, layer, false, layer === chosen)));
    this.#layer.hidden = layers.length === 0;
  }

  #changed(opened?: Content, placeholder?: string): void {
    this.#replace(opened, placeholder);
    this.#onChange();
  }

  #replace(opened?: Content, placeholder = HINT): void {
    this.#opened = opened;
    this.#box.placeholder = placeholder;
    this.#latestFiles = undefined;
    this.#offer([]);
    this.#revise();
  }

  #revise(): void {
    this.#revision++;
    this.#mark.clear();
  }
}
