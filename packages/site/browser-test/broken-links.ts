import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { Parser } from "htmlparser2";

const ORIGIN = "http://site.invalid";

interface Page {
  ids: Set<string>;
  /** Where a reader can go, which may be another site. */
  links: string[];
  /** What the page loads, which may not. */
  assets: string[];
}

function parsed(html: string): Page {
  const page: Page = { ids: new Set(), links: [], assets: [] };
  const onopentag = (tag: string, { id, href, src }: Record<string, string>): void => {
    if (id) page.ids.add(id);
    if (href ?? src) (tag === "a" ? page.links : page.assets).push(href ?? src);
  };
  new Parser({ onopentag }).end(html);
  return page;
}

/** Each link, anchor, picture or script of a built site that leads nowhere when the site is served at `base`. */
export function brokenLinks(folder: string, base: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const files = new Set(names.filter((name) => statSync(join(folder, name)).isFile()));
  const html = [...files].filter((name) => name.endsWith(".html"));
  const pages = new Map(html.map((name) => [name, parsed(readFileSync(join(folder, name), "utf8"))]));

  function isSound(address: string, from: string, mayLeave: boolean): boolean {
    const { origin, protocol, pathname, hash } = new URL(address, ORIGIN + base + from);
    if (origin !== ORIGIN) return mayLeave || protocol === "data:";
    const name = decodeURIComponent(pathname.replace(/\/$/, "/index.html").slice(base.length));
    if (!pathname.startsWith(base) || !files.has(name)) return false;
    return hash === "" || (pages.get(name)?.ids.has(decodeURIComponent(hash.slice(1))) ?? true);
  }

  return [...pages].flatMap(([name, { links, assets }]) =>
    [
      ...links.filter((link) => !isSound(link, name, true)),
      ...assets.filter((asset) => !isSound(asset, name, false)),
    ].map((address) => `${name}: ${address}`),
  );
}
