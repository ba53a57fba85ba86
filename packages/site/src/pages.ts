// Which files of the repository are in the site, and where. All paths have forward slashes.
import { readdirSync } from "node:fs";
import { posix, sep } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
/** The pages are gathered here for VitePress, which wants them in one folder, below its own packages. */
export const STAGE = `${ROOT}packages/site/dist/pages`;
export const REFERENCE = "api";
export const PLAYGROUND = "play";

/** `docs/api` is what `npm run docs` left. The site makes its own. */
function filesOfManual(): string[] {
  return readdirSync(`${ROOT}docs`, { recursive: true, encoding: "utf8" })
    .map((name) => `docs/${name.replaceAll(sep, "/")}`)
    .filter((path) => posix.extname(path) !== "" && !path.startsWith(`docs/${REFERENCE}/`));
}

function placeOf(source: string): string {
  if (source.startsWith("docs/")) return source.slice("docs/".length).replace(/\/README\.md$/, "/index.md");
  return `${posix.basename(source, ".md").toLowerCase()}.md`;
}

/** From the path of each file in the repository to its path in the site, where a page still ends in `.md`. */
export function siteFiles(): Map<string, string> {
  const atTheTop = readdirSync(ROOT).filter((name) => name.endsWith(".md") || name === "LICENSE");
  return new Map([...atTheTop, ...filesOfManual()].map((source) => [source, placeOf(source)]));
}

export function isPage(place: string): boolean {
  return place.endsWith(".md");
}
