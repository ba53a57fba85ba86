// All that the page shows follows from this. An example is one, and so is what a link holds.
import { CATALOGUE, type Field, type OperationName } from "../operations/catalogue.js";

export interface InputState {
  text: string;
  /** The name of the file that the text came from. */
  name?: string;
  format?: string;
  layer?: string;
}

/** What is typed or ticked in each field, by its name. A field that is left out has its initial value. */
export type Settings = Record<string, string | boolean>;

export interface State {
  operation: OperationName;
  a: InputState;
  b?: InputState;
  settings?: Settings;
  metres?: boolean;
  format?: string;
  packing?: string;
}

/** The values in the page's lists. */
export interface Choices {
  inputFormats: readonly string[];
  outputFormats: readonly string[];
  packings: readonly string[];
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isOneOf(value: unknown, choices: readonly unknown[]): boolean {
  return value === undefined || choices.includes(value);
}

function isInput(input: unknown, { inputFormats }: Choices): boolean {
  if (!isRecord(input)) return false;
  const { text, name = "", layer = "", format } = input;
  return [text, name, layer].every((each) => typeof each === "string") && isOneOf(format, inputFormats);
}

function suits(field: Field | undefined, value: unknown): boolean {
  if (!field) return false;
  const { initial } = field;
  if (typeof initial === "boolean") return typeof value === "boolean";
  if (typeof value !== "string") return false;
  if (typeof initial === "string") return true;
  return typeof initial === "object" ? initial.includes(value) : Number.isFinite(Number(value));
}

/** Anyone can write a link, so nothing in one is trusted. */
export function isState(state: unknown, choices: Choices): state is State {
  if (!isRecord(state)) return false;
  const { operation, a, b, settings = {}, metres, format, packing } = state;
  if (typeof operation !== "string" || !Object.hasOwn(CATALOGUE, operation)) return false;
  const fields = new Map(CATALOGUE[operation as OperationName].fields?.map((field) => [field.name, field]));
  return (
    isInput(a, choices) &&
    (b === undefined || isInput(b, choices)) &&
    isRecord(settings) &&
    Object.entries(settings).every(([name, value]) => suits(fields.get(name), value)) &&
    isOneOf(metres, [true, false]) &&
    isOneOf(format, choices.outputFormats) &&
    isOneOf(packing, choices.packings)
  );
}
