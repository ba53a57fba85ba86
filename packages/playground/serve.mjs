// Serves the playground on this computer only. With --build, writes it to dist instead.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { build, context } from "esbuild";

// GeoPackage looks for this beside the bundle.
const sqlite3 = createRequire(import.meta.resolve("@planimeter/files")).resolve("@sqlite.org/sqlite-wasm/sqlite3.wasm");

const options = {
  absWorkingDir: fileURLToPath(new URL(".", import.meta.url)),
  entryPoints: {
    index: "src/index.html",
    style: "src/style.css",
    main: "src/main.ts",
    worker: "src/worker/main.ts",
    sqlite3,
  },
  loader: { ".html": "copy", ".wasm": "copy" },
  outdir: "dist",
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
};

if (process.argv.includes("--build")) await build(options);
else {
  const bundler = await context({ ...options, write: false });
  const { port } = await bundler.serve({ host: "127.0.0.1", port: Number(process.env.PORT ?? 0) });
  console.log(`http://127.0.0.1:${port}/`);
}
