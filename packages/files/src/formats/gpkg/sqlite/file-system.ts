// SQLite's "virtual file system": the only files that it can reach are those mounted here.
import type { Sqlite3Static } from "#sqlite";
import type { PageFile } from "./files.js";

export const FILE_SYSTEM = "planimeter";
const LONGEST_PATH = 64;
/** It holds only the address of its methods. */
const FILE_STRUCT_BYTES = 4;
const SECTOR_BYTES = 512;

/** A database's files, and what has lately befallen them. */
export interface Mount {
  readonly main: PageFile;
  /** The changes that a database in WAL mode has not yet taken in. */
  readonly log?: PageFile;
  /** The start of the page that was last read from `main`. */
  offset: number;
  /** An error of the real file system, which cannot be thrown through SQLite. */
  failure?: unknown;
}

const NO_BYTES: PageFile = { size: 0, read: () => new Uint8Array(0) };

type Methods = Record<string, (...args: never[]) => number>;
type Opened = Map<number, { mount: Mount; file: PageFile }>;

/** Each method is given the address of an open file. Nothing else has these files, so there is nothing to lock. */
function fileMethods({ capi, wasm }: Sqlite3Static, opened: Opened): Methods {
  function attempt(handle: number, act: (file: PageFile, mount: Mount) => number): number {
    const { file, mount } = opened.get(handle) as { mount: Mount; file: PageFile };
    try {
      return act(file, mount);
    } catch (error) {
      mount.failure = error;
      return capi.SQLITE_IOERR;
    }
  }
  const done = (): number => capi.SQLITE_OK;
  return {
    xRead: (handle: number, target: number, length: number, offset: bigint) =>
      attempt(handle, (file, mount) => {
        if (file === mount.main) mount.offset = Number(offset);
        const bytes = file.read(Number(offset), length);
        wasm
          .heap8u()
          .fill(0, target + bytes.length, target + length)
          .set(bytes, target);
        return bytes.length === length ? capi.SQLITE_OK : capi.SQLITE_IOERR_SHORT_READ;
      }),
    xWrite: (handle: number, source: number, length: number, offset: bigint) =>
      attempt(handle, (file) => {
        file.write?.(wasm.heap8u().subarray(source, source + length), Number(offset));
        return file.write ? capi.SQLITE_OK : capi.SQLITE_READONLY;
      }),
    xFileSize: (handle: number, result: number) =>
      attempt(handle, ({ size }) => {
        wasm.poke64(result, BigInt(size));
        return capi.SQLITE_OK;
      }),
    xCheckReservedLock(_: number, result: number) {
      wasm.poke32(result, 0);
      return capi.SQLITE_OK;
    },
    xClose(handle: number) {
      opened.delete(handle);
      return capi.SQLITE_OK;
    },
    xTruncate: () => capi.SQLITE_READONLY,
    xFileControl: () => capi.SQLITE_NOTFOUND,
    xSectorSize: () => SECTOR_BYTES,
    xDeviceCharacteristics: () => 0,
    xSync: done,
    xLock: done,
    xUnlock: done,
  };
}

/** SQLite names a database's other files by adding "-wal" or "-journal". */
function systemMethods(
  sqlite: Sqlite3Static,
  mounts: Map<string, Mount>,
  opened: Opened,
  fileMethodsAt: number,
): Methods {
  const { capi, wasm } = sqlite;
  function find(path: number): { mount?: Mount; file?: PageFile } {
    const [name, ending] = (wasm.cstrToJs(path) ?? "").split("-");
    const mount = mounts.get(name);
    return { mount, file: ending === undefined ? mount?.main : ending === "wal" ? mount?.log : undefined };
  }
  return {
    xOpen(_: number, path: number, handle: number, flags: number, result: number) {
      const { mount, file = NO_BYTES } = find(path);
      wasm.pokePtr(handle, mount ? fileMethodsAt : 0);
      if (!mount) return capi.SQLITE_CANTOPEN;
      opened.set(handle, { mount, file });
      if (result) wasm.poke32(result, flags);
      return capi.SQLITE_OK;
    },
    xAccess(_: number, path: number, _flags: number, result: number) {
      wasm.poke32(result, find(path).file?.size ? 1 : 0);
      return capi.SQLITE_OK;
    },
    xFullPathname: (_: number, path: number, room: number, result: number) =>
      wasm.cstrncpy(result, path, room) < room ? capi.SQLITE_OK : capi.SQLITE_CANTOPEN,
    xDelete: () => capi.SQLITE_OK,
  };
}

/** A C structure, whose members the library gives with "$" before their names. */
type Struct = Record<string, number>;

/** Gives the mounts by name, which has no "-" in it. */
export function installFileSystem(sqlite: Sqlite3Static): Map<string, Mount> {
  const [mounts, opened]: [Map<string, Mount>, Opened] = [new Map(), new Map()];
  const { sqlite3_io_methods: FileStruct, sqlite3_vfs: SystemStruct, sqlite3_vfs_find } = sqlite.capi;
  const usual = new SystemStruct(sqlite3_vfs_find(null as never)) as unknown as Struct;
  const file = Object.assign(new FileStruct(), { $iVersion: 1 });
  const system = Object.assign(new SystemStruct(), {
    $iVersion: 2,
    $szOsFile: FILE_STRUCT_BYTES,
    $mxPathname: LONGEST_PATH,
    $xRandomness: usual.$xRandomness,
    $xCurrentTimeInt64: usual.$xCurrentTimeInt64,
    $xSleep: usual.$xSleep,
  });
  sqlite.vfs.installVfs({
    io: { struct: file, methods: fileMethods(sqlite, opened) },
    vfs: { struct: system, name: FILE_SYSTEM, methods: systemMethods(sqlite, mounts, opened, file.pointer as number) },
  });
  return mounts;
}
