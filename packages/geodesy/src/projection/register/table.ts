/** Generated text with a line for each row and a bar between fields. It is split when it is first used. */
export class Table {
  readonly #text: string;
  #lines: Map<number, string> | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  get #byCode(): Map<number, string> {
    this.#lines ??= new Map(
      this.#text
        .split("\n")
        .slice(1)
        .map((line) => [Number.parseInt(line, 10), line]),
    );
    return this.#lines;
  }

  codes(): number[] {
    return [...this.#byCode.keys()];
  }

  has(code: number): boolean {
    return this.#byCode.has(code);
  }

  /** The fields after the code, without any empty ones at the end. A code that is not there has none. */
  row(code: number | string): string[] {
    return this.#byCode.get(Number(code))?.split("|").slice(1) ?? [];
  }
}
