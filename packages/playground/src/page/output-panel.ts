import type { OutputFormat, Reply } from "../protocol.js";
import { create, find } from "./dom.js";

/** Laying out more characters than this would stall the page. */
const MOST_SHOWN = 200_000;

export class OutputPanel {
  readonly #root = find("#result");
  readonly #format = find<HTMLSelectElement>("#output-format");
  readonly #box = find<HTMLTextAreaElement>("#output");
  readonly #copy = find<HTMLButtonElement>("#copy");
  readonly #note = find("#note-result");
  #text = "";

  constructor(onChange: () => void) {
    this.#format.addEventListener("change", onChange);
    this.#copy.addEventListener("click", () => this.#copyText());
  }

  get format(): OutputFormat {
    return this.#format.value as OutputFormat;
  }

  showBusy(): void {
    this.#root.ariaBusy = "true";
  }

  show({ facts, text, result }: Pick<Reply, "facts" | "text" | "result">, hint = ""): void {
    this.#root.ariaBusy = "false";
    this.#text = text;
    this.#box.value = text.slice(0, MOST_SHOWN);
    this.#box.hidden = this.#copy.disabled = text === "";
    const rows = facts.map(([name, value]) => create("div", create("dt", name), create("dd", value)));
    find("#facts").replaceChildren(...rows);
    const cut = text.length > MOST_SHOWN ? "Only the start is shown. Copy takes all of it." : "";
    this.#say(result.problem?.message ?? (hint || cut), result.problem !== undefined);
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
