// What a thread notes down of a row, in place of saying and counting.
import { Counts } from "../counts.js";
import { Messages } from "../messages.js";
import type { Step } from "./protocol.js";

export class Journal {
  steps: Step[] = [];
  /** Whether the row has changed something that the main thread must change too, such as what has been said. */
  isEventful = false;

  beginRow(): void {
    this.steps = [];
    this.isEventful = false;
  }

  counts(): Counts {
    const note = (name: string, times: number): void => {
      for (let i = 0; i < times; i++) this.steps.push(name);
    };
    return new (class extends Counts {
      override add(name: string, times = 1): void {
        note(name, times);
      }
    })();
  }

  messages(): Messages {
    const note = (): void => {
      this.isEventful = true;
    };
    return new (class extends Messages {
      override print(): void {
        note();
      }
      override progress(): void {}
    })();
  }
}
