import type { Fact, Job, Reply } from "../protocol.js";
import { create, find } from "./dom.js";
import { save } from "./files.js";
import { previewTable } from "./preview-table.js";

/** Laying out more characters than this would stall the page. */
const MOST_SHOWN = 200_000;

function factRow([name, value, exact]: Fact): HTMLElement {
  return create("div", create("dt", name), Object.assign(create("dd", value), exact && { title: exact }));
}

export class OutputPanel {
  readonly #root = find("#result");
  readonly #format = find<HTMLSelectElement>("#output-format");
  readonly #packing = find<HTMLSelectElement>("#packing");
  readonly #box = find<HTMLTextAreaElement>("#output");
  readonly #copy = find<HTMLButtonElement>("#copy");
  readonly #save = find<HTMLButtonElement>("#save");
  readonly #note = find("#note-result");
  #text = "";
  #file: File | undefined;

  constructor(onChange: () => void) {
    this.#format.addEventListener("change", onChange);
    this.#packing.addEventListener("change", onChange);
    this.#save.addEventListener("click", () => this.#file && save(this.#file));
    this.#copy.addEventListener("click", () => this.#copyText());
  }

  get choices(): Pick<Job, "format" | "packing"> {
    return { format: this.#format.value, packing: this.#packing.value };
  }

  choose(format = "wkt", packing = ""): void {
    this.#format.value = format;
    this.#packing.value = packing;
  }

  showBusy(): void {
    this.#root.ariaBusy = "true";
    this.#save.disabled = true;
  }

  show({ facts, preview, text, file, result }: Omit<Reply, "a" | "b">, hint = ""): void {
    this.#root.ariaBusy = "false";
    this.#text = text;
    this.#file = file;
    this.#save.disabled = file === undefined;
    this.#box.value = text.slice(0, MOST_SHOWN);
    this.#box.hidden = this.#copy.disabled = text === "";
    find("#facts").replaceChildren(...facts.map(factRow));
    find("#preview").replaceChildren(...(preview ? [previewTable(preview)] : []));
    const cut = text.length > MOST_SHOWN ? "Only the start is shown. Copy takes all of it." : "";
    const unshown = file && text === "" ? `Save gives ${file.name} (${file.size} bytes).` : "";
    const notes = [hint, cut, unshown, ...(result.losses ?? [])].filter((note) => note !== "");
    this.#say(result.problem?.message ?? notes.join(" · "), result.problem !== undefined);
  }

  #say(message: string, isProblem: boolean): void {
    this.#note.textContent = message;
    this.#note.classList.toggle("problem", isProblem);
  }

  async #copyText(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.#text);
      this.#say("Copied.", false);
    } catch {
      this.#box.value = this.#text;
      this.#box.select();
      this.#say("The browser refused the clipboard. The text is selected for you to copy.", true);
    }
  }
}
