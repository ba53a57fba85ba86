// The guides that need a browser or a database are followed by the browser and PostGIS tests.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "#support/command";
import { ROOT } from "#support/examples";
import { follow, GUIDES } from "#support/guides";

const { path } = workspace();

test.each([GUIDES.start, GUIDES.routes])("%s does what it shows", (page) => {
  expect.hasAssertions();
  follow(page, path(page));
});

test("every guide is one that the tests know", () => {
  const pages = readdirSync(`${ROOT}docs/guides`).map((name) => `docs/guides/${name}`);
  expect([GUIDES.start, ...pages].sort()).toEqual(Object.values(GUIDES).sort());
});

test("every sample file has its source given", () => {
  const credits = readFileSync(`${ROOT}docs/data/README.md`, "utf8");
  expect(readdirSync(`${ROOT}docs/data`).filter((name) => !credits.includes(`](${name})`))).toEqual(["README.md"]);
});

test("npm start measures the border in degrees and in metres", () => {
  const tour = execFileSync(process.execPath, [`${ROOT}packages/build/dist/start.js`], { encoding: "utf8" });
  expect(tour).toMatch(/^length +9\.705\d+$/m);
  expect(tour).toMatch(/^length +940754\.\d+$/m);
});
