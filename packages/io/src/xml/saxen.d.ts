// The package ships no types. This is the part of it that is used.
declare module "saxen" {
  export class Parser {
    on(event: "openTag" | "closeTag" | "cdata" | "comment" | "question" | "attention", listener: () => void): this;
    on(event: "error", listener: (error: Error) => void): this;
    parse(xml: string): Error | null;
  }
}
