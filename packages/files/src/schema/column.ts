// The type of a field, from all its values.

import type { Cell } from "./cell.js";
import type { Field, FieldType } from "./field.js";

/** A field whose type holds every one of its values. */
export interface Column extends Field {
  readonly type: FieldType;
}

const DATE = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])/;
const TIME = /^T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?$/;
const DATE_LENGTH = 10;

/** The types that hold each kind of value exactly, narrowest first. Text holds anything, in its own way. */
const HOLDERS = {
  boolean: ["boolean", "json"],
  int32: ["integer", "integer64", "real", "json"],
  int53: ["integer64", "real", "json"],
  int64: ["integer64", "json"],
  longer: ["json"],
  real: ["real", "json"],
  "non-finite": ["real"],
  text: ["text", "json"],
  "date text": ["text", "date", "json"],
  "datetime text": ["text", "datetime", "json"],
  datetime: ["datetime", "text", "json"],
  json: ["json"],
  binary: ["binary"],
} as const satisfies Record<string, readonly FieldType[]>;
type Kind = keyof typeof HOLDERS;

function kindOfNumber(value: number): Kind {
  if ((value | 0) === value) return "int32";
  if (Number.isSafeInteger(value)) return "int53";
  return Number.isFinite(value) ? "real" : "non-finite";
}

function kindOfText(text: string): Kind {
  if (!DATE.test(text)) return "text";
  if (text.length === DATE_LENGTH) return "date text";
  return TIME.test(text.slice(DATE_LENGTH)) ? "datetime text" : "text";
}

/** Follows the values of one property. Text is a date only if the source said so, so that users' text stays text. */
export class ColumnSurvey {
  readonly name: string;
  readonly #declared: Field | undefined;
  readonly #mayBeDates: boolean;
  readonly #kinds = new Set<Kind>();
  #latest: Kind | undefined;
  #longest = 0;

  constructor(name: string, declared: Field | undefined) {
    this.name = name;
    this.#declared = declared;
    this.#mayBeDates = declared?.type === "date" || declared?.type === "datetime";
  }

  add(cell: Cell): void {
    if (cell === null) return;
    const kind = this.#kindOf(cell);
    if (kind !== this.#latest) this.#kinds.add(kind);
    this.#latest = kind;
    if (typeof cell === "string") this.#longest = Math.max(this.#longest, cell.length);
  }

  /** Whether the values are of such different kinds that some have to become text. */
  get isMixed(): boolean {
    return this.#type() === undefined;
  }

  column(): Column {
    const [type, declared] = [this.#type() ?? "text", this.#declared];
    const width = type === declared?.type ? (declared.width ?? 0) : 0;
    return width > 0 && width >= this.#longest ? { name: this.name, type, width } : { name: this.name, type };
  }

  #kindOf(cell: NonNullable<Cell>): Kind {
    if (typeof cell === "number") return kindOfNumber(cell);
    if (typeof cell === "string") return this.#mayBeDates ? kindOfText(cell) : "text";
    if (typeof cell === "boolean") return "boolean";
    if (typeof cell === "bigint") return BigInt.asIntN(64, cell) === cell ? "int64" : "longer";
    return "kind" in cell ? cell.kind : "binary";
  }

  /** JSON is for lists and objects. A column of numbers and words is more use as text. */
  #type(): FieldType | undefined {
    const holders: (readonly FieldType[])[] = [...this.#kinds].map((kind) => HOLDERS[kind]);
    const declared = this.#declared?.type;
    return [...(declared ? [declared] : []), ...(holders[0] ?? ["text"])].find(
      (type) =>
        holders.every((types) => types.includes(type)) &&
        (type !== "json" || declared === "json" || this.#kinds.has("json")),
    );
  }
}
