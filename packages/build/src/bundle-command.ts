// Node pays for each module that it loads, and the command needs a hundred to do anything. So the root package has
// it as a few files, split at each `import()`, which keeps a format or a command unloaded until it is used.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { type BuildResult, build, type Plugin } from "esbuild";

/** What nearly every run loads: the command line, and WKT, which is the default output. */
const ALWAYS_LOADED = ["index.js", "../files/formats/wkt/index.js"];

/** Six modules, of which one function is used. It is in the public domain, so a copy needs no notice. */
const BUNDLED_DEPENDENCY = "robust-predicates";

/** An ES module has no `require` of its own. */
const REQUIRE = 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);';

/** Other people's packages are installed beside ours, with their own licences and updates. */
const dependenciesStayOutside: Plugin = {
  name: "dependencies-stay-outside",
  setup(bundler) {
    // Importing CommonJS makes Node scan it for its exports first, which costs a tenth of the time to start.
    bundler.onResolve({ filter: /^commander$/, namespace: "file" }, ({ path }) => ({ path, namespace: "required" }));
    bundler.onLoad({ filter: /./, namespace: "required" }, ({ path }) => ({
      contents: `module.exports = require("${path}");`,
    }));
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind }) =>
      kind === "entry-point" || path === BUNDLED_DEPENDENCY ? undefined : { external: true },
    );
  },
};

/** The EPSG tables are large, so the command imports the library's copy. */
function tablesStayOutside(folder: string): Plugin {
  return {
    name: "tables-stay-outside",
    setup(bundler) {
      bundler.onResolve({ filter: /(?:systems|shifts)\.generated\.js$/ }, ({ path, resolveDir }) => ({
        path: relative(folder, join(resolveDir, path)).split(sep).join("/"),
        external: true,
      }));
    },
  };
}

/**
 * esbuild makes a file for each set of `import()` targets that share some code, which would cut what is always loaded
 * into thirty pieces. Once every target imports all of it, it is shared by the same set, and stays in one.
 */
function keptTogether(files: readonly string[], targets: readonly string[]): Plugin {
  const imports = files.map((file) => `import ${JSON.stringify(file)};`).join("\n");
  return {
    name: "kept-together",
    setup(bundler) {
      bundler.onLoad({ filter: /\.js$/ }, ({ path }) =>
        targets.includes(path) ? { contents: `${readFileSync(path, "utf8")}\n${imports}` } : undefined,
      );
    },
  };
}

/** Replaces the command's modules in a folder with their bundle. */
export async function bundleCommand(folder: string): Promise<void> {
  const bundle = (plugins: Plugin[]): Promise<BuildResult<{ write: false; metafile: true }>> =>
    build({
      absWorkingDir: folder,
      entryPoints: { bin: join(folder, "bin.js"), thread: join(folder, "threads/thread.js") },
      outdir: folder,
      allowOverwrite: true,
      write: false,
      metafile: true,
      bundle: true,
      splitting: true,
      minifyWhitespace: true,
      lineLimit: 120,
      format: "esm",
      platform: "node",
      // `"sideEffects": false` would drop the imports that keep code together.
      ignoreAnnotations: true,
      banner: { js: REQUIRE },
      plugins: [...plugins, tablesStayOutside(folder), dependenciesStayOutside],
    });
  const { metafile } = await bundle([]);
  const targets = Object.values(metafile.outputs).flatMap(({ entryPoint }) =>
    entryPoint ? join(folder, entryPoint) : [],
  );
  const { outputFiles } = await bundle([
    keptTogether(
      ALWAYS_LOADED.map((file) => join(folder, file)),
      targets,
    ),
  ]);
  rmSync(folder, { recursive: true });
  mkdirSync(folder);
  for (const { path, contents } of outputFiles) writeFileSync(path, contents);
}
