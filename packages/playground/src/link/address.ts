import { find } from "../page/dom.js";
import { fromFragment, LinkError, toFragment } from "./fragment.js";
import type { Choices, State } from "./state.js";

/** In milliseconds. Some browsers refuse to change the address as fast as a person types. */
const PAUSE = 400;

function valuesIn(list: string): string[] {
  return Array.from(find<HTMLSelectElement>(list).options, ({ value }) => value);
}

function choicesOfPage(): Choices {
  return {
    inputFormats: valuesIn("#input-a select"),
    outputFormats: valuesIn("#output-format"),
    packings: valuesIn("#packing"),
  };
}

function messageOf(error: unknown): string {
  if (error instanceof LinkError) return error.message;
  throw error;
}

/** Keeps the page's state in its address, and opens the state that an address holds. */
export class Address {
  readonly #note = find("#note-link");
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Counts edits and links, so that work on an older one can tell that it is out of date. */
  #revision = 0;

  /** `current` gives undefined while an input is a file that is not shown as text. */
  constructor(
    private readonly current: () => State | undefined,
    private readonly open: (state: State) => void,
  ) {
    find("#copy-link").addEventListener("click", () => this.#copy());
    addEventListener("hashchange", () => this.follow());
  }

  /** Says whether the address had a state, which is now open. */
  async follow(): Promise<boolean> {
    const revision = this.#startAfresh();
    if (location.hash === "") return false;
    try {
      const state = await fromFragment(location.hash, choicesOfPage());
      if (revision === this.#revision) this.open(state);
      return true;
    } catch (error) {
      this.#say(`${messageOf(error)} Nothing in it was opened.`, true);
      return false;
    }
  }

  changed(): void {
    this.#startAfresh();
    this.#timer = setTimeout(() => this.#write().catch(messageOf), PAUSE);
  }

  #startAfresh(): number {
    clearTimeout(this.#timer);
    this.#say("", false);
    return ++this.#revision;
  }

  /** A state that no link can hold leaves the address bare, since the old fragment would be wrong. */
  async #write(): Promise<void> {
    const revision = this.#revision;
    const state = this.current();
    let fragment = "";
    try {
      if (!state) throw new LinkError("A link can hold only text that is in the boxes, and one input is a file.");
      fragment = await toFragment(state);
    } finally {
      if (revision === this.#revision) history.replaceState(null, "", location.href.split("#")[0] + fragment);
    }
  }

  async #copy(): Promise<void> {
    try {
      await this.#write();
      await navigator.clipboard.writeText(location.href);
      this.#say("Copied a link that holds the inputs and the options.", false);
    } catch (error) {
      const refusal = "The browser refused the clipboard. Copy the link from the address bar.";
      this.#say(error instanceof LinkError ? error.message : refusal, true);
    }
  }

  #say(message: string, isProblem: boolean): void {
    this.#note.textContent = message;
    this.#note.classList.toggle("problem", isProblem);
  }
}
