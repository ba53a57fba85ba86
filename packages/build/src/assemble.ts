// Makes the root dist from each package's dist, so that one installable package holds one copy of everything.
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { bundleCommand } from "./bundle-command.js";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const dist = join(root, "dist");
const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const libraries = Object.keys(exports).flatMap((path) => /^\.\/(\w+)$/.exec(path)?.[1] ?? []);
/** What the root import leaves out. */
const SEPARATE = ["files"];

/** Import and export statements, and the import types that declarations use. Comments and other strings do not match. */
const SPECIFIER =
  /^((?:import|export)\b[^"\n]*\bfrom |(?!\s*(?:\*|\/[/*]))[^"\n]*\bimport\()"@planimeter\/(\w+)(\/internal)?"/gm;

function withRelativeImports(code: string, file: string): string {
  const result = code.replace(SPECIFIER, (_, before, name, internal) => {
    const path = relative(dirname(file), join(dist, name, internal ? "internal.js" : "index.js"));
    return `${before}"${path.startsWith(".") ? "" : "./"}${path.split(sep).join("/")}"`;
  });
  return result === code ? code : withRelativeImports(result, file);
}

rmSync(dist, { recursive: true, force: true });
for (const name of [...libraries, "cli"]) {
  const folder = join(root, "packages", name);
  for (const file of readdirSync(join(folder, "dist"), { recursive: true, encoding: "utf8" })) {
    const source = file.replace(/\.(?:js|d\.ts)$/, ".ts");
    if (source === file) continue;
    // tsc leaves behind the output of a source file that is gone.
    if (!existsSync(join(folder, "src", source))) {
      rmSync(join(folder, "dist", file));
      continue;
    }
    if (name === "cli") continue;
    const target = join(dist, name, file);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, withRelativeImports(readFileSync(join(folder, "dist", file), "utf8"), target));
  }
}
await bundleCommand(root);
const index = libraries
  .filter((name) => !SEPARATE.includes(name))
  .map((name) => `export * from "./${name}/index.js";\n`)
  .join("");
for (const file of ["index.js", "index.d.ts"]) writeFileSync(join(dist, file), index);
for (const bin of ["dist/cli/bin.js", "packages/cli/dist/bin.js"]) chmodSync(join(root, bin), 0o755);
