// The Markdown links to files as they lie in the repository. This points the links at their places in the site.
import { posix } from "node:path";
import type { MarkdownRenderer } from "vitepress";
import { isPage, REFERENCE } from "./pages.js";

/** An address with a scheme or a host, or a place on the same page. */
const NEEDS_NO_CHANGE = /^(?:[a-z][a-z\d+.-]*:|\/\/|#)/i;

export interface Link {
  href: string;
  /** Anything but a page must be marked, or VitePress would try to show it as one. */
  kind: "page" | "file" | "reference";
}

function placeAndKind(target: string, files: Map<string, string>): [string, Link["kind"]] | undefined {
  if (`${target}/`.startsWith(`docs/${REFERENCE}/`)) return [posix.relative("docs", target), "reference"];
  const place = files.get(target) ?? files.get(posix.join(target, "README.md"));
  return place === undefined ? undefined : [place, isPage(place) ? "page" : "file"];
}

/** `source` is the page that has the link, by its path in the repository. */
export function siteLink(href: string, source: string, files: Map<string, string>): Link {
  if (NEEDS_NO_CHANGE.test(href)) return { href, kind: "page" };
  const [path] = href.split("#");
  const found = placeAndKind(posix.join(posix.dirname(source), decodeURI(path)), files);
  if (!found) throw new Error(`${source} links to ${path}, which is not in the site`);
  const [place, kind] = found;
  const relative = posix.relative(posix.dirname(files.get(source) ?? ""), place);
  return { href: `./${encodeURI(relative)}${href.slice(path.length)}`, kind };
}

export function pointLinksIntoSite(markdown: MarkdownRenderer, files: Map<string, string>): void {
  const sources = new Map([...files].map(([source, place]) => [place, source]));
  markdown.core.ruler.push("site-links", ({ tokens, env }) => {
    const source = sources.get(env.relativePath);
    if (source === undefined) return;
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      if (token.type === "image") token.attrSet("src", siteLink(token.attrGet("src") ?? "", source, files).href);
      if (token.type !== "link_open") continue;
      const { href, kind } = siteLink(token.attrGet("href") ?? "", source, files);
      token.attrSet("href", href);
      if (kind === "file") token.attrSet("download", "");
      if (kind === "reference") token.attrSet("target", "_self");
    }
  });
}
