// The sidebar is docs/index.md in brief, so that the manual has one table of contents.
import { readFileSync } from "node:fs";
import { siteLink } from "./links.js";
import { ROOT } from "./pages.js";

const CONTENTS = "docs/index.md";
/** A list item that starts with a link. */
const ENTRY = /^- \[(.+?)\]\((.+?)\)/gm;

export interface Group {
  text: string;
  items: { text: string; link: string }[];
}

/** Pages that are being written. Each is listed once it exists. */
const AWAITED = [
  [0, "Getting started", "getting-started.md"],
  [0, "A web map", "guides/web-map.md"],
  [0, "Routes and events", "guides/routes-and-events.md"],
  [0, "From a shapefile to PostGIS", "guides/shapefile-to-postgis.md"],
  [-2, "Errors", "errors.md"],
] as const;

/** A group for each heading that has entries under it. */
export function sidebar(files: Map<string, string>): Group[] {
  const sections = readFileSync(ROOT + CONTENTS, "utf8").split(/^#{2,} /m);
  const groups = sections.slice(1).map((section) => ({
    text: section.slice(0, section.search(/\r?\n/)),
    items: Array.from(section.matchAll(ENTRY), ([, text, href]) => ({
      text,
      link: siteLink(href, CONTENTS, files).href.slice(".".length),
    })),
  }));
  const filled = groups.filter(({ items }) => items.length > 0);
  for (const [group, text, page] of AWAITED) {
    if (files.has(`docs/${page}`)) filled.at(group)?.items.push({ text, link: `/${page}` });
  }
  return filled;
}
