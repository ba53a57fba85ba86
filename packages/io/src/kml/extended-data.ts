// KML's custom data, and the schemas that give it types.
import { attribute, child, childrenNamed, contentOf, fault, type XMLElement } from "../xml/element.js";
import { decimalOf } from "../xml/numbers.js";
import type { PropertyList } from "../xml/read-properties.js";
import type { Surroundings } from "./containers.js";
import { sayUnread } from "./read-elements.js";

/** Text becomes a number or boolean only where a schema says that it is one, and it is. */
function typed(text: string, type = ""): unknown {
  const token = text.trim();
  if (type === "bool" && /^(?:true|false|1|0)$/.test(token)) return token === "true" || token === "1";
  const number = /^(?:u?int|u?short|float|double)$/.test(type) ? decimalOf(token) : Number.NaN;
  if (Number.isNaN(number)) return text;
  return /^-?\d+$/.test(token) && !Number.isSafeInteger(number) ? BigInt(token) : number;
}

function emptyAsNull(value: unknown): unknown {
  return value === "" ? null : value;
}

function nameOf(data: XMLElement): string {
  const name = attribute(data, "name");
  if (name === undefined) throw fault(data, `expected a name attribute on <${data.tag}>, found none`);
  return name;
}

/** `addList` is offered each array first, with null for an empty value. The array is a property as well. */
export function addExtendedData(
  properties: PropertyList,
  extended: XMLElement,
  { definitions, onLoss }: Surroundings,
  addList?: (name: string, values: readonly unknown[]) => void,
): void {
  // Exporters often repeat the placemark's own name among its data.
  const add = (name: string, value: unknown): void => {
    if (!/^(?:name|description)$/.test(name) || !properties.holds(name, value)) properties.add(name, value);
  };
  for (const data of extended.children) {
    if (data.name === "data") {
      const [value, label] = [child(data, "value"), child(data, "displayname")];
      if (label && label.text !== nameOf(data)) sayUnread(label, onLoss);
      add(nameOf(data), value ? contentOf(value) : /\S/.test(data.text) ? data.text : null);
    } else if (data.name === "schemadata") {
      const types = definitions.typesOf(attribute(data, "schemaurl"));
      for (const field of data.children) {
        const name = nameOf(field);
        const read = (value: XMLElement): unknown => typed(contentOf(value), types?.get(name));
        const values = field.name === "simplearraydata" ? childrenNamed(field, "value").map(read) : undefined;
        if (values) addList?.(name, values.map(emptyAsNull));
        add(name, values ?? read(field));
      }
    } else properties.addElement(data);
  }
}
