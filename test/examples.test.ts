import { execSync } from "node:child_process";
import { cpSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { BIN, workspace } from "#support/command";
import { blocksOf, ROOT, withChecks } from "#support/examples";
import * as files from "../dist/files/index.js";
import * as geocode from "../dist/geocode/index.js";
import * as planimeter from "../dist/index.js";

const AsyncFunction = (async () => {}).constructor;
// Those that need a database are run by the PostGIS tests.
const examples = blocksOf("ts").filter(({ code }) => !code.includes('from "pg"'));

test("there are examples to run", () => {
  expect(examples.length).toBeGreaterThan(80);
});

test.each(examples)("$place", async ({ file, code }) => {
  const script = ts.transpile(withChecks(code), { module: "commonjs", target: "es2022" });
  const require = (name) => {
    if (name === "planimeter/files") return files;
    if (name === "planimeter/geocode") return geocode;
    return name.startsWith("planimeter") ? planimeter : process.getBuiltinModule(name);
  };
  let checks = 0;
  const check = (actual, expected) => {
    checks++;
    expect(actual).toEqual(expected);
  };
  // A doc comment takes every name as imported; a page of the manual must import its own.
  const names = file.endsWith(".ts") ? { ...planimeter, ...files } : {};
  process.chdir(ROOT);
  await new AsyncFunction("require", "exports", "check", ...Object.keys(names), `{${script}}`)(
    require,
    {},
    check,
    ...Object.values(names),
  );
  expect(checks).toBe(code.match(/\/\/ =>/g)?.length ?? 0);
});

const { path } = workspace();

test.each(blocksOf("console"))("the commands at $place print what they show", ({ code }) => {
  cpSync(`${ROOT}docs/data`, path("."), { recursive: true });
  for (const [, command, shown] of code.matchAll(/^\$ planimeter (.*)\n((?:[^$].*\n)*)/gm)) {
    expect(execSync(`"${process.execPath}" "${BIN}" ${command}`, { cwd: path("."), encoding: "utf8" })).toBe(shown);
  }
});
