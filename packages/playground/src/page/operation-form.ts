import { CATALOGUE, type Field, type OperationName } from "../operations/catalogue.js";
import type { Values } from "../protocol.js";
import { create, find } from "./dom.js";

type Control = HTMLInputElement | HTMLSelectElement;

function controlFor({ initial }: Field): Control {
  if (typeof initial === "object") return create("select", ...initial.map((choice) => new Option(choice)));
  const input = create("input");
  if (typeof initial === "boolean") return Object.assign(input, { type: "checkbox", checked: initial });
  return Object.assign(input, {
    type: typeof initial === "number" ? "number" : "text",
    step: "any",
    value: String(initial),
  });
}

function valueIn(control: Control): Values[string] {
  if (!(control instanceof HTMLInputElement) || control.type === "text") return control.value;
  return control.type === "checkbox" ? control.checked : control.valueAsNumber;
}

/** The choice of operation, and the options of the chosen one. */
export class OperationForm {
  readonly #select = find<HTMLSelectElement>("#operation");
  readonly #metres = find<HTMLInputElement>("#metres");
  readonly #fields = find("#fields");
  /** Kept between operations, so that what was typed is still there on coming back. */
  readonly #controls = new Map<string, Control>();

  constructor(private readonly onChange: () => void) {
    let group: HTMLOptGroupElement | undefined;
    for (const [name, entry] of Object.entries(CATALOGUE)) {
      if (group?.label !== entry.group) {
        group = this.#select.appendChild(Object.assign(create("optgroup"), { label: entry.group }));
      }
      group.append(new Option(entry.label, name));
    }
    this.#select.addEventListener("change", () => this.#showFields());
    this.#fields.addEventListener("input", onChange);
    this.#metres.addEventListener("change", onChange);
  }

  get operation(): OperationName {
    return this.#select.value as OperationName;
  }

  get metres(): boolean {
    return this.#metres.checked;
  }

  get values(): Values {
    const { fields = [] } = CATALOGUE[this.operation];
    return Object.fromEntries(fields.map((field) => [field.name, valueIn(this.#control(field))]));
  }

  set(operation: OperationName, metres: boolean): void {
    this.#select.value = operation;
    this.#metres.checked = metres;
    this.#controls.clear();
    this.#showFields();
  }

  #control(field: Field): Control {
    const control = this.#controls.get(field.name) ?? Object.assign(controlFor(field), { name: field.name });
    this.#controls.set(field.name, control);
    return control;
  }

  #showFields(): void {
    const { fields = [] } = CATALOGUE[this.operation];
    this.#fields.replaceChildren(...fields.map((field) => create("label", field.label, this.#control(field))));
    this.onChange();
  }
}
