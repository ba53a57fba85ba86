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
  return groups.filter(({ items }) => items.length > 0);
}
