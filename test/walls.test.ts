// What the packages may know of each other.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ROOT } from "#support/examples";

const PACKAGES = readdirSync(`${ROOT}packages`);
const read = (path) => readFileSync(`${ROOT}packages/${path}`, "utf8");
const namesIn = (text, statement) =>
  [...text.matchAll(statement)].flatMap(([, list]) => list.replace(/\btype | as \w+/g, "").match(/\w+/g));

const sources = PACKAGES.flatMap((name) =>
  readdirSync(`${ROOT}packages/${name}/src`, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => read(`${name}/src/${file}`)),
).join("\n");

test.each(PACKAGES.filter((name) => existsSync(`${ROOT}packages/${name}/src/internal.ts`)))(
  "%s/internal lists just what other packages import",
  (name) => {
    const entry = read(`${name}/src/internal.ts`);
    expect(entry).not.toContain("export *");
    const imported = namesIn(sources, new RegExp(`\\{([^{}]*)\\} from "@planimeter/${name}/internal"`, "g"));
    expect(new Set(namesIn(entry, /\{([^{}]*)\} from/g))).toEqual(new Set(imported));
  },
);

// The internal names may change in any release, so two versions must never be mixed.
test.each(PACKAGES)("%s asks for the exact version of each sibling", (name) => {
  const manifest = JSON.parse(read(`${name}/package.json`));
  const { version } = JSON.parse(read("core/package.json"));
  const ranges = Object.entries(manifest.dependencies ?? {}).filter(([other]) => other.startsWith("@planimeter/"));
  expect(ranges.filter(([, range]) => range !== version && !(manifest.private && range === "workspace:*"))).toEqual([]);
});
