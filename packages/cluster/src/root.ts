// The folder that the machines share. A job names its files from here, with forward slashes.
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, parse, relative, resolve, sep } from "node:path";
import { Refusal } from "./errors.js";

const SHAPEFILE = /^\.(?:shp|shx|dbf)$/i;
/** What SQLite keeps beside a database. */
const JOURNALS = ["-wal", "-journal"];

/** With the links followed in as much of the path as exists. */
function realPathOf(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(realPathOf(dirname(path)), basename(path));
}

/** The other files that a reader opens for a path. */
function companionsOf(path: string): string[] {
  if (statSync(path).isDirectory()) return readdirSync(path).map((name) => join(path, name));
  const { dir, name, ext } = parse(path);
  if (!SHAPEFILE.test(ext)) return JOURNALS.map((suffix) => path + suffix);
  const isPart = (other: string): boolean => parse(other).name.toLowerCase() === name.toLowerCase();
  return readdirSync(dir).flatMap((other) => (isPart(other) ? join(dir, other) : []));
}

export class Root {
  readonly path: string;

  constructor(given: string) {
    if (!statSync(given, { throwIfNoEntry: false })?.isDirectory()) throw new Refusal(`--root ${given} is no folder`);
    this.path = realpathSync(given);
  }

  /** The name in a job for a path on the command line. A link keeps its own name, whose extension may matter. */
  nameOf(given: string): string {
    const path = resolve(given);
    const real = realPathOf(path);
    if (!this.#holds(real)) throw new Refusal(`${given} is outside the root, ${this.path}`);
    const named = join(realPathOf(dirname(path)), basename(path));
    const name = relative(this.path, this.#holds(named) ? named : real);
    return name.split(sep).join("/") || ".";
  }

  /** Where a name in a job is on this machine. It need not exist, but must not lead out of the root. */
  pathOf(name: string): string {
    // After a link, the system takes ".." to another folder than `join` does.
    const isPlain = !isAbsolute(name) && !name.split(/[/\\]/).includes("..");
    const path = join(this.path, name);
    if (!isPlain || !this.#holds(realPathOf(path))) throw new Refusal(`${name} leads outside the root`);
    return path;
  }

  /** Every file that reading a name opens, each checked. There are none for text such as an inline geometry. */
  filesOf(name: string): string[] {
    if (name === "-") throw new Refusal("a worker cannot read standard input");
    const path = this.pathOf(name);
    if (!existsSync(path)) return [];
    const files = [path, ...companionsOf(path).sort()].filter((file) => existsSync(file));
    for (const file of files) {
      const status = statSync(this.pathOf(relative(this.path, file)));
      if (!status.isFile() && !status.isDirectory()) throw new Refusal(`${name} is not an ordinary file`);
    }
    return files;
  }

  /** It changes when a file is edited or replaced, or a link is turned. A copy can keep the mtime, but never the ctime. */
  stampOf(name: string): string {
    const stamps = this.filesOf(name).flatMap((path) => {
      const status = statSync(path);
      return status.isFile()
        ? [relative(this.path, realpathSync(path)), status.size, status.mtimeMs, status.ctimeMs]
        : [];
    });
    return JSON.stringify(stamps);
  }

  #holds(path: string): boolean {
    const steps = relative(this.path, path);
    return !isAbsolute(steps) && steps.split(sep)[0] !== "..";
  }
}
