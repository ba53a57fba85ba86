import { expect, test } from "vitest";
import { siteLink } from "../src/links.js";
import { isPage, siteFiles } from "../src/pages.js";
import { sidebar } from "../src/sidebar.js";

test("every page is in the sidebar once, which takes an entry in docs/index.md", () => {
  const files = siteFiles();
  const listed = sidebar(files).flatMap(({ items }) => items.map(({ link }) => link.slice(1)));
  expect(["index.md", ...listed].sort()).toEqual([...files.values()].filter(isPage).sort());
});

const FILES = new Map([...siteFiles(), ["docs/guides/a.md", "guides/a.md"], ["docs/data/a b.zip", "data/a b.zip"]]);

test.each([
  ["docs/guides/a.md", "../routes.md#rules", "./../routes.md#rules", "page"],
  ["docs/guides/a.md", "../../CHANGELOG.md", "./../changelog.md", "page"],
  ["docs/guides/a.md", "../data/a%20b.zip", "./../data/a%20b.zip", "file"],
  ["docs/routes.md", "data/", "./data/index.md", "page"],
  ["docs/routes.md", "api/index.html", "./api/index.html", "reference"],
  ["docs/routes.md", "#rules", "#rules", "page"],
  ["README.md", "docs/data/README.md", "./data/index.md", "page"],
  ["README.md", "LICENSE", "./license.md", "page"],
  ["README.md", "https://example.org/a.md", "https://example.org/a.md", "page"],
])("in %s, a link to %s goes to %s", (source, written, href, kind) => {
  expect(siteLink(written, source, FILES)).toEqual({ href, kind });
});

test("a link to a file that the site does not have is refused", () => {
  expect(() => siteLink("../package.json", "docs/routes.md", FILES)).toThrow(
    "docs/routes.md links to ../package.json, which is not in the site",
  );
});
