// An ordinary file, which changes only once all that is to go in it is known.

import type { Stats } from "node:fs";
import { systemError } from "../common/node.js";
import { openUnnamedFile, temporaryPath } from "../common/unnamed-file.js";

/** Long enough to keep a file in one piece on disk, and short enough to be moved before a delay is felt. */
const BLOCK_BYTES = 1 << 20;
const WRITE_BITS = 0o222;
const PERMISSION_BITS = 0o777;

/** A turn of the event loop, in which signals and the rest of the program are heard. */
const turn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/**
 * The bytes gather in a file with no name, so a process that is interrupted or killed has nothing to tidy. At the end
 * they move to a new file, which takes the old one's place in one step. Where a new file would not be the old one's
 * equal, they move into the old one.
 */
export class ReplacedFile {
  readonly #node: NodeJS.Process;
  readonly #fs: typeof import("node:fs");
  readonly #path: string;
  readonly #old: Stats | undefined;
  readonly #gathered: number;
  readonly #successor: string;
  readonly #open = new Set<number>();
  /** The successor, once it has all the bytes. */
  #ready: number | undefined;

  /** `path` is through no link, and is an ordinary file or none. */
  constructor(node: NodeJS.Process, path: string) {
    const folder = node.getBuiltinModule("node:path").dirname(path);
    this.#node = node;
    this.#fs = node.getBuiltinModule("node:fs");
    this.#path = path;
    this.#old = this.#fs.statSync(path, { throwIfNoEntry: false });
    this.#successor = temporaryPath(node, folder);
    if (this.#old) this.#checkWritable(this.#old);
    else this.#fs.accessSync(folder, this.#fs.constants.W_OK);
    this.#gathered = this.#gatherIn(folder);
    this.#open.add(this.#gathered);
  }

  write(bytes: Uint8Array): Promise<void> {
    this.#fs.writeFileSync(this.#gathered, bytes);
    return turn();
  }

  /** Does all that can be done without touching the old file. */
  async prepare(): Promise<void> {
    this.#ready = this.#openSuccessor();
    if (this.#ready === undefined) return;
    for (const _ of this.#moves(this.#gathered, this.#ready)) await turn();
    this.#fs.fsyncSync(this.#ready);
  }

  /** Whether the old file, once all is prepared, will be written over and not replaced. */
  get staysInPlace(): boolean {
    return this.#ready === undefined;
  }

  /** Changes the old file. */
  commit(): void {
    if (this.#ready === undefined) this.#overwriteWith(this.#gathered);
    else this.#replaceWith(this.#ready);
  }

  close(): void {
    for (const file of this.#open) this.#fs.closeSync(file);
    this.#open.clear();
    if (this.#fs.existsSync(this.#successor)) this.#fs.unlinkSync(this.#successor);
  }

  /** Renaming asks no leave of the old file, and the system lets an administrator write even to a read-only one. */
  #checkWritable({ mode }: Stats): void {
    this.#fs.accessSync(this.#path, this.#fs.constants.W_OK);
    if ((mode & WRITE_BITS) === 0) throw systemError("EACCES", "permission denied", this.#path);
  }

  #gatherIn(folder: string): number {
    try {
      return openUnnamedFile(this.#node, folder);
    } catch (error) {
      // A file may be writable in a folder that is not.
      if (this.#old) return openUnnamedFile(this.#node);
      throw error;
    }
  }

  #opened(path: string, flags: string, mode?: number): number {
    const file = this.#fs.openSync(path, flags, mode);
    this.#open.add(file);
    return file;
  }

  /** A new file with the old one's owner and mode. There is none if that cannot be, or if the old one has other names. */
  #openSuccessor(): number | undefined {
    const old = this.#old;
    if (!old) return this.#opened(this.#successor, "wx+");
    if (old.nlink > 1) return undefined;
    try {
      const file = this.#opened(this.#successor, "wx+", old.mode & PERMISSION_BITS);
      const { uid, gid } = this.#fs.fstatSync(file);
      if (uid !== old.uid || gid !== old.gid) this.#fs.fchownSync(file, old.uid, old.gid);
      this.#fs.fchmodSync(file, old.mode);
      return file;
    } catch (error) {
      if (/^(?:EACCES|EPERM|EROFS|EINVAL|ENOTSUP)$/.test((error as NodeJS.ErrnoException).code ?? "")) return undefined;
      throw error;
    }
  }

  #replaceWith(successor: number): void {
    try {
      this.#fs.renameSync(this.#successor, this.#path);
    } catch (error) {
      // A file that is mounted by itself, as in a container, cannot be renamed over.
      if ((error as NodeJS.ErrnoException).code !== "EBUSY") throw error;
      this.#overwriteWith(successor);
    }
  }

  /** It takes no turn, so a signal that is listened for cannot leave the file half written. */
  #overwriteWith(source: number): void {
    const file = this.#opened(this.#path, "w");
    for (const _ of this.#moves(source, file));
    this.#fs.fsyncSync(file);
  }

  /** Moves a block at each step. From the end, so that the source can shrink and the disk never holds the bytes twice. */
  *#moves(source: number, target: number): Generator<void> {
    const { fstatSync, ftruncateSync, readSync, writeSync } = this.#fs;
    let end = fstatSync(source).size;
    const block = new Uint8Array(Math.min(end, BLOCK_BYTES));
    while (end > 0) {
      const length = end % BLOCK_BYTES || BLOCK_BYTES;
      const start = end - length;
      for (let at = 0; at < length; ) at += readSync(source, block, at, length - at, start + at);
      ftruncateSync(source, start);
      for (let at = 0; at < length; ) at += writeSync(target, block, at, length - at, start + at);
      end = start;
      if (end > 0) yield;
    }
  }
}
