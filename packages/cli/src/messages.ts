// Messages and progress, on standard error.
import { printableLine, printableText } from "./printable.js";

const PROGRESS_EVERY_MS = 250;
/** A mistyped command line is quoted back, and may hold the URL of a queue. A password may have spaces in it. */
const CREDENTIALS = /(?<=rediss?:\/\/).+(?=@)/gi;

/** If nobody is listening, the run goes on, and its exit code still tells how it went. */
function write(text: string): void {
  if (!process.stderr.listeners("error").includes(ignore)) process.stderr.on("error", ignore);
  process.stderr.write(text);
}

function ignore(): void {}

export class Messages {
  readonly #said = new Set<string>();
  #lastProgress = performance.now();
  #isShowingProgress = false;

  say(message: string): void {
    this.print(`planimeter: ${printableLine(message)}\n`);
  }

  /** For text that is already laid out, such as help. */
  print(text: string): void {
    this.clearProgress();
    write(printableText(text.replace(CREDENTIALS, "***")));
  }

  sayOnce(message: string): void {
    if (!this.#said.has(message)) this.say(message);
    this.#said.add(message);
  }

  /** Only on a terminal, and only once a run has taken long enough to wonder about. */
  progress(describe: () => string): void {
    if (!process.stderr.isTTY || performance.now() < this.#lastProgress + PROGRESS_EVERY_MS) return;
    this.#lastProgress = performance.now();
    this.#isShowingProgress = true;
    write(`\r${printableLine(describe())}\x1b[K`);
  }

  clearProgress(): void {
    if (this.#isShowingProgress) write("\r\x1b[K");
    this.#isShowingProgress = false;
  }
}
