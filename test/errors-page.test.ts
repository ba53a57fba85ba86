// Holds the manual's page of errors to the product.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "#support/command";
import { ROOT } from "#support/examples";
import { runExample } from "#support/run-example";

const page = readFileSync(`${ROOT}docs/errors.md`, "utf8");
const declared = readFileSync(`${ROOT}packages/core/src/errors/geometry-error.ts`, "utf8");
const codes = declared.match(/(?<=^ {2}\| ")[A-Z_]+/gm) ?? [];
const sections = new Map(page.split(/^##+ /m).map((section) => [section.split("\n", 1)[0], section]));

test("there is a section for each code, and for no other", () => {
  expect(codes).toContain("INVALID_ARGUMENT");
  expect([...sections.keys()].filter((heading) => /^[A-Z_]+$/.test(heading)).sort()).toEqual(codes.toSorted());
});

test.each(codes)("%s has an example that throws it, and says what to do", async (code) => {
  const [, example, message] = sections.get(code)?.match(/```js\n(.*?)^\/\/ throws: (.*?)\n```/ms) ?? [];
  expect(example).toBeDefined();
  const error = await runExample(example).catch((thrown) => thrown);
  expect([error?.code, error?.message]).toEqual([code, message]);
  expect(sections.get(code)).toContain("**What to do.**");
});

const { planimeter } = workspace();
const runs = [...page.matchAll(/^\| (\d) \| .* \| `planimeter (.*)` \|$/gm)].map(([, status, line]) => [line, status]);

test("each exit code has an example", () => {
  expect([...new Set(runs.map(([, status]) => status))]).toEqual(["0", "1", "2"]);
});

test.each(runs)("planimeter %s exits with %s", (line, status) => {
  const args = line.match(/"[^"]*"|\S+/g)?.map((word) => word.replaceAll('"', ""));
  expect(planimeter(args).status).toBe(Number(status));
});
