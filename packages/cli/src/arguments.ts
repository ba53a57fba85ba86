// Parsers for the values of options.
import { InvalidArgumentError } from "commander";

export function finiteNumber(text: string): number {
  const value = /^\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?\s*$/i.test(text) ? Number(text) : Number.NaN;
  if (!Number.isFinite(value)) throw new InvalidArgumentError("Expected a number such as 12.5.");
  return value;
}

export function positiveNumber(text: string): number {
  if (finiteNumber(text) <= 0) throw new InvalidArgumentError("Expected a number greater than 0.");
  return Number(text);
}

export function nonNegativeNumber(text: string): number {
  if (finiteNumber(text) < 0) throw new InvalidArgumentError("Expected a number, 0 or more.");
  return Number(text);
}

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = finiteNumber(text);
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Expected a whole number from ${min} to ${max}.`);
  };
}

/** For an option that may be repeated, or given a list with commas. */
export function numberList(text: string, earlier: number[] = []): number[] {
  return [...earlier, ...text.split(",").map(finiteNumber)];
}

/** One of some words, in any letter case. */
export function oneOf<T extends string>(choices: readonly T[], aliases: Record<string, T> = {}): (text: string) => T {
  return (text) => {
    const word = text.toLowerCase();
    const choice = Object.hasOwn(aliases, word) ? aliases[word] : choices.find((each) => each === word);
    if (choice === undefined) throw new InvalidArgumentError(`Expected one of ${choices.join(", ")}.`);
    return choice;
  };
}
