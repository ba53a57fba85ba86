// The properties that `join` adds to the features of A, and what they are called there.
import type { Field } from "@planimeter/files";
import { fieldsHolding, nullProperties } from "@planimeter/files/internal";
import type { Feature } from "@planimeter/io";
import type { Job } from "../job.js";

/** One of B's properties, or its id. */
export interface Column extends Field {
  valueIn(feature: Feature): unknown;
}

/** Each has the type that holds its values in all of B, whichever features turn out to match. */
export function columnsOf(
  others: readonly Feature[],
  declared: readonly Field[] | undefined,
  prefix: string,
): Column[] {
  const rows = others.map(({ properties }) => properties);
  const fields = fieldsHolding(rows, declared);
  const columns = fields.map(
    ({ name, ...rest }): Column => ({
      ...rest,
      name: prefix + name,
      valueIn: ({ properties }) => (Object.hasOwn(properties, name) ? properties[name] : null),
    }),
  );
  return others.some(hasSeparateId) ? [idColumn(others, columns, prefix), ...columns] : columns;
}

/** Whether it has an id that its property "id" does not repeat. */
function hasSeparateId({ id, properties }: Feature): boolean {
  return id !== undefined && id !== properties.id;
}

/** It gives way to a property of the same name, such as one that an earlier join added. */
function idColumn(others: readonly Feature[], columns: readonly Column[], prefix: string): Column {
  const [{ type }] = fieldsHolding(others.map(({ id }) => ({ id })));
  const wanted = `${prefix || "joined_"}id`;
  const isTaken = (candidate: string): boolean => columns.some(({ name }) => lowerCase(name) === lowerCase(candidate));
  return { name: isTaken(wanted) ? freeName("joined_", wanted, isTaken) : wanted, type, valueIn: ({ id }) => id };
}

export class JoinedColumns {
  readonly #columns: readonly Column[];
  readonly #job: Job;
  /** The added names in lower case, once they are settled. */
  #taken: ReadonlySet<string> | undefined;

  constructor(columns: readonly Column[], job: Job) {
    this.#columns = columns;
    this.#job = job;
    if (this.#columns.length === 0) job.messages.say("the second input has no properties to add");
  }

  /** With no partner, each added property is null. */
  addTo(feature: Feature, partner: Feature | undefined): Feature {
    const names = this.#names(feature);
    this.#taken ??= new Set(names.map(lowerCase));
    const own = this.#ownEntries(feature, this.#taken);
    const added = this.#columns.map(({ valueIn }, i) => [names[i], (partner && valueIn(partner)) ?? null]);
    return { ...feature, properties: Object.fromEntries([...own, ...added]) };
  }

  /** Under their names in the output. Where that has no features, the fields of A decide those. */
  fields(): Field[] {
    const names = this.#names({ geometry: null, properties: nullProperties(this.#job.reader.current?.fields ?? []) });
    return this.#columns.map(({ type, width }, i) => ({ name: names[i], type, width }));
  }

  /** The first feature decides, so that a name means one thing throughout. */
  #names(feature: Feature): string[] {
    return this.#job.settled("the joined names", () => this.#namesBeside(feature));
  }

  /** Databases and spreadsheets do not tell names apart by case, so neither does this. */
  #namesBeside({ properties, id }: Feature): string[] {
    const own = new Set([...Object.keys(properties), ...(id === undefined ? [] : ["id"])].map(lowerCase));
    const taken = new Set([...own, ...this.#columns.map(({ name }) => lowerCase(name))]);
    return this.#columns.map(({ name }) => {
      if (!own.has(lowerCase(name))) return name;
      const free = freeName("joined_", name, (candidate) => taken.has(lowerCase(candidate)));
      taken.add(lowerCase(free));
      this.#job.messages.say(`both inputs have "${name}", so that of the second is "${free}"`);
      return free;
    });
  }

  /** A clash that shows only after features have been written has to be settled the other way. */
  #ownEntries({ properties }: Feature, added: ReadonlySet<string>): [string, unknown][] {
    const isTaken = (name: string): boolean => added.has(lowerCase(name)) || Object.hasOwn(properties, name);
    return Object.entries(properties).map(([name, value]) => {
      if (!added.has(lowerCase(name))) return [name, value];
      const free = freeName("input_", name, isTaken);
      this.#job.messages.sayOnce(`both inputs have "${name}", so that of the first is "${free}"`);
      return [free, value];
    });
  }
}

function lowerCase(name: string): string {
  return name.toLowerCase();
}

/** The name, with the prefix as many times as it takes. */
function freeName(prefix: string, name: string, isTaken: (candidate: string) => boolean): string {
  return isTaken(prefix + name) ? freeName(prefix, prefix + name, isTaken) : prefix + name;
}
