// Makes the root dist from each package's dist, so that one installable package holds one copy of everything.
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { bundleCommand } from "./bundle-command.js";
import { copySQLite } from "./copy-sqlite.js";
import { withDirectImports } from "./direct-imports.js";
import { embedDependencies, withEmbeddedImports } from "./embed.js";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const dist = join(root, "dist");
const packages = join(root, "packages");
const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const libraries = Object.keys(exports).flatMap((path) => /^\.\/(\w+)$/.exec(path)?.[1] ?? []);
/** What the root import leaves out. */
const SEPARATE = ["files", "geocode"];

/** Import and export statements, and the import types that declarations use. Comments and other strings do not match. */
const SPECIFIER =
  /^((?:import|export)\b[^"\n]*\bfrom |(?!\s*(?:\*|\/[/*]))[^"\n]*\bimport\()"@planimeter\/(\w+)(\/internal)?"/gm;

/** How one file of the root dist names what was a file in a package's dist. */
function specifier(from: string, built: string): string {
  const [name, , ...rest] = relative(packages, built).split(sep);
  const path = relative(dirname(from), join(dist, name, ...rest));
  return `${path.startsWith(".") ? "" : "./"}${path.split(sep).join("/")}`;
}

function withRelativeImports(code: string, file: string): string {
  const result = code.replace(SPECIFIER, (_, before, name, internal) => {
    return `${before}"${specifier(file, join(packages, name, "dist", internal ? "internal.js" : "index.js"))}"`;
  });
  return result === code ? code : withRelativeImports(result, file);
}

rmSync(dist, { recursive: true, force: true });
for (const name of [...libraries, "cli"]) {
  const folder = join(packages, name);
  for (const file of readdirSync(join(folder, "dist"), { recursive: true, encoding: "utf8" })) {
    const source = file.replace(/\.(?:js|d\.ts)$/, ".ts").replace(/\.d\.cts$/, ".cjs");
    if (!/\.(?:ts|cjs)$/.test(source)) continue;
    // tsc leaves behind the output of a source file that is gone.
    if (!existsSync(join(folder, "src", source))) {
      rmSync(join(folder, "dist", file));
      continue;
    }
    const target = join(dist, name, file);
    mkdirSync(dirname(target), { recursive: true });
    let code = readFileSync(join(folder, "dist", file), "utf8");
    if (file.endsWith(".js")) code = withDirectImports(code, packages, (built) => specifier(target, built));
    writeFileSync(target, withRelativeImports(withEmbeddedImports(code), target));
  }
}
copySQLite(join(packages, "files", "package.json"), join(dist, "sqlite"));
await embedDependencies(root, join(dist, "embedded"));
await bundleCommand(join(dist, "cli"));
const index = libraries
  .filter((name) => !SEPARATE.includes(name))
  .map((name) => `export * from "./${name}/index.js";\n`)
  .join("");
for (const file of ["index.js", "index.d.ts"]) writeFileSync(join(dist, file), index);
for (const bin of ["dist/cli/bin.js", "packages/cli/dist/bin.js"]) chmodSync(join(root, bin), 0o755);
