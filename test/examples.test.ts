import { execSync } from "node:child_process";
import { cpSync } from "node:fs";
import { expect, test } from "vitest";
import { BIN, workspace } from "#support/command";
import { blocksOf, ROOT, withChecks } from "#support/examples";
import { GUIDES } from "#support/guides";
import { runExample } from "#support/run-example";
import * as files from "../dist/files/index.js";
import * as planimeter from "../dist/index.js";

// Those that need a database are run by the PostGIS tests.
const examples = blocksOf("ts").filter(({ code }) => !code.includes('from "pg"'));

test("there are examples to run", () => {
  expect(examples.length).toBeGreaterThan(80);
});

test.each(examples)("$place", async ({ file, code }) => {
  let checks = 0;
  const check = (actual, expected) => {
    checks++;
    expect(actual).toEqual(expected);
  };
  // A doc comment takes every name as imported; a page of the manual must import its own.
  const names = file.endsWith(".ts") ? { ...planimeter, ...files } : {};
  process.chdir(ROOT);
  await runExample(withChecks(code), { ...names, check });
  expect(checks).toBe(code.match(/\/\/ =>/g)?.length ?? 0);
});

const { path } = workspace();

// The guides have tests of their own.
const sessions = blocksOf("console").filter(({ file }) => !Object.values(GUIDES).includes(file));

test.each(sessions)("the commands at $place print what they show", ({ code }) => {
  cpSync(`${ROOT}docs/data`, path("."), { recursive: true });
  for (const [, command, shown] of code.matchAll(/^\$ planimeter (.*)\n((?:[^$].*\n)*)/gm)) {
    expect(execSync(`"${process.execPath}" "${BIN}" ${command}`, { cwd: path("."), encoding: "utf8" })).toBe(shown);
  }
});
