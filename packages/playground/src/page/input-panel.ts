import type { Geometry } from "@planimeter/core";
import type { Problem, Source } from "../protocol.js";
import { find } from "./dom.js";
import { ErrorMark } from "./error-mark.js";
import { contentOf, onFileDrop } from "./files.js";

const HINT = "Paste or drop WKT, WKB, TWKB, GeoJSON, KML, KMZ, GPX, GeoRSS, GML or CSV";

/** One input: its text or file, its format, and what came of reading it. */
export class InputPanel {
  readonly root: HTMLElement;
  readonly #box: HTMLTextAreaElement;
  readonly #format: HTMLSelectElement;
  readonly #note: HTMLElement;
  readonly #mark: ErrorMark;
  readonly #onChange: () => void;
  #bytes: Uint8Array | undefined;
  #fileName: string | undefined;
  #revision = 0;
  #latestFile: File | undefined;

  constructor(name: "A" | "B", onChange: () => void) {
    const id = name.toLowerCase();
    this.root = find(`#input-${id}`);
    this.root.append(find<HTMLTemplateElement>("#input-template").content.cloneNode(true));
    this.#onChange = onChange;
    this.#box = find("textarea", this.root);
    this.#format = find("select", this.root);
    this.#note = find(".note", this.root);
    this.#mark = new ErrorMark(this.#box, find(".backdrop", this.root));
    const picker = find<HTMLInputElement>("input", this.root);
    const open = find("button", this.root);

    find("h2", this.root).textContent = this.#box.ariaLabel = `Input ${name}`;
    this.#format.ariaLabel = `Format of ${name}`;
    open.ariaLabel = `Open file as ${name}`;
    this.#note.id = `note-${id}`;
    this.#box.setAttribute("aria-describedby", this.#note.id);

    this.#box.addEventListener("input", () => {
      this.#fileName = undefined;
      this.#changed();
    });
    this.#format.addEventListener("change", () => {
      this.#changed(this.#bytes, this.#box.placeholder);
    });
    open.addEventListener("click", () => picker.click());
    picker.addEventListener("change", () => {
      if (picker.files?.[0]) this.load(picker.files[0]);
      // Otherwise picking the same file again would not count as a change.
      picker.value = "";
    });
    onFileDrop(this.root, (file) => this.load(file));
  }

  get source(): Source {
    const format = this.#format.value || undefined;
    return { revision: this.#revision, content: this.#bytes ?? this.#box.value, name: this.#fileName, format };
  }

  setText(text: string): void {
    this.#box.value = text;
    this.#fileName = undefined;
    this.#format.value = "";
    this.#changed();
  }

  async load(file: File): Promise<void> {
    this.#latestFile = file;
    const content = await contentOf(file).catch(() => undefined);
    if (this.#latestFile !== file) return;
    if (content === undefined) return this.show(undefined, { message: `${file.name} could not be opened` });
    this.#fileName = file.name;
    this.#box.value = typeof content === "string" ? content : "";
    if (typeof content === "string") this.#changed();
    else this.#changed(content, `${file.name} (${content.length} bytes). Type or paste to replace it.`);
  }

  show(geometry: Geometry | undefined, problem: Problem | undefined): void {
    const summary = geometry && [
      geometry.type,
      geometry.layout,
      `${geometry.numPoints} ${geometry.numPoints === 1 ? "vertex" : "vertices"}`,
      ...(geometry.srid ? [`SRID ${geometry.srid}`] : []),
    ];
    this.#note.textContent = problem?.message ?? summary?.join(" · ") ?? "";
    this.#note.classList.toggle("problem", problem !== undefined);
    this.#box.ariaInvalid = String(problem !== undefined);
    if (problem?.offset !== undefined && !this.#bytes) this.#mark.show(problem.offset);
  }

  #changed(bytes?: Uint8Array, placeholder = HINT): void {
    this.#bytes = bytes;
    this.#box.placeholder = placeholder;
    this.#latestFile = undefined;
    this.#revision++;
    this.#mark.clear();
    this.#onChange();
  }
}
