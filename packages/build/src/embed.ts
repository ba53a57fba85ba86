// Some dependencies ship several builds, source maps or packages that we never load: five megabytes, of which we use a
// tenth. The root package holds that part with its licences, in place of depending on them.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

/** Each is a file in `dist/embedded`. The `imports` of the root package.json lead to all but the last. */
const ENTRIES: Readonly<Record<string, string>> = {
  pako: 'export { Deflate, Inflate } from "pako";',
  htmlparser2: 'export { Tokenizer } from "htmlparser2";',
  "csv-parse": 'export { parse } from "csv-parse";',
  "csv-parse-sync": 'export { parse } from "csv-parse/sync";',
  // The package's index would bring three more predicates into a user's bundle, since they allocate as they load.
  orient2d: 'export { orient2d } from "./node_modules/robust-predicates/esm/orient2d.js";',
};

/** These are single files already, with notices in them that bundling would strip. */
const COPIES: Readonly<Record<string, string>> = {
  "csv-parse-browser": "csv-parse/dist/esm/index.js",
  "csv-parse-browser-sync": "csv-parse/dist/esm/sync.js",
};

/** The source already imports csv-parse by such a name, to choose between Node and browsers. */
export function withEmbeddedImports(code: string): string {
  return code
    .replace(/^(import .* from ")(pako|htmlparser2)";/gm, '$1#$2";')
    .replace('import { orient2d } from "robust-predicates";', 'import { orient2d } from "../../embedded/orient2d.js";');
}

/** Gives the folders of the packages whose code went into the file. */
async function embed(root: string, contents: string, outfile: string): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: root,
    stdin: { contents, resolveDir: root },
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    minifyWhitespace: true,
    lineLimit: 120,
    banner: { js: "// Other people's code: see LICENSES.txt beside this file." },
    metafile: true,
  });
  return Object.keys(Object.values(metafile.outputs)[0].inputs).flatMap(
    (path) => /^.*node_modules\/[^/]+/.exec(path)?.[0] ?? [],
  );
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return `${name} ${version}, ${license}\n\n${readFileSync(join(folder, "LICENSE"), "utf8")}`;
}

export async function embedDependencies(root: string, folder: string): Promise<void> {
  const used = await Promise.all(
    Object.entries(ENTRIES).map(([name, contents]) => embed(root, contents, join(folder, `${name}.js`))),
  );
  for (const [name, path] of Object.entries(COPIES))
    copyFileSync(join(root, "node_modules", path), join(folder, `${name}.js`));
  const notices = [...new Set(used.flat())].map((source) => noticeOf(join(root, source)));
  writeFileSync(join(folder, "LICENSES.txt"), notices.join("\n\n"));
}
