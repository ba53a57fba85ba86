// SQLite's own WebAssembly build, which runs alike in Node and in browsers.
import { GeometryError } from "@planimeter/core";
import initialise, { type Sqlite3Static } from "#sqlite";
import { installFileSystem, type Mount } from "./file-system.js";

/** The C functions that are called for every value. The library's wrappers cost several times what they do. */
export interface Functions {
  sqlite3_step(statement: number): number;
  sqlite3_reset(statement: number): number;
  sqlite3_column_type(statement: number, column: number): number;
  sqlite3_column_double(statement: number, column: number): number;
  sqlite3_column_int64(statement: number, column: number): bigint;
  sqlite3_column_blob(statement: number, column: number): number;
  sqlite3_column_bytes(statement: number, column: number): number;
  sqlite3_bind_null(statement: number, place: number): number;
  sqlite3_bind_int(statement: number, place: number, value: number): number;
  sqlite3_bind_int64(statement: number, place: number, value: bigint): number;
  sqlite3_bind_double(statement: number, place: number, value: number): number;
  sqlite3_bind_text(statement: number, place: number, address: number, length: number, destructor: number): number;
  sqlite3_bind_blob(statement: number, place: number, address: number, length: number, destructor: number): number;
}

export interface Engine {
  readonly sqlite: Sqlite3Static;
  readonly functions: Functions;
  readonly mounts: Map<string, Mount>;
  /** All of SQLite's memory. It is replaced when that grows, so it must be asked for after each call. */
  heap(): Uint8Array;
}

async function start(): Promise<Engine> {
  const sqlite = await initialise({ printErr() {} }).catch((cause) => {
    const message = "GeoPackage needs the file sqlite3.wasm, which could not be loaded: put it beside the bundle";
    throw new GeometryError("SERVICE_FAILED", message, { cause });
  });
  let heap = sqlite.wasm.heap8u();
  return {
    sqlite,
    functions: { ...sqlite.wasm.exports },
    mounts: installFileSystem(sqlite),
    heap() {
      if (heap.length === 0) heap = sqlite.wasm.heap8u();
      return heap;
    },
  };
}

/** Every database shares it. Each has its own connection, and SQLite never calls a user's code. */
let started: Promise<Engine> | undefined;

export function loadEngine(): Promise<Engine> {
  started ??= start();
  return started;
}
