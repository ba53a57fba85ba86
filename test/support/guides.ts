// Follows a guide as its reader would: saves each program, types each command, and compares what is printed.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect } from "vitest";
import { BIN } from "./command.js";
import { ROOT } from "./examples.js";

export const GUIDES = {
  start: "docs/getting-started.md",
  webMap: "docs/guides/web-map.md",
  routes: "docs/guides/routes-and-events.md",
  postgis: "docs/guides/shapefile-to-postgis.md",
};

const { version } = JSON.parse(readFileSync(`${ROOT}package.json`, "utf8"));
export const TARBALL = `planimeter-${version}.tgz`;

/** Where this workspace has each package that a guide installs. */
const PACKAGES = {
  [`./${TARBALL}`]: ["planimeter", ROOT],
  pg: ["pg", `${ROOT}node_modules/pg`],
  "leaflet@1": ["leaflet", `${ROOT}packages/playground/node_modules/leaflet`],
  esbuild: ["esbuild", `${ROOT}packages/playground/node_modules/esbuild`],
};

type Step = { file: string; code: string } | { command: string; shown?: string };
type Shell = (command: string, folder: string) => string;

/** An `sh` block has commands, and a `console` block their output too. Any other is a file, named in its first line. */
function stepsIn(language: string, code: string): Step[] {
  if (language === "sh") return (code.match(/^(?:.*\\\n)*.+/gm) ?? []).map((command) => ({ command }));
  if (language === "console") {
    const commands = code.matchAll(/^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)/gm);
    return Array.from(commands, ([, command, shown]) => ({ command, shown }));
  }
  const file = code.match(/^(?:\/\/|<!--) ([\w-]+\.\w+)/)?.[1];
  if (!file) throw new Error(`this block does not name its file, so nothing would run it:\n${code}`);
  return [{ file, code }];
}

export function stepsOf(page: string): Step[] {
  const blocks = readFileSync(ROOT + page, "utf8").matchAll(/^```(\w*)\n(.*?)^```/gms);
  return [...blocks].flatMap(([, language, code]) => stepsIn(language, code));
}

/** Runs a command that must succeed, and gives what a terminal would show. */
export function typed(command: string, folder: string, env = process.env): string {
  const { status, stdout } = spawnSync("bash", ["-c", `exec 2>&1; ${command}`], { cwd: folder, env, encoding: "utf8" });
  expect(status, `${command}\n${stdout}`).toBe(0);
  return stdout;
}

/** As `typed`, but with this workspace's packages, and so no registry. The package tests run the real installs. */
export const offline: Shell = (command, folder) => {
  if (!command.startsWith("npm install "))
    return typed(command.replace(/^npx planimeter/, `"${process.execPath}" "${BIN}"`), folder);
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  for (const wanted of command.split(" ").slice(2)) {
    if (!PACKAGES[wanted]) throw new Error(`the workspace has nothing to stand in for ${wanted}`);
    const [name, source] = PACKAGES[wanted];
    symlinkSync(realpathSync(source), join(folder, "node_modules", name));
  }
  return "";
};

/** A reader cannot see the spaces with which psql ends a line. */
const visible = (text: string): string => text.replace(/ +$/gm, "").trimEnd();

/** Each drawing on the page must be the file of that name which the reader has made. */
function expectPictures(page: string, folder: string): void {
  for (const [, link] of readFileSync(ROOT + page, "utf8").matchAll(/!\[.*\]\((.+\.svg)\)/g)) {
    const made = join(folder, basename(link));
    expect(existsSync(made), `the guide makes ${link}`).toBe(true);
    const shown = readFileSync(join(ROOT, dirname(page), link), "utf8");
    expect(readFileSync(made, "utf8"), `${link} is out of date: npm run pictures`).toBe(shown);
  }
}

export function follow(page: string, folder: string, shell: Shell = offline): void {
  mkdirSync(folder, { recursive: true });
  for (const step of stepsOf(page)) {
    if ("file" in step) {
      writeFileSync(join(folder, step.file), step.code);
      continue;
    }
    const printed = shell(step.command, folder);
    if (step.shown !== undefined) expect.soft(visible(printed), step.command).toBe(visible(step.shown));
  }
  expectPictures(page, folder);
}
