import type { Settings } from "../link/state.js";
import { CATALOGUE, type Field, type OperationName } from "../operations/catalogue.js";
import type { Values } from "../protocol.js";
import { create, find } from "./dom.js";

type Control = HTMLInputElement | HTMLSelectElement;

function controlFor({ initial, blank = "" }: Field, setting: Settings[string] | undefined): Control {
  if (typeof initial === "object") {
    const select = create("select", ...initial.map((choice) => new Option(choice)));
    return Object.assign(select, { value: String(setting ?? initial[0]) });
  }
  const input = create("input");
  if (typeof initial === "boolean") return Object.assign(input, { type: "checkbox", checked: setting ?? initial });
  return Object.assign(input, {
    type: typeof initial === "string" ? "text" : "number",
    step: "any",
    placeholder: blank,
    spellcheck: false,
    autocapitalize: "off",
    value: String(setting ?? initial ?? ""),
  });
}

function settingIn(control: Control): Settings[string] {
  return control instanceof HTMLInputElement && control.type === "checkbox" ? control.checked : control.value;
}

/** A number that is missing or mistyped is NaN, which the library refuses by name. */
function valueIn(control: Control, { initial }: Field): Values[string] {
  if (!(control instanceof HTMLInputElement) || control.type !== "number") return settingIn(control);
  const isLeftOut = initial === undefined && control.value === "" && !control.validity.badInput;
  return isLeftOut ? undefined : control.valueAsNumber;
}

/** The choice of operation, and the options of the chosen one. */
export class OperationForm {
  readonly #select = find<HTMLSelectElement>("#operation");
  readonly #metres = find<HTMLInputElement>("#metres");
  readonly #panel = find("#fields");
  /** Kept between operations, so that what was typed is still there on coming back. */
  readonly #controls = new Map<Field, Control>();

  constructor(onChange: () => void) {
    let group: HTMLOptGroupElement | undefined;
    for (const [name, entry] of Object.entries(CATALOGUE)) {
      if (group?.label !== entry.group) {
        group = this.#select.appendChild(Object.assign(create("optgroup"), { label: entry.group }));
      }
      group.append(new Option(entry.label, name));
    }
    this.#select.addEventListener("change", () => {
      this.#showFields();
      onChange();
    });
    this.#panel.addEventListener("input", onChange);
    this.#metres.addEventListener("change", onChange);
  }

  get operation(): OperationName {
    return this.#select.value as OperationName;
  }

  get metres(): boolean {
    return this.#metres.checked;
  }

  get values(): Values {
    return Object.fromEntries(this.#fields.map((field) => [field.name, valueIn(this.#control(field), field)]));
  }

  get settings(): Settings {
    return Object.fromEntries(this.#fields.map((field) => [field.name, settingIn(this.#control(field))]));
  }

  set(operation: OperationName, settings: Settings, metres: boolean): void {
    this.#select.value = operation;
    this.#metres.checked = metres;
    this.#controls.clear();
    this.#showFields(settings);
  }

  get #fields(): readonly Field[] {
    return CATALOGUE[this.operation].fields ?? [];
  }

  #control(field: Field, setting?: Settings[string]): Control {
    const control = this.#controls.get(field) ?? Object.assign(controlFor(field, setting), { name: field.name });
    this.#controls.set(field, control);
    return control;
  }

  #showFields(settings: Settings = {}): void {
    const labelled = (field: Field): Node => create("label", field.label, this.#control(field, settings[field.name]));
    this.#panel.replaceChildren(...this.#fields.map(labelled));
  }
}
