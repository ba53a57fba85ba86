// The three parts of the site. Each is built into the folder `out`, to be served at the path `base`.
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vitepress";
import { isPage, PLAYGROUND, REFERENCE, ROOT, STAGE, siteFiles } from "./pages.js";

function runScript(script: string, ...flags: string[]): void {
  execFileSync(process.execPath, [join(ROOT, script), ...flags], { cwd: ROOT, stdio: "inherit" });
}

async function buildManual(out: string, base: string): Promise<void> {
  const files = [...siteFiles()];
  rmSync(STAGE, { recursive: true, force: true });
  for (const [source, place] of files) cpSync(join(ROOT, source), join(STAGE, place));
  // The licence is plain text, with no heading to give its page a title.
  writeFileSync(join(STAGE, "license.md"), `# Licence\n\n${readFileSync(join(ROOT, "LICENSE"), "utf8")}`);
  await build(join(ROOT, "packages/site"), { base, outDir: out });
  for (const [source, place] of files) if (!isPage(place)) cpSync(join(ROOT, source), join(out, place));
  cpSync(join(ROOT, "packages/site/icon.svg"), join(out, "icon.svg"));
}

function buildReference(out: string, base: string): void {
  // TypeDoc takes links only from a file.
  const options = join(STAGE, "typedoc.json");
  const navigationLinks = { Manual: base, Playground: `${base}${PLAYGROUND}/` };
  writeFileSync(options, JSON.stringify({ extends: join(ROOT, "typedoc.json"), navigationLinks, logLevel: "Warn" }));
  runScript("node_modules/typedoc/bin/typedoc", "--options", options, "--out", join(out, REFERENCE));
}

function buildPlayground(out: string): void {
  runScript("packages/playground/serve.mjs", "--build");
  cpSync(join(ROOT, "packages/playground/dist"), join(out, PLAYGROUND), { recursive: true });
  const page = join(out, PLAYGROUND, "index.html");
  const links = `<a href="../playground.html">Manual</a> <a href="../${REFERENCE}/">API reference</a>`;
  writeFileSync(page, readFileSync(page, "utf8").replace("<nav></nav>", `<nav>${links}</nav>`));
}

export async function buildSite(out: string, base: string): Promise<void> {
  rmSync(out, { recursive: true, force: true });
  await buildManual(out, base);
  buildReference(out, base);
  buildPlayground(out);
}
