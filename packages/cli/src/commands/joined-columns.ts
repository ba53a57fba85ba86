// The properties that `join` adds to the features of A, and what they are called there.
import type { Feature } from "@planimeter/io";
import type { Job } from "../job.js";

/** One of B's properties, or its id. */
interface Column {
  name: string;
  valueIn(feature: Feature): unknown;
}

export class JoinedColumns {
  readonly #columns: Column[];
  readonly #job: Job;

  constructor(others: readonly Feature[], prefix: string, job: Job) {
    const names = new Set(others.flatMap(({ properties }) => Object.keys(properties)));
    this.#columns = Array.from(names, (name) => ({
      name: prefix + name,
      valueIn: ({ properties }) => (Object.hasOwn(properties, name) ? properties[name] : null),
    }));
    if (!names.has("id") && others.some(({ id }) => id !== undefined))
      this.#columns.unshift({ name: `${prefix || "joined_"}id`, valueIn: ({ id }) => id });
    this.#job = job;
    if (this.#columns.length === 0) job.messages.say("the second input has no properties to add");
  }

  /** With no partner, each added property is null. */
  addTo(feature: Feature, partner: Feature | undefined): Feature {
    // The first feature decides, so that a name means one thing throughout.
    const names = this.#job.settled("the joined names", () => this.#namesBeside(feature));
    const own = Object.entries(feature.properties).map(([name, value]) => [this.#ownName(name, names, feature), value]);
    const added = this.#columns.map(({ valueIn }, i) => [names[i], (partner && valueIn(partner)) ?? null]);
    return { ...feature, properties: Object.fromEntries([...own, ...added]) };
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
  #ownName(name: string, added: readonly string[], { properties }: Feature): string {
    if (!added.includes(name)) return name;
    const free = freeName(
      "input_",
      name,
      (candidate) => added.includes(candidate) || Object.hasOwn(properties, candidate),
    );
    this.#job.messages.sayOnce(`both inputs have "${name}", so that of the first is "${free}"`);
    return free;
  }
}

function lowerCase(name: string): string {
  return name.toLowerCase();
}

/** The name, with the prefix as many times as it takes. */
function freeName(prefix: string, name: string, isTaken: (candidate: string) => boolean): string {
  return isTaken(prefix + name) ? freeName(prefix, prefix + name, isTaken) : prefix + name;
}
