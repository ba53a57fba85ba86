import type { Feature } from "@planimeter/io";
import type { Invocation } from "../command.js";
import { Job } from "../job.js";
import { Messages } from "../messages.js";

/** Keeps what is said, for the machine where the run was started. */
export class Notes extends Messages {
  readonly said: string[] = [];

  override say(message: string): void {
    this.said.push(message);
  }
}

/** A second input, with all that loading it did to the job. */
interface Loaded {
  value: unknown;
  notes: string[];
  /** A job must know what it has read, to keep one feature's times off another's vertices. */
  features: Feature[];
}

/** What a thread keeps from one part to the next. */
export interface Shelf {
  /** That of the calls which can use what is loaded. */
  key: string;
  loaded?: Loaded;
}

/** One part of a queued run. It loads the second input only if that is not on the shelf. */
export class PartJob extends Job {
  declare readonly messages: Notes;
  readonly #shelf: Shelf;
  /** There while the second input is loaded. */
  #read: Feature[] | undefined;

  constructor({ options, earth }: Invocation, notes: Notes, shelf: Shelf) {
    super(options, notes, earth);
    this.#shelf = shelf;
  }

  override async secondInput<T>(load: () => Promise<T>): Promise<T> {
    if (this.#shelf.loaded) this.#repeat(this.#shelf.loaded);
    else this.#shelf.loaded = await this.#record(load);
    return this.#shelf.loaded.value as T;
  }

  protected override noteRead(feature: Feature): void {
    this.#read?.push(feature);
    super.noteRead(feature);
  }

  async #record(load: () => Promise<unknown>): Promise<Loaded> {
    const { said } = this.messages;
    const saidBefore = said.length;
    const features: Feature[] = [];
    this.#read = features;
    const value = await load();
    this.#read = undefined;
    return { value, notes: said.slice(saidBefore), features };
  }

  #repeat({ notes, features }: Loaded): void {
    for (const note of notes) this.messages.say(note);
    for (const feature of features) this.noteRead(feature);
  }
}
