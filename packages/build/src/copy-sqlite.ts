// SQLite's package has several builds and their types, and most of it would never be loaded. Its version is pinned, so
// the root package loses no updates by carrying just the files that it uses.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { transformSync } from "esbuild";

/** The second is not run, but bundlers look for it. */
const COPIED = ["sqlite3.wasm", "sqlite3-opfs-async-proxy.js"];
const MINIFIED = ["sqlite3-node.mjs", "sqlite3-bundler-friendly.mjs"];

/** `dependent` is the package.json that depends on SQLite. */
export function copySQLite(dependent: string, target: string): void {
  const source = dirname(createRequire(dependent).resolve("@sqlite.org/sqlite-wasm/sqlite3.wasm"));
  mkdirSync(target);
  for (const file of COPIED) copyFileSync(join(source, file), join(target, file));
  for (const file of MINIFIED) {
    const code = readFileSync(join(source, file), "utf8");
    const licence = code.slice(0, code.indexOf("*/") + 2);
    writeFileSync(join(target, file), transformSync(code, { minify: true, format: "esm", banner: licence }).code);
  }
}
