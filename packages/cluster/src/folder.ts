// The folder of parts. It is the record of what is done, and Redis only hands out the work.
//
// A part is made in a desk: a hidden folder, named by its key, that the run sets up. It is then renamed into place. So
// a part that exists is whole, and a job that is left over from another run has no desk, and can write nothing.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { Failure } from "./errors.js";
import { type Plan, standsFor } from "./plan.js";
import type { Root } from "./root.js";
import type { Task } from "./task.js";

const RECORD = ".planimeter-run";
const DESKS = ".planimeter-work";
const NOTES = "notes";
const SHAPEFILE_SIDES = ["shx", "dbf", "prj", "cpg"];
const LIKE_A_PART = /^\d{5,}-/;

interface RunRecord {
  recipe: string;
  parts: Pick<Task, "name" | "input" | "key">[];
}

/** How many parts of an earlier run were removed, for each of the two reasons. */
export interface Removed {
  outdated: number;
  /** They may lack bad rows, which this run is not to skip. */
  skipping: number;
}

/** `kept` has the keys under which the parts that stay were made, by their names. */
function recordOf({ recipe, tasks }: Plan, kept: ReadonlyMap<string, string>): string {
  const parts = tasks.map(({ name, input, key }) => ({ name, input, key: kept.get(name) ?? key }));
  return JSON.stringify({ recipe, parts });
}

/** A worker that was taken for dead may still be adding files. */
function removeFolder(path: string): void {
  rmSync(path, { recursive: true, force: true, maxRetries: 5 });
}

export class PartFolder {
  readonly #root: Root;
  readonly #name: string;
  readonly #path: string;
  /** As this run wrote it. */
  #record: string | undefined;

  constructor(root: Root, name: string) {
    this.#root = root;
    this.#name = name;
    this.#path = root.pathOf(name);
  }

  has({ name }: Pick<Task, "name">): boolean {
    return existsSync(join(this.#path, name));
  }

  /** A network folder may remember that a name was missing, until it is listed again. */
  hasReceived(task: Task): boolean {
    return this.has(task) || readdirSync(this.#path).includes(task.name);
  }

  /** Readies the folder for a run. */
  prepare(plan: Plan): Removed {
    if (existsSync(this.#path) && !existsSync(`${this.#path}/`))
      throw new Failure(`${this.#name} is a file, and with --queue, -o names a folder`);
    const made = this.#madeBefore(plan);
    const keys = new Set(plan.tasks.map(({ key }) => key));
    const desks = this.#inside(DESKS);
    mkdirSync(desks, { recursive: true });
    for (const key of readdirSync(desks)) if (!keys.has(key)) removeFolder(join(desks, key));
    const wanted = new Map(plan.tasks.map(({ name, key }) => [name, key]));
    const kept = new Map<string, string>();
    let skipping = 0;
    for (const { name, key } of made) {
      if (standsFor(key, wanted.get(name) ?? "")) kept.set(name, key);
      else if (standsFor(wanted.get(name) ?? "", key)) skipping++;
    }
    for (const { name } of [...made, ...plan.tasks]) if (!kept.has(name)) this.#remove(name);
    this.#record = recordOf(plan, kept);
    writeFileSync(join(desks, RECORD), this.#record);
    renameSync(join(desks, RECORD), join(this.#path, RECORD));
    for (const task of plan.tasks) if (!kept.has(task.name)) mkdirSync(this.#deskOf(task), { recursive: true });
    return { outdated: made.length - kept.size - skipping, skipping };
  }

  /** Has `write` make a part at the path that it is given. It gives its notes, which are kept for `collect`. */
  async make(task: Task, write: (path: string) => Promise<string[]>): Promise<void> {
    const desk = this.#deskOf(task);
    if (!existsSync(desk))
      throw new Failure(`the run is over, or the worker's root, ${this.#root.path}, is not the run's`);
    const draft = mkdtempSync(join(desk, "draft-"));
    try {
      const notes = await write(join(draft, task.name));
      const sides = readdirSync(draft).filter((name) => name !== task.name);
      writeFileSync(join(draft, NOTES), JSON.stringify(notes));
      renameSync(join(draft, NOTES), join(desk, NOTES));
      for (const name of [...sides, task.name]) renameSync(join(draft, name), join(this.#path, name));
    } finally {
      removeFolder(draft);
    }
  }

  /** Clears the desk of a part that is made, and gives what was said in making it. */
  collect(task: Task): string[] {
    const path = this.#inside(`${DESKS}/${task.key}/${NOTES}`);
    const notes = existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : [];
    removeFolder(this.#deskOf(task));
    return notes;
  }

  /** Ends a run, after which none of its jobs can write. */
  close(): void {
    if (this.#readRecord() !== this.#record) throw new Failure(`another run has taken over ${this.#name}`);
    removeFolder(this.#inside(DESKS));
  }

  /** Parts of two runs must never pass for one result, and another run's work is not this one's to delete. */
  #madeBefore({ recipe, tasks }: Plan): RunRecord["parts"] {
    const earlier = this.#parsedRecord();
    const made = earlier?.parts.filter((part) => this.has(part)) ?? [];
    const inputs = new Set(tasks.map(({ input }) => input));
    const foreign = made.find(({ input }) => !inputs.has(input));
    const advice = "delete the folder, or choose another";
    const unknown =
      !earlier && existsSync(this.#path) && readdirSync(this.#path).find((name) => LIKE_A_PART.test(name));
    if (unknown) throw new Failure(`${this.#name} holds ${unknown}, and no record of what made it; ${advice}`);
    if (made.length > 0 && earlier?.recipe !== recipe)
      throw new Failure(`${this.#name} holds parts that another command, or other flags, made; ${advice}`);
    if (foreign) throw new Failure(`${this.#name} holds a part of ${foreign.input}, which is no input now; ${advice}`);
    return made;
  }

  #parsedRecord(): RunRecord | undefined {
    const text = this.#readRecord();
    try {
      const record: RunRecord | undefined = text === undefined ? undefined : JSON.parse(text);
      if (!record?.parts.some(({ name }) => /[/\\]/.test(name))) return record;
    } catch {
      // It is refused below.
    }
    throw new Failure(`${this.#name}/${RECORD} is damaged; delete the folder, or choose another`);
  }

  #readRecord(): string | undefined {
    const path = this.#inside(RECORD);
    return existsSync(path) ? readFileSync(path, "utf8") : undefined;
  }

  #remove(name: string): void {
    const sides = name.endsWith(".shp") ? SHAPEFILE_SIDES.map((extension) => name.replace(/shp$/, extension)) : [];
    for (const each of [name, ...sides]) rmSync(join(this.#path, each), { force: true });
  }

  #deskOf({ key }: Task): string {
    return this.#inside(`${DESKS}/${key}`);
  }

  #inside(name: string): string {
    return this.#root.pathOf(`${this.#name}/${name}`);
  }
}
