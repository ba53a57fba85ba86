// SQLite's package has several builds and their types, and half of it would never be loaded. Its version is pinned, so
// the root package loses no updates by carrying just the files that it uses. They are unchanged, with their notices.
import { copyFileSync, mkdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** The last is not run, but bundlers look for it. */
const FILES = ["sqlite3.wasm", "sqlite3-node.mjs", "sqlite3-bundler-friendly.mjs", "sqlite3-opfs-async-proxy.js"];

/** `dependent` is the package.json that depends on SQLite. */
export function copySQLite(dependent: string, target: string): void {
  const source = dirname(createRequire(dependent).resolve("@sqlite.org/sqlite-wasm/sqlite3.wasm"));
  mkdirSync(target);
  for (const file of FILES) copyFileSync(join(source, file), join(target, file));
}
