// Messages and progress, on standard error.

const PROGRESS_EVERY_MS = 250;

export class Messages {
  readonly #said = new Set<string>();
  #lastProgress = performance.now();
  #isShowingProgress = false;

  say(message: string): void {
    this.clearProgress();
    // A message may quote the input, which must not be able to drive the terminal.
    process.stderr.write(`planimeter: ${message.replace(/[^\P{Cc}\n\t]/gu, "\ufffd")}\n`);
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
    process.stderr.write(`\r${describe()}\x1b[K`);
  }

  clearProgress(): void {
    if (this.#isShowingProgress) process.stderr.write("\r\x1b[K");
    this.#isShowingProgress = false;
  }
}
