// An ordinary file and those beside it, which change all together or not at all.
import type { BigIntStats } from "node:fs";
import { extensionOf } from "../common/extension.js";
import { systemError } from "../common/node.js";
import { PIPE_SAFE, targetOf } from "../common/target.js";
import { temporaryPath } from "../common/unnamed-file.js";
import { ReplacedFile } from "./file.js";
import type { Destination, SideFiles } from "./sink.js";

export class FileSet implements Destination {
  readonly sides: SideFiles;
  readonly #node: NodeJS.Process;
  readonly #fs: typeof import("node:fs");
  readonly #given: string;
  readonly #main: ReplacedFile;
  /** By their paths. */
  readonly #others = new Map<string, ReplacedFile>();
  readonly #stale: string[] = [];

  /** `given` leads to an ordinary file or to none. The side files are beside it, even if it is a link. */
  constructor(node: NodeJS.Process, given: string) {
    this.#node = node;
    this.#fs = node.getBuiltinModule("node:fs");
    this.#given = given;
    const { path } = targetOf(node, given);
    this.#main = new ReplacedFile(node, path);
    this.sides = {
      extension: extensionOf(given),
      write: (extension, chunks) => this.#writeSide(extension, chunks),
      remove: (extension) => this.#stale.push(...this.#spellingsOf(extension)),
      removeWithEnding: (ending) => this.#stale.push(path + ending),
    };
  }

  write(bytes: Uint8Array): Promise<void> {
    return this.#main.write(bytes);
  }

  async commit(): Promise<void> {
    for (const file of [this.#main, ...this.#others.values()]) await file.prepare();
    this.#swap();
    this.abandon();
  }

  abandon(): void {
    for (const file of [this.#main, ...this.#others.values()]) file.close();
  }

  /** In lower and in upper case, since programs look for both. The first follows the main file. */
  #spellingsOf(extension: string): string[] {
    const own = this.#node.getBuiltinModule("node:path").extname(this.#given);
    const stem = this.#given.slice(0, this.#given.length - own.length);
    const paths = [`${stem}.${extension}`, `${stem}.${extension.toUpperCase()}`];
    return /^[^a-z]*[A-Z][^a-z]*$/.test(own) ? paths.reverse() : paths;
  }

  async #writeSide(extension: string, chunks: Iterable<Uint8Array>): Promise<void> {
    const [usual, other] = this.#spellingsOf(extension);
    const status = (path: string): BigIntStats | undefined => this.#fs.statSync(path, PIPE_SAFE);
    if (status(usual)?.isFile() === false) throw systemError("EISDIR", "a side file is not an ordinary file", usual);
    // On some file systems the two are one file.
    if (status(other)?.ino !== status(usual)?.ino) this.#stale.push(other);
    const { path } = targetOf(this.#node, usual);
    const file = new ReplacedFile(this.#node, path);
    this.#others.set(path, file);
    for (const chunk of chunks) await file.write(chunk);
  }

  /**
   * The old side files are put aside, so that they can come back if a later step fails. What is written over cannot, so
   * it goes last. No turn is taken, so no signal that is listened for can come in between.
   */
  #swap(): void {
    const { existsSync, lstatSync, renameSync, rmSync } = this.#fs;
    const { dirname } = this.#node.getBuiltinModule("node:path");
    const asides = new Map<string, string>();
    const placed: string[] = [];
    const putAside = (path: string): void => {
      const aside = temporaryPath(this.#node, dirname(path));
      renameSync(path, aside);
      asides.set(aside, path);
    };
    try {
      for (const path of this.#stale) if (lstatSync(path, PIPE_SAFE)?.isDirectory() === false) putAside(path);
      for (const [path, file] of this.#others) {
        if (file.staysInPlace) continue;
        if (existsSync(path)) putAside(path);
        file.commit();
        placed.push(path);
      }
      for (const file of this.#others.values()) if (file.staysInPlace) file.commit();
      this.#main.commit();
    } catch (error) {
      for (const path of placed) rmSync(path);
      for (const [aside, path] of asides) renameSync(aside, path);
      throw error;
    }
    for (const aside of asides.keys()) rmSync(aside);
  }
}
