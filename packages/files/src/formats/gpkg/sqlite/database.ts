import type { TextReader } from "../../../common/utf8.js";
import type { Value } from "../../../schema/cell.js";
import { type Engine, loadEngine } from "./engine.js";
import { FILE_SYSTEM, type Mount } from "./file-system.js";
import type { PageFile } from "./files.js";
import { type Connection, Statement } from "./statement.js";

/** In exclusive mode, WAL needs no shared memory. Pages are mostly met in order, so 2 MB of them is cache enough. */
const SETTINGS = ["locking_mode = EXCLUSIVE", "cache_size = -2048", "cell_size_check = ON"];

/** Any text as the name of a table or a column. */
export function quoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

export interface Setup {
  main: PageFile;
  log?: PageFile;
  readText?: TextReader;
  /** What to throw for SQLite's own message, given the start of the page that it last read. */
  fault(message: string, offset: number): Error;
}

/** One connection. It can write only if its file can be written. */
export class Database implements Connection {
  readonly engine: Engine;
  readonly readText: TextReader;
  readonly #fault: Setup["fault"];
  readonly #mount: Mount;
  readonly #name: string;
  readonly #statements = new Set<Statement>();
  #handle = 0;

  static async open(setup: Setup): Promise<Database> {
    const database = new Database(await loadEngine(), setup);
    try {
      database.#connect();
      return database;
    } catch (error) {
      database.close();
      throw error;
    }
  }

  private constructor(engine: Engine, { main, log, readText, fault }: Setup) {
    this.engine = engine;
    this.readText = readText ?? ((bytes, start, end) => new TextDecoder().decode(bytes.subarray(start, end)));
    this.#fault = fault;
    this.#mount = { main, log, offset: 0 };
    let number = 0;
    while (engine.mounts.has(`db${number}`)) number++;
    this.#name = `db${number}`;
    engine.mounts.set(this.#name, this.#mount);
  }

  /** The start of the page that was last read, which is as near as a fault can be placed. */
  get offset(): number {
    return this.#mount.offset;
  }

  /** One statement, which is closed with the database. */
  prepare(sql: string, ...parameters: Value[]): Statement {
    const { capi } = this.engine.sqlite;
    const handle = this.#made((result) => capi.sqlite3_prepare_v2(this.#handle, sql, -1, result, 0));
    const statement = new Statement(this, handle);
    this.#statements.add(statement);
    for (const [i, value] of parameters.entries()) statement.bind(i, value);
    return statement;
  }

  run(sql: string, ...parameters: Value[]): void {
    this.select(0, sql, ...parameters);
  }

  /** The first so many columns of every row. */
  select(width: number, sql: string, ...parameters: Value[]): Value[][] {
    const statement = this.prepare(sql, ...parameters);
    const rows: Value[][] = [];
    while (statement.step()) rows.push(Array.from({ length: width }, (_, i) => statement.value(i)));
    this.#statements.delete(statement);
    statement.close();
    return rows;
  }

  /** Whether there is such a table or view. */
  has(name: string): boolean {
    const sql = "SELECT 1 FROM sqlite_master WHERE name = ? COLLATE NOCASE AND type IN ('table', 'view')";
    return this.select(0, sql, name).length > 0;
  }

  errorOf(code: number): unknown {
    const { capi } = this.engine.sqlite;
    const message = this.#handle ? capi.sqlite3_errmsg(this.#handle) : capi.sqlite3_errstr(code);
    return this.#mount.failure ?? this.#fault(message, this.offset);
  }

  close(): void {
    for (const statement of this.#statements) statement.close();
    this.#statements.clear();
    this.engine.sqlite.capi.sqlite3_close_v2(this.#handle);
    this.engine.mounts.delete(this.#name);
  }

  #connect(): void {
    const { capi } = this.engine.sqlite;
    const flags = this.#mount.main.write ? capi.SQLITE_OPEN_READWRITE : capi.SQLITE_OPEN_READONLY;
    this.#handle = this.#made((result) => capi.sqlite3_open_v2(this.#name, result, flags, FILE_SYSTEM));
    for (const setting of SETTINGS) this.run(`PRAGMA ${setting}`);
  }

  /** Calls a function that puts the address of what it makes at the address that it is given. */
  #made(make: (result: number) => number): number {
    const { wasm } = this.engine.sqlite;
    const result = wasm.allocPtr(1) as number;
    const code = make(result);
    const address = wasm.peekPtr(result);
    wasm.dealloc(result);
    if (code !== 0) throw this.errorOf(code);
    return address;
  }
}
