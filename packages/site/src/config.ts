// What VitePress is told. Pages are read as a repository viewer would read them, so that they look right in both.
import { slug } from "github-slugger";
import { defineConfig, type MarkdownRenderer } from "vitepress";
import { pointLinksIntoSite } from "./links.js";
import { PLAYGROUND, REFERENCE, STAGE, siteFiles } from "./pages.js";
import { sidebar } from "./sidebar.js";

const files = siteFiles();

/** Otherwise Vue would take `{{ … }}` in a span of code for an expression. */
function keepCodeLiteral(markdown: MarkdownRenderer): void {
  markdown.renderer.rules.code_inline = (tokens, i) =>
    `<code v-pre>${markdown.utils.escapeHtml(tokens[i].content)}</code>`;
}

/** The manual's spelling of a word that is searched for. The browser gets this as text, so it can use nothing outside it. */
function inBritishSpelling(term: string): string {
  return term
    .toLowerCase()
    .replace(/^((?:kilo|centi|milli)?met|cent|mit)er(s?)$/, "$1re$2")
    .replace(/^(neighb|col)or/, "$1our");
}

export default defineConfig({
  title: "Planimeter",
  description: "Computational geometry for JavaScript and TypeScript",
  lang: "en-GB",
  transformHead: ({ siteData }) => [["link", { rel: "icon", href: `${siteData.base}icon.svg` }]],
  srcDir: STAGE,
  cacheDir: `${STAGE}-cache`,
  markdown: {
    anchor: { slugify: (heading) => slug(heading) },
    // Braces at the end of a line are text, and not attributes.
    attrs: { disable: true },
    config(markdown) {
      pointLinksIntoSite(markdown, files);
      keepCodeLiteral(markdown);
    },
  },
  themeConfig: {
    nav: [
      { text: "Manual", link: "/", activeMatch: "^/" },
      // A target makes the browser load these, which are not pages of VitePress.
      { text: "API reference", link: `/${REFERENCE}/`, target: "_self" },
      { text: "Playground", link: `/${PLAYGROUND}/`, target: "_self" },
    ],
    sidebar: sidebar(files),
    outline: [2, 3],
    search: {
      provider: "local",
      options: { detailedView: true, miniSearch: { options: { processTerm: inBritishSpelling } } },
    },
  },
});
